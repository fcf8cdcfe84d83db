package org.pound.engine.contact;

import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.events.EventHandler;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;

/**
 * One impact of a mass under a force law, from first touch to parting.
 *
 * @param leastForce below zero if the law pulls
 * @param impulse the integral of the contact force
 * @param energyLost the kinetic energy that does not come back
 */
public record FreeImpact(double restitution, double peakForce, double leastForce, double peakIndentation,
        double duration, double impulse, double energyLost, ImpactTrace trace) {

    /** The impact of an effective mass at a speed, under a force law. */
    public static FreeImpact of(Contact contact, double mass, double speed) {
        return of(contact.forceLaw(mass, speed), mass, speed, 0, 0);
    }

    /**
     * The impact of a mass that is also pushed into the contact by a steady force, such as its weight, and held back by
     * a spring, such as a pendulum's m g / l (Mahmoud, eq. 3.3 and 3.4).
     */
    public static FreeImpact of(ForceLaw law, double mass, double speed, double push, double spring) {
        if (!(mass >= 1e-9 && mass <= 1e12 && speed >= 1e-9 && speed <= 1e4)) {
            throw new IllegalArgumentException(
                    "an impact needs a mass from 1e-9 kg to 1e12 kg and a speed from 1e-9 m/s to 10,000 m/s");
        }
        try {
            return new Motion(law, mass, speed, push, spring).integrate();
        } catch (MathIllegalStateException | MathIllegalArgumentException failure) {
            throw new IllegalArgumentException("the impact is damped too heavily to be followed; raise the restitution",
                    failure);
        }
    }

    /** The equation of motion, in units of the undamped impact so that one tolerance serves every scale. */
    private static final class Motion implements FirstOrderDifferentialEquations, EventHandler, StepHandler {
        private static final double LONGEST = 1e3;
        private static final double LONGEST_STEP = 0.02;
        private static final int SAMPLES_PER_STEP = 16;
        private static final int TRACED_EVERY = 8;

        private final ForceLaw law;
        private final double mass;
        private final double speed;
        private final double push;
        private final double spring;
        private final double length;
        private final ImpactTrace.Builder trace = new ImpactTrace.Builder();
        private boolean closing = true;
        private double crush;
        private double peakForce;
        private double leastForce;
        private double peakIndentation;

        Motion(ForceLaw law, double mass, double speed, double push, double spring) {
            this.law = law;
            this.mass = mass;
            this.speed = speed;
            this.push = push;
            this.spring = spring;
            length = law.undampedIndentation(speed);
        }

        FreeImpact integrate() {
            double[] state = {0, 1, 0};
            sample(0, state, true);
            double turn = phase(0, state);
            closing = false;
            crush = law.crushes() ? Math.max(0, state[0] - law.knee() / length) : 0;
            double end = turn < LONGEST && state[0] > 0 ? phase(turn, state) : LONGEST;
            if (end >= LONGEST) {
                throw new IllegalArgumentException("the mass does not rebound, since the steady force holds it");
            }
            double restitution = -state[1];
            return new FreeImpact(restitution, peakForce, leastForce, peakIndentation, end * length / speed,
                    state[2] * mass * speed, mass * speed * speed * (1 - restitution * restitution) / 2, trace.build());
        }

        private double phase(double start, double[] state) {
            DormandPrince853Integrator integrator = new DormandPrince853Integrator(0, LONGEST_STEP, 1e-13, 1e-10);
            integrator.setInitialStepSize(1e-9);
            integrator.setMaxEvaluations(5_000_000);
            integrator.addEventHandler(this, LONGEST_STEP, 1e-13, 200);
            integrator.addStepHandler(this);
            return integrator.integrate(this, start, state, LONGEST, state);
        }

        private double force(double[] state) {
            return law.force((state[0] - crush) * length, state[1] * speed, speed, closing);
        }

        private void sample(double time, double[] state, boolean traced) {
            double force = force(state);
            peakForce = Math.max(peakForce, force);
            leastForce = force < -1e-9 * peakForce ? Math.min(leastForce, force) : leastForce;
            peakIndentation = Math.max(peakIndentation, state[0] * length);
            if (traced) {
                trace.add(time * length / speed, Math.max(0, state[0] * length), force);
            }
        }

        @Override
        public int getDimension() {
            return 3;
        }

        @Override
        public void computeDerivatives(double time, double[] state, double[] rate) {
            double scale = length / (mass * speed * speed);
            rate[0] = state[1];
            rate[2] = force(state) * scale;
            rate[1] = (push - spring * state[0] * length) * scale - rate[2];
        }

        @Override
        public void init(double start, double[] state, double end) {
            // The phase is set by the caller.
        }

        @Override
        public double g(double time, double[] state) {
            return closing ? state[1] : state[0] - crush;
        }

        @Override
        public Action eventOccurred(double time, double[] state, boolean increasing) {
            return Action.STOP;
        }

        @Override
        public void resetState(double time, double[] state) {
            // The end of a phase changes no state.
        }

        @Override
        public void handleStep(StepInterpolator step, boolean last) {
            double start = step.getPreviousTime();
            double end = step.getCurrentTime();
            for (int i = 1; i <= SAMPLES_PER_STEP; i++) {
                step.setInterpolatedTime(start + (end - start) * i / SAMPLES_PER_STEP);
                sample(step.getInterpolatedTime(), step.getInterpolatedState(), i % TRACED_EVERY == 0);
            }
        }
    }
}
