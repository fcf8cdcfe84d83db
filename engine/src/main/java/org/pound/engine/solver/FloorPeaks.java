package org.pound.engine.solver;

/**
 * A floor's largest absolute values over the whole history, at its centre of mass. Displacements are relative to the
 * ground. Drift, shear and acceleration are the sizes of plan vectors.
 *
 * @param drift of the storey under the floor
 * @param shear the force in that storey's members, without viscous damping
 * @param acceleration absolute; under the impulse law it leaves out the instants of impact, where it has no bound
 */
public record FloorPeaks(double u, double v, double rotation, double drift, double shear, double acceleration) {
}
