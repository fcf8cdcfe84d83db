package org.pound.engine.assessment.internal.sway;

import java.util.List;
import java.util.Optional;
import org.pound.engine.solver.Instability;
import org.pound.engine.structure.Building;

/** The free response to one motion. Each array is a fan over its {@link Directions}. One serves one thread. */
public interface Sway {
    /** A neighbour that moves, and where it faces the other. */
    record Facing(Building building, Gauge gauge) {
    }

    Directions directions();

    /** How the motion acts when no code says otherwise. */
    Components components();

    /** Whether the motion has both components already, so that they need no combining. */
    boolean paired();

    /** The peak size of the response that has these weights on a building's degrees of freedom. */
    double[] peak(Building building, double[] weights);

    /** The peak of the first's displacement less the second's. A neighbour that is absent moves with the ground. */
    double[] closure(Optional<Facing> first, Optional<Facing> second);

    /** The peak difference between the ground's displacements under the two, which a time lag makes. */
    double[] groundShift(Optional<Facing> first, Optional<Facing> second);

    /** What the solver had to say of the responses so far. */
    List<String> warnings();

    /** The storeys that have become unstable in the responses so far, which end there. */
    default List<Instability> instabilities() {
        return List.of();
    }

    /** Frees what was kept of a building's response. */
    void forget(Building building);
}
