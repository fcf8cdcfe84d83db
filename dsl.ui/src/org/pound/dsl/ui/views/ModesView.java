package org.pound.dsl.ui.views;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pound.dsl.ui.session.ResultSession;
import org.pound.dsl.ui.widgets.SheetPanel;
import org.pound.results.run.BuildingShape;
import org.pound.results.run.CaseResult;
import org.pound.results.run.RunCharts;
import org.pound.results.run.RunSheets;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Words;

/** A building's periods and mode shapes. */
public final class ModesView extends ResultView {
    public static final String ID = "org.pound.dsl.ui.modes";

    private Choice buildings;
    private Choice modes;
    private CaseResult shown;

    @Override
    void createChoices() {
        buildings = choice("Building");
        modes = choice("Mode");
    }

    @Override
    Supplier<Sheet> sheet(CaseResult run) {
        int building = building(buildings, run);
        BuildingShape shape = run.shapes().get(building);
        int mode = modes.among(IntStream.range(0, shape.modes().size())
                .mapToObj(i -> "Mode " + (i + 1) + ": " + Words.seconds(shape.modes().get(i).period())).toList(), 0);
        if (run == shown) {
            session.chooseMode(new ResultSession.Mode(shape.name(), mode));
        }
        shown = run;
        return () -> SheetPanel.sheetOf(List.of(RunCharts.mode(run, building, mode),
                RunSheets.modes(shape, shape.modes().size())));
    }
}
