package org.pound.engine.solver;

import java.util.OptionalDouble;

/**
 * A floor's largest absolute values over the whole history, at its centre of mass. Displacements are relative to the
 * ground. Drift, shear, velocity and acceleration are the sizes of plan vectors.
 *
 * @param drift of the storey under the floor
 * @param shear the force in that storey's members, without viscous damping
 * @param acceleration absolute; under the impulse law it leaves out the instants of impact, where it has no bound
 * @param velocity relative to the ground; every run gives it, but results that were saved without it have none
 */
public record FloorPeaks(double u, double v, double rotation, double drift, double shear, double acceleration,
        OptionalDouble velocity) {
    /** Peaks with no velocity. */
    public FloorPeaks(double u, double v, double rotation, double drift, double shear, double acceleration) {
        this(u, v, rotation, drift, shear, acceleration, OptionalDouble.empty());
    }
}
