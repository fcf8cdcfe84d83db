package org.pound.engine.solver;

/** How the motion is followed through time. */
public sealed interface Integrator {
    /** The default: exact modal steps between contacts, and error-controlled steps through them. */
    Integrator AUTOMATIC = new Automatic();

    /** See {@link #AUTOMATIC}. */
    record Automatic() implements Integrator {
    }

    /**
     * The α method of Hilber, Hughes and Taylor, with step halving at contact, as Žugić & Brčić use it.
     *
     * @param alpha from −1/3 to 0; zero is Newmark's average acceleration
     * @param step the longest step in seconds; it is shortened until it divides the record's
     */
    record Alpha(double alpha, double step) implements Integrator {
        public Alpha {
            if (!(alpha >= -1.0 / 3 && alpha <= 0)) {
                throw new IllegalArgumentException("alpha must be from -1/3 to 0");
            }
            if (!(step >= 1e-6 && step <= 1)) {
                throw new IllegalArgumentException("the step must be from 0.000001 s to 1 s");
            }
        }
    }
}
