package org.pound.diagrams.sirius;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.ui.session.ResultSession;
import org.pound.dsl.ui.session.Shown;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.Impact;
import org.pound.results.run.CaseResult;
import org.pound.results.sheet.Words;

/** A place that the last run struck, with its impacts in words. */
public record Strike(Point at, double elevation, String words) {
    /** Those of the run that the views show, if it is of this model. A case's own gaps are taken back. */
    static List<Strike> of(SitePlan plan) {
        ResultSession session = ResultSession.get();
        Optional<Shown> shown = session.shown().filter(one -> one.model().equals(Optional.of(plan.file().path())));
        Optional<CaseResult> run = shown.flatMap(one -> session.run());
        Map<List<Object>, List<Impact>> places = new LinkedHashMap<>();
        run.stream().flatMap(one -> one.result().impacts().stream()).forEach(impact -> places
                .computeIfAbsent(List.of(impact.at(), impact.elevation()), place -> new ArrayList<>()).add(impact));
        return places.values().stream().map(impacts -> {
            Impact hardest = CaseResult.hardest(impacts).orElseThrow();
            return new Strike(hardest.at().minus(shift(plan, hardest.first())), hardest.elevation(),
                    "Case " + run.orElseThrow().name() + ": " + Words.count(impacts.size(), "impact") + ", up to "
                            + CaseResult.strength(hardest, shown.orElseThrow().results().units())
                            + (session.isStale() ? ". The model has changed since." : ""));
        }).toList();
    }

    private static Point shift(SitePlan plan, String body) {
        return ResultSession.get().analysis().map(run -> plan.shiftIn(run.site(), body)).orElse(Point.ORIGIN);
    }
}
