package org.pound.engine.solver.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pound.engine.contact.Joint;
import org.pound.engine.solver.internal.watch.BuildingPeaks;
import org.pound.engine.solver.internal.watch.EnergyBalance;
import org.pound.engine.solver.internal.watch.JointWatch;
import org.pound.engine.solver.internal.watch.Meter;
import org.pound.engine.solver.internal.watch.Stretch;
import org.pound.engine.structure.Site;

/** A whole site swinging freely: each building's peaks, and how far each level of each joint closes. */
final class FreeResponse {
    private final List<JointWatch> joints;
    private final List<FreeSwing.Finished> swings;
    private final List<BuildingPeaks> peaks;
    private final List<Double> groundShifts;

    FreeResponse(Stage stage, List<Joint> watched, Share progress) {
        Site site = stage.analysis().site();
        List<Group> groups = stage.groups();
        joints = watched.stream().map(joint -> new JointWatch(site, joint, stage.shared().detail())).toList();
        List<Source> sources = groups.stream().map(group -> new Source(group, stage)).toList();
        int count = FreeSwing.stretches(stage.grid());
        for (int index = 0; index < count; index++) {
            progress.reach((double) index / count);
            List<List<Stretch>> stretches = new ArrayList<>();
            for (Source source : sources) {
                stretches.add(source.stretch(index));
            }
            JointWatch.observe(joints, stage.bySite(stretches));
        }
        swings = sources.stream().map(Source::finish).toList();
        peaks = stage.bySite(swings.stream().map(FreeSwing.Finished::peaks).toList());
        groundShifts = stage.bySite(swings.stream().map(FreeSwing.Finished::groundShifts).toList());
    }

    List<JointWatch> joints() {
        return joints;
    }

    /** By building. */
    List<BuildingPeaks> peaks() {
        return peaks;
    }

    /** Group by group. */
    List<Meter.Reading> links() {
        return swings.stream().flatMap(swing -> swing.links().stream()).toList();
    }

    /** How far a building's ground gets from the ground without a lag. */
    double groundShift(int building) {
        return groundShifts.get(building);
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

    /** One group's swing, from an earlier run or computed as it is read. */
    private static final class Source {
        private final Group.Swinging swinging;
        private final Shared shared;
        private final Optional<FreeSwing.Finished> known;
        private final Optional<FreeSwing> running;

        Source(Group group, Stage stage) {
            swinging = group.swinging();
            shared = stage.shared();
            known = group.known();
            running = known.isPresent() ? Optional.empty() : Optional.of(new FreeSwing(
                    group.party(shared, (live, index) -> { }), stage.grid(), stage.analysis().integrator(),
                    shared.detail()));
        }

        List<Stretch> stretch(int index) {
            return known.isPresent() ? known.get().stretches().get(index) : running.orElseThrow().next();
        }

        FreeSwing.Finished finish() {
            return known.orElseGet(() -> {
                FreeSwing.Finished finished = running.orElseThrow().finish();
                shared.keep(swinging, finished);
                return finished;
            });
        }
    }
}
