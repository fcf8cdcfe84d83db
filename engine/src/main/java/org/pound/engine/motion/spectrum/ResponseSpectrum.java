package org.pound.engine.motion.spectrum;

import org.pound.engine.motion.Accelerogram;

/** The exact elastic spectrum of a record over its own length, with peaks between samples counted. */
public record ResponseSpectrum(Accelerogram record) implements Spectrum {
    /** An oscillator with this many cycles in one step of the record follows the ground. */
    private static final double RIGID_CYCLES = 20;
    private static final double MOST_DAMPING = 10;

    @Override
    public double acceleration(double period, double damping) {
        if (!(period >= 0 && Double.isFinite(period) && damping >= 0 && damping <= MOST_DAMPING)) {
            throw new IllegalArgumentException(
                    "a spectrum needs a period of zero or more and damping from 0 to 1000 %");
        }
        if (period * RIGID_CYCLES < record.step()) {
            return record.peak();
        }
        double omega = 2 * Math.PI / period;
        return omega * omega * Math.abs(Oscillator.peak(record, period, damping).displacement());
    }

    @Override
    public String description() {
        return "the record's own spectrum";
    }
}
