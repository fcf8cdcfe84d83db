package org.pound.engine.solver;

import java.util.OptionalDouble;

/**
 * The hardest blow on the columns of one storey.
 *
 * @param floor the one above the storey
 * @param by the neighbour whose slab strikes
 * @param demand the shear that the blow causes at the nearer end of a column that is fixed at both; none under the
 *        impulse law, which has no force
 * @param capacity as the storey states it
 */
public record StruckColumn(String building, int floor, String by, double elevation, double time, OptionalDouble demand,
        OptionalDouble capacity) {
    /** Demand over capacity, if both are known. */
    public OptionalDouble ratio() {
        return demand.isPresent() && capacity.isPresent()
                ? OptionalDouble.of(demand.getAsDouble() / capacity.getAsDouble()) : OptionalDouble.empty();
    }
}
