package org.pound.engine.structure;

/**
 * A building's viscous damping, from its initial stiffness and its own modes on a fixed base, without P-delta, dampers
 * or links. On isolators it is that of the floors above the slab. It acts on their motion relative to that base.
 */
public sealed interface Damping {
    /** The damping ratio of a mode, counted from 0, given all the circular frequencies in rising order. */
    double ratioOf(int mode, double[] frequencies);

    /** The ratio that is stated. */
    double ratio();

    /** The same kind of damping, in the same modes, with another ratio. */
    Damping withRatio(double other);

    private static void check(double ratio) {
        Require.within(ratio, 0, 1, "the damping ratio must be from 0 % to 100 %");
    }

    /** The same ratio in every mode. */
    record Modal(double ratio) implements Damping {
        public Modal {
            check(ratio);
        }

        @Override
        public double ratioOf(int mode, double[] frequencies) {
            return ratio;
        }

        @Override
        public Damping withRatio(double other) {
            return new Modal(other);
        }
    }

    /** C = αM + βK, with the given ratio in two modes, counted from 1. */
    record Rayleigh(double ratio, int firstMode, int secondMode) implements Damping {
        public Rayleigh {
            check(ratio);
            Require.within(Math.min(firstMode, secondMode), 1, Integer.MAX_VALUE, "modes count from 1");
        }

        @Override
        public double ratioOf(int mode, double[] frequencies) {
            double first = frequencies[firstMode - 1];
            double second = frequencies[secondMode - 1];
            return ratio * (first * second / frequencies[mode] + frequencies[mode]) / (first + second);
        }

        @Override
        public Damping withRatio(double other) {
            return new Rayleigh(other, firstMode, secondMode);
        }
    }

    /** C = βK, with the given ratio in one mode, counted from 1. */
    record Proportional(double ratio, int mode) implements Damping {
        public Proportional {
            check(ratio);
            Require.within(mode, 1, Integer.MAX_VALUE, "modes count from 1");
        }

        @Override
        public double ratioOf(int other, double[] frequencies) {
            return ratio * frequencies[other] / frequencies[mode - 1];
        }

        @Override
        public Damping withRatio(double other) {
            return new Proportional(other, mode);
        }
    }
}
