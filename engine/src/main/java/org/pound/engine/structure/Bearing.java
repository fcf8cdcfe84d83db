package org.pound.engine.structure;

import java.util.Optional;

/**
 * An isolator's bearing. With d its displacement in plan, its force is k₂ d + q, where q follows k₁ d but is never
 * longer than Q, so that its two directions yield together.
 */
public sealed interface Bearing {
    /** The stiffness k₁ + k₂ before it yields or slides, under a weight. */
    double stiffness(double weight);

    /** When it yields or slides under a weight; never, for a linear one. */
    Optional<Yield> yielding(double weight);

    /** Rubber, which yields if it has a lead core. */
    record Rubber(double stiffness, Optional<Yield> yielding) implements Bearing {
        public Rubber {
            Require.positive(stiffness, "an isolator's stiffness");
            if (yielding.filter(limit -> limit.unloading().isPresent()).isPresent()) {
                throw new IllegalArgumentException("an isolator does not degrade; remove its hysteresis");
            }
        }

        @Override
        public double stiffness(double weight) {
            return stiffness;
        }

        @Override
        public Optional<Yield> yielding(double weight) {
            return yielding;
        }
    }

    /** A friction pendulum under a constant weight w: k₂ = w / R and Q = μ w. */
    record Pendulum(double radius, double friction) implements Bearing {
        /** Metres that it gives before it slides. */
        private static final double STICKING = 5e-4;

        public Pendulum {
            Require.within(radius, 0.01, 1e3, "a pendulum's radius must be from 10 mm to 1000 m");
            Require.within(friction, 0, 1, "a pendulum's friction must be from 0 to 1, such as 0.05");
        }

        @Override
        public double stiffness(double weight) {
            return weight / radius + friction * weight / STICKING;
        }

        @Override
        public Optional<Yield> yielding(double weight) {
            double hardening = weight / radius / stiffness(weight);
            return hardening < 1 ? Optional.of(new Yield(stiffness(weight) * STICKING, hardening)) : Optional.empty();
        }
    }
}
