package org.pound.engine.solver.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pound.engine.contact.Joint;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.internal.body.Excitation;
import org.pound.engine.solver.internal.body.Grid;
import org.pound.engine.solver.internal.body.LiveModes;
import org.pound.engine.solver.internal.watch.BuildingPeaks;
import org.pound.engine.solver.internal.watch.EnergyBalance;
import org.pound.engine.solver.internal.watch.JointWatch;
import org.pound.engine.solver.internal.watch.Stretch;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;

/** A whole site swinging freely: each building's peaks, and how far each level of each joint closes. */
final class FreeResponse {
    private final List<JointWatch> joints;
    private final List<FreeSwing.Finished> swings;

    FreeResponse(Analysis analysis, Grid grid, List<Joint> watched, Shared shared, Share progress) {
        Site site = analysis.site();
        joints = watched.stream().map(joint -> new JointWatch(site, joint)).toList();
        long room = Shared.bytesEach(site.buildings().size());
        List<Source> sources = site.buildings().stream()
                .map(building -> new Source(building, Excitation.of(analysis, building, grid), shared, room)).toList();
        int count = FreeSwing.stretches(grid);
        for (int index = 0; index < count; index++) {
            progress.reach((double) index / count);
            List<Stretch> stretches = new ArrayList<>();
            for (Source source : sources) {
                stretches.add(source.stretch(index));
            }
            JointWatch.observe(joints, stretches);
        }
        swings = sources.stream().map(Source::finish).toList();
    }

    List<JointWatch> joints() {
        return joints;
    }

    /** By building. */
    List<BuildingPeaks> peaks() {
        return swings.stream().map(FreeSwing.Finished::peaks).toList();
    }

    /** How far a building's ground gets from the ground without a lag. */
    double groundShift(int building) {
        return swings.get(building).groundShift();
    }

    EnergyBalance.Totals energy() {
        return swings.stream().map(FreeSwing.Finished::energy).reduce(EnergyBalance.Totals::plus).orElseThrow();
    }

    /** Whether it is certain that nothing touches, so that the free response is the whole answer. */
    boolean open() {
        return joints.stream().allMatch(JointWatch::open);
    }

    double speed() {
        return swings.stream().mapToDouble(FreeSwing.Finished::speed).max().orElseThrow();
    }

    /** One building's swing, from an earlier run or computed as it is read. */
    private static final class Source {
        private final Building building;
        private final Excitation excitation;
        private final Shared shared;
        private final Optional<FreeSwing.Finished> known;
        private final Optional<FreeSwing> running;

        Source(Building building, Excitation excitation, Shared shared, long room) {
            this.building = building;
            this.excitation = excitation;
            this.shared = shared;
            known = shared.swing(building, excitation);
            running = known.isPresent() ? Optional.empty() : Optional.of(
                    new FreeSwing(shared.system(building, excitation.grid(), LiveModes.shaken(building, excitation)),
                            excitation, room));
        }

        Stretch stretch(int index) {
            return known.isPresent() ? known.get().stretches().get(index) : running.orElseThrow().next();
        }

        FreeSwing.Finished finish() {
            return known.orElseGet(() -> {
                FreeSwing.Finished finished = running.orElseThrow().finish();
                shared.keep(building, excitation, finished);
                return finished;
            });
        }
    }
}
