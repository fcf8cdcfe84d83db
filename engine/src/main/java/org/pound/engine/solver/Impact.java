package org.pound.engine.solver;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pound.engine.contact.ImpactTrace;
import org.pound.engine.geometry.Point;

/**
 * One interface's contact from first touch to parting.
 *
 * @param at where it first touched, in the plan at rest
 * @param normal from the first neighbour to the second
 * @param impulse the integral of the normal force
 * @param peakForce the interface's total, or none under the impulse law
 * @param energyLost by damping, restitution and friction
 * @param struckBetweenFloors the building, if any, that was hit on its columns
 * @param trace present if the run kept its histories under a force law
 */
public record Impact(double time, double duration, String first, String second, double elevation, Point at,
        Point normal, double approachSpeed, double impulse, OptionalDouble peakForce, double peakIndentation,
        double energyLost, Optional<String> struckBetweenFloors, Optional<ImpactTrace> trace) {
}
