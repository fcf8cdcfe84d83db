package org.pound.engine.solver.internal.run;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Joint;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.AnalysisException;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Excitation;
import org.pound.engine.solver.internal.body.Grid;
import org.pound.engine.solver.internal.body.LiveModes;
import org.pound.engine.solver.internal.force.JointState;
import org.pound.engine.solver.internal.step.Mover;
import org.pound.engine.solver.internal.step.Simulation;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;

/** Sets up the simulations of one analysis on one grid. */
record Stage(Analysis analysis, Grid grid, Shared shared) {
    private static final int MOST_IMPACTS = 500_000;
    private static final int STEPS_BETWEEN_CHECKS = 32;

    FreeResponse free(List<Joint> joints, Share progress) {
        return new FreeResponse(analysis, grid, joints, shared, progress);
    }

    /**
     * The buildings at their start, with contact at some joints.
     *
     * @param speed one that the buildings are known to reach, or zero
     */
    Simulation simulation(List<Joint> joints, boolean tracing, double speed) {
        Site site = analysis.site();
        List<Mover> movers = IntStream.range(0, site.buildings().size()).mapToObj(index -> mover(index, joints))
                .toList();
        List<Body> bodies = movers.stream().map(Mover::body).toList();
        return new Simulation(movers, joints.stream()
                .map(joint -> new JointState(site, joint, bodies, contactAt(joint), tracing)).toList(), grid,
                analysis.integrator(), speed);
    }

    /** A building with the modes that the ground and its joints can move. */
    private Mover mover(int index, List<Joint> joints) {
        Building building = analysis.site().buildings().get(index);
        Excitation excitation = Excitation.of(analysis, building, grid);
        BitSet live = LiveModes.shaken(building, excitation);
        for (Joint joint : joints) {
            if (joint.first() == index || joint.second() == index) {
                LiveModes.addStruck(live, analysis.site(), index, joint, contactAt(joint));
            }
        }
        return new Mover(shared.system(building, grid, live), excitation);
    }

    private Contact contactAt(Joint joint) {
        Site site = analysis.site();
        return analysis.contactBetween(site.name(joint.first()), site.name(joint.second())).orElseThrow();
    }

    /** Takes a simulation to its end. */
    void complete(Simulation simulation, Share progress) {
        for (int step = 0; step < grid.count(); step++) {
            if (step % STEPS_BETWEEN_CHECKS == 0) {
                check(simulation, progress);
            }
            simulation.step();
        }
        simulation.joints().forEach(joint -> joint.finish(simulation.time()));
    }

    /** Reports how far a simulation has come, and ends one that strikes without end. */
    void check(Simulation simulation, Share progress) {
        progress.reach((double) simulation.steps() / grid.count());
        int impacts = 0;
        for (int i = 0; i < simulation.joints().size(); i++) {
            impacts += simulation.joints().get(i).book().impactCount();
        }
        if (impacts > MOST_IMPACTS) {
            throw new AnalysisException(String.format(Locale.ROOT, "by %.2f s the slabs have struck more than 500,000 "
                    + "times; lower the restitution, widen the gap or shorten the case", simulation.time()));
        }
    }
}
