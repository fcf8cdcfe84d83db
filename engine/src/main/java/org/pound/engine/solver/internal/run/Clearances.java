package org.pound.engine.solver.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pound.engine.contact.Joints;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Integrator;
import org.pound.engine.solver.JointResult;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.internal.body.Grid;
import org.pound.engine.solver.internal.watch.JointWatch;
import org.pound.engine.structure.Site;

/** The free swing of a linear site, followed for its joints alone: with no peaks of floors, and nothing kept. */
public final class Clearances {
    /** The share of the reach that the samples may use up, since they miss a little between them. */
    private static final double WITHIN = 0.9;

    private Clearances() {
    }

    /** The joints of a run with no contact; none if it takes a whole run to be sure of them. */
    public static Optional<List<JointResult>> of(Analysis analysis, Shared shared, Progress progress) {
        Site site = analysis.site();
        if (!(analysis.integrator() instanceof Integrator.Automatic) || !site.links().isEmpty()
                || !site.buildings().stream().allMatch(one -> one.modes().linear() && one.modes().classical())) {
            return Optional.empty();
        }
        Stage stage = new Stage(analysis, Grid.of(analysis), shared, 0);
        List<JointWatch> watches = shared.joints(site, Joints.USUAL_REACH).stream()
                .map(joint -> new JointWatch(site, joint, shared.detail())).toList();
        boolean within = stage.follow(stage.simulation(List.of(), 0, false, 0), new Share(progress, 0, 1), next -> {
            JointWatch.observe(watches, next);
            return IntStream.range(0, next.size())
                    .allMatch(i -> next.get(i).within(site.buildings().get(i), WITHIN * Joints.USUAL_REACH / 2));
        });
        return within ? Optional.of(watches.stream().map(watch -> watch.result(OptionalDouble.empty())).toList())
                : Optional.empty();
    }
}
