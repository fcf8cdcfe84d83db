package org.pound.engine.motion;

/**
 * One component of ground acceleration in m/s², evenly sampled. The first sample is at t = 0, the acceleration is
 * linear between samples, and it is zero outside the record.
 */
public final class Accelerogram {
    private final double step;
    private final double[] samples;

    /** Takes the time step in seconds and at least two finite samples, which it copies. */
    public Accelerogram(double step, double[] samples) {
        if (!(step > 0) || Double.isInfinite(step)) {
            throw new IllegalArgumentException("the time step of a record must be above zero, not " + step + " s");
        }
        if (samples.length < 2) {
            throw new IllegalArgumentException("a record needs at least two samples");
        }
        for (int i = 0; i < samples.length; i++) {
            if (!Double.isFinite(samples[i])) {
                throw new IllegalArgumentException("sample " + (i + 1) + " of the record is not a finite number");
            }
        }
        this.step = step;
        this.samples = samples.clone();
    }

    public double step() {
        return step;
    }

    public int size() {
        return samples.length;
    }

    public double sample(int index) {
        return samples[index];
    }

    public double[] samples() {
        return samples.clone();
    }

    /** The time of the last sample. */
    public double duration() {
        return step * (samples.length - 1);
    }

    /** The acceleration at any time. */
    public double at(double time) {
        double position = time / step;
        int last = samples.length - 1;
        if (position < -1e-9 || position > last + 1e-9) {
            return 0;
        }
        int index = Math.max(0, Math.min(last - 1, (int) position));
        return samples[index] + (position - index) * (samples[index + 1] - samples[index]);
    }

    /** The largest absolute sample. */
    public double peak() {
        double peak = 0;
        for (double sample : samples) {
            peak = Math.max(peak, Math.abs(sample));
        }
        return peak;
    }

    public Accelerogram scaled(double factor) {
        double[] scaled = samples();
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] *= factor;
        }
        return new Accelerogram(step, scaled);
    }
}
