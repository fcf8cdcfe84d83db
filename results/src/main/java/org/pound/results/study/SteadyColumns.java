package org.pound.results.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.pound.engine.assessment.SteadyResponse;
import org.pound.engine.assessment.WalledOscillator;
import org.pound.engine.assessment.WalledSite;
import org.pound.engine.structure.Site;

/** The further columns of a study that varies a sine: the steady response and, between walls, its estimate. */
final class SteadyColumns {
    static final String SWAY = "_steady_sway_m";
    static final String STEADY = "steady_";
    static final String ESTIMATE = "estimate_";
    static final String WEAKEST = "weakest_estimate_";
    static final String RIGHT = "right_m";
    static final String LEFT = "left_m";
    static final String FORCE = "force_N";

    private SteadyColumns() {
    }

    static Map<String, ToDoubleFunction<SteadyResponse>> of(Site site) {
        Map<String, ToDoubleFunction<SteadyResponse>> columns = new LinkedHashMap<>();
        for (int i = 0; i < site.buildings().size(); i++) {
            int index = i;
            columns.put(site.buildings().get(i).name() + SWAY, steady -> steady.sways().get(index));
        }
        columns.put(STEADY + FORCE, SteadyResponse::force);
        if (WalledSite.fits(site)) {
            columns.put(STEADY + RIGHT, steady -> steady.peaks().map(WalledSite.Peaks::right).orElse(Double.NaN));
            columns.put(STEADY + LEFT, steady -> steady.peaks().map(WalledSite.Peaks::left).orElse(Double.NaN));
            add(columns, ESTIMATE, steady -> steady.estimate().map(WalledOscillator.Estimate::cycle));
            add(columns, WEAKEST, steady -> steady.estimate().map(WalledOscillator.Estimate::cycles)
                    .filter(cycles -> cycles.size() > 1).map(cycles -> cycles.get(cycles.size() - 1)));
        }
        return columns;
    }

    private static void add(Map<String, ToDoubleFunction<SteadyResponse>> columns, String prefix,
            Function<SteadyResponse, Optional<WalledOscillator.Cycle>> cycle) {
        BiConsumer<String, Function<WalledOscillator.Cycle, Double>> column = (name, figure) -> columns.put(
                prefix + name, steady -> cycle.apply(steady).map(figure).orElse(Double.NaN));
        column.accept(RIGHT, own -> own.right().displacement());
        column.accept(LEFT, own -> own.left().displacement());
        column.accept(FORCE, WalledOscillator.Cycle::force);
    }
}
