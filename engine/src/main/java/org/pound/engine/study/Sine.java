package org.pound.engine.study;

/** A harmonic earthquake as it is stated, for a study that varies it. The amplitude is in m/s². */
public record Sine(String name, double amplitude, double period, double duration) {
    Sine withAmplitude(double other) {
        return new Sine(name, other, period, duration);
    }

    Sine withPeriod(double other) {
        return new Sine(name, amplitude, other, duration);
    }
}
