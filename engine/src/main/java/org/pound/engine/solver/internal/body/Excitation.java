package org.pound.engine.solver.internal.body;

import java.util.List;
import java.util.Optional;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.InitialState;
import org.pound.engine.solver.Integrator;
import org.pound.engine.solver.Shaking;
import org.pound.engine.structure.Building;

/** All that decides how one building swings freely. */
public record Excitation(Optional<Shaking> shaking, double lag, List<InitialState> initialStates, Grid grid,
        Integrator integrator) {
    public static Excitation of(Analysis analysis, Building building, Grid grid) {
        return new Excitation(analysis.shaking(),
                analysis.shaking().map(shaking -> shaking.lags().get(building.name())).orElse(0.0),
                analysis.initialStates().stream().filter(state -> state.building().equals(building.name())).toList(),
                grid, analysis.integrator());
    }
}
