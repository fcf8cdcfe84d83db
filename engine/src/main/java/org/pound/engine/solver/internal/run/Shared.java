package org.pound.engine.solver.internal.run;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.pound.engine.contact.Joint;
import org.pound.engine.contact.Joints;
import org.pound.engine.solver.internal.body.Grid;
import org.pound.engine.solver.internal.body.ModalSystem;
import org.pound.engine.solver.internal.body.Strut;
import org.pound.engine.solver.internal.body.Transition;
import org.pound.engine.solver.internal.watch.Detail;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;

/**
 * What the runs of one solver have in common: the site's joints, each building's modal system, and its free swing under
 * each excitation. Every entry is a pure function of its key, so no result depends on what is here, or on which
 * thread put it here.
 */
public final class Shared {
    /** The memory for free swings, and the most that one of them may take. */
    private static final long MOST_BYTES = 48L << 20;
    private static final long MOST_BYTES_EACH = 8L << 20;
    private static final long MOST_SYSTEM_BYTES = 32L << 20;

    private final Store<SystemKey, ModalSystem> systems = new Store<>(MOST_SYSTEM_BYTES);
    private final Store<TransitionKey, Transition> transitions = new Store<>(MOST_SYSTEM_BYTES / 2);
    private final Store<Group.Swinging, FreeSwing.Finished> swings = new Store<>(MOST_BYTES);

    /** A study mostly keeps its site from one run to the next, or else never comes back to it. */
    private volatile Optional<SiteJoints> lastJoints = Optional.empty();
    private final Detail detail;

    private Shared(Detail detail) {
        this.detail = detail;
    }

    public static Shared full() {
        return new Shared(Detail.FULL);
    }

    public static Shared brief() {
        return new Shared(Detail.BRIEF);
    }

    /** That of all these runs. */
    Detail detail() {
        return detail;
    }

    private record SiteJoints(Site site, double reach, List<Joint> joints) {
    }

    /** Buildings and records are compared by identity, everything else by value. */
    private record SystemKey(Building building, double step, BitSet live) {
    }

    private record TransitionKey(List<ModalSystem> systems, List<Strut> struts) {
    }

    /** The memory that each free swing of a site may take, so that all of them together fit. */
    static long bytesEach(int buildings) {
        return Math.min(MOST_BYTES_EACH, MOST_BYTES / buildings);
    }

    /** The joints of a site within a reach. It refuses a site whose buildings overlap. */
    List<Joint> joints(Site site, double reach) {
        return lastJoints.filter(last -> last.reach == reach && last.site.equals(site)).orElseGet(() -> {
            site.overlaps().stream().findFirst().ifPresent(overlap -> {
                throw new IllegalArgumentException(overlap.message());
            });
            SiteJoints found = new SiteJoints(site, reach, Joints.of(site, reach));
            lastJoints = Optional.of(found);
            return found;
        }).joints;
    }

    ModalSystem system(Building building, Grid grid, BitSet live) {
        SystemKey key = new SystemKey(building.original(), grid.step(), live);
        return systems.get(key).orElseGet(() -> {
            ModalSystem system = new ModalSystem(key.building, key.step, live);
            systems.offer(key, system, weight(key.building));
            return system;
        });
    }

    Transition transition(List<ModalSystem> coupled, List<Strut> struts) {
        TransitionKey key = new TransitionKey(List.copyOf(coupled), struts);
        return transitions.get(key).orElseGet(() -> {
            Transition transition = new Transition(key.systems, struts);
            transitions.offer(key, transition,
                    transition.bytes() + coupled.stream().mapToLong(system -> weight(system.building())).sum());
            return transition;
        });
    }

    Optional<FreeSwing.Finished> swing(Group.Swinging swinging) {
        return swings.get(swinging);
    }

    void keep(Group.Swinging swinging, FreeSwing.Finished swing) {
        if (!swing.stretches().isEmpty()) {
            long records = swinging.excitations().get(0).shaking().map(shaking -> 16L * shaking.first().size())
                    .orElse(0L);
            swings.offer(swinging, swing,
                    swing.bytes() + records + swinging.buildings().stream().mapToLong(Shared::weight).sum());
        }
    }

    /** Roughly the memory that a building's modes and gauges take. */
    private static long weight(Building building) {
        return 20_000 + 32L * building.freedoms() * (building.freedoms() + building.modes().bilinears().size() + 96);
    }
}
