package org.pound.dsl.ui.views;

import java.util.List;
import java.util.function.Supplier;
import org.pound.results.run.CaseResult;
import org.pound.results.run.ModelResults;
import org.pound.results.run.RunSheets;
import org.pound.results.run.SideBySide;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Units;

/** Answers first: do they collide, where, how hard, and what gap is needed. */
public final class SummaryView extends ResultView {
    public static final String ID = "org.pound.dsl.ui.summary";
    private static final List<String> SCOPES = List.of("This case", "All cases side by side");

    private Choice scope;

    @Override
    void createChoices() {
        scope = choice("Cases shown");
    }

    @Override
    Supplier<Sheet> sheet(CaseResult run) {
        ModelResults results = session.shown().orElseThrow().results();
        boolean all = scope.among(SCOPES.subList(0, Math.min(SCOPES.size(), results.cases().size())), 0) > 0;
        setContentDescription(results.provenance().model() + (all ? ", all cases" : ", case " + run.name()));
        Units units = units();
        return () -> all ? SideBySide.of(results) : RunSheets.summary(run, units);
    }
}
