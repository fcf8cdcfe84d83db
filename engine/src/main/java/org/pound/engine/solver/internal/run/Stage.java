package org.pound.engine.solver.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Joint;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.AnalysisException;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Grid;
import org.pound.engine.solver.internal.force.JointState;
import org.pound.engine.solver.internal.step.Mover;
import org.pound.engine.solver.internal.step.Party;
import org.pound.engine.solver.internal.step.Simulation;
import org.pound.engine.solver.internal.watch.HalfSteps;
import org.pound.engine.solver.internal.watch.Stretch;
import org.pound.engine.structure.Link;
import org.pound.engine.structure.Site;

/** Sets up the simulations of one analysis on one grid, with crowds that round their events or with none. */
record Stage(Analysis analysis, Grid grid, Shared shared, List<Group> groups, boolean crowds) {
    private static final int MOST_IMPACTS = 500_000;
    private static final int STEPS_BETWEEN_CHECKS = 32;

    Stage(Analysis analysis, Grid grid, Shared shared) {
        this(analysis, grid, shared, Shared.bytesEach(analysis.site().buildings().size()));
    }

    /** Takes the most memory that each building's baseline may keep. */
    Stage(Analysis analysis, Grid grid, Shared shared, long room) {
        this(analysis, grid, shared, Group.of(analysis, grid, shared, room), true);
    }

    Stage withoutCrowds() {
        return new Stage(analysis, grid, shared, groups, false);
    }

    FreeResponse free(List<Joint> joints, Share progress) {
        return new FreeResponse(this, joints, progress);
    }

    /** Puts something that each building has, group by group, in the site's order. */
    <T> List<T> bySite(List<List<T>> byGroup) {
        List<T> all = new ArrayList<>(Collections.nCopies(analysis.site().buildings().size(), byGroup.get(0).get(0)));
        for (int group = 0; group < groups.size(); group++) {
            List<Integer> members = groups.get(group).members();
            for (int i = 0; i < members.size(); i++) {
                all.set(members.get(i), byGroup.get(group).get(i));
            }
        }
        return all;
    }

    /** The links that carry any force, group by group. */
    List<Link> links() {
        return groups.stream().flatMap(group -> group.links().stream()).toList();
    }

    /**
     * The buildings at their start, with contact at some joints.
     *
     * @param reach the relative displacement beyond which faces are not watched
     * @param speed one that the buildings are known to reach, or zero
     */
    Simulation simulation(List<Joint> joints, double reach, boolean tracing, double speed) {
        Site site = analysis.site();
        List<Party> parties = groups.stream().map(group -> group.party(shared, (live, index) -> joints.stream()
                .filter(joint -> joint.first() == index || joint.second() == index)
                .forEach(joint -> LiveModes.addStruck(live, site, index, joint, contactAt(joint))))).toList();
        List<Mover> movers = bySite(parties.stream().map(Party::movers).toList());
        List<Body> bodies = movers.stream().map(Mover::body).toList();
        Simulation simulation = new Simulation(movers, parties, joints.stream()
                .map(joint -> new JointState(site, joint, bodies, contactAt(joint), reach, tracing)).toList(),
                grid, analysis.integrator(), speed);
        if (crowds) {
            simulation.allowCrowds();
        }
        return simulation;
    }

    Contact contactAt(Joint joint) {
        Site site = analysis.site();
        return analysis.contactBetween(site.name(joint.first()), site.name(joint.second())).orElseThrow();
    }

    /** Takes a simulation to its end. */
    void complete(Simulation simulation, Share progress) {
        for (int turn = 0; simulation.steps() < grid.count(); turn++) {
            if (turn % STEPS_BETWEEN_CHECKS == 0) {
                check(simulation, progress);
            }
            simulation.advance(grid.count());
        }
        simulation.joints().forEach(joint -> joint.finish(simulation.time()));
    }

    /**
     * Takes a simulation on stretch by stretch, and shows its buildings' half steps to a reader for as long as that
     * wants more. It says whether it came to the end.
     */
    boolean follow(Simulation simulation, Share progress, Predicate<List<Stretch>> reader) {
        List<HalfSteps> halves = simulation.movers().stream()
                .map(mover -> simulation.watchedBy(new HalfSteps(mover.body(), grid))).toList();
        while (simulation.steps() < grid.count()) {
            check(simulation, progress);
            FreeSwing.advance(simulation);
            if (!reader.test(halves.stream().map(HalfSteps::take).toList())) {
                return false;
            }
        }
        return true;
    }

    /** Reports how far a simulation has come, and ends one that strikes without end. */
    private void check(Simulation simulation, Share progress) {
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
