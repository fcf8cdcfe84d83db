package org.pound.dsl.ui.views;

import java.util.List;
import java.util.function.Supplier;
import org.pound.dsl.ui.widgets.SheetPanel;
import org.pound.results.motion.MotionSheets;
import org.pound.results.run.CaseResult;
import org.pound.results.run.RunCharts;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Sheet;

/** The ground motion as it was applied, with its spectra. */
public final class MotionView extends ResultView {
    public static final String ID = "org.pound.dsl.ui.motion";

    @Override
    Supplier<Sheet> sheet(CaseResult run) {
        return () -> run.ground().isEmpty()
                ? SheetPanel.sheetOf(List.of(
                        new Block.Paragraph("This case is a free vibration: the ground is still.")))
                : SheetPanel.sheetOf(RunCharts.ground(run))
                        .with(List.of(MotionSheets.measures(run.earthquake(), RunCharts.components(run))));
    }
}
