package org.pound.engine.motion;

/**
 * How strong a record is, integrated exactly from rest for an acceleration that is linear between samples.
 *
 * @param peakAcceleration PGA in m/s²
 * @param peakVelocity PGV in m/s, peaks between samples included
 * @param ariasIntensity π / (2g) ∫ a² dt in m/s
 * @param significantDuration the seconds in which the Arias intensity grows from 5 % to 95 %
 * @param finalVelocity the ground's velocity at the end in m/s, which is near zero in a corrected record
 */
public record IntensityMeasures(double peakAcceleration, double peakVelocity, double ariasIntensity,
        double significantDuration, double finalVelocity) {
    /** Standard gravity in m/s². */
    public static final double GRAVITY = 9.80665;

    public static IntensityMeasures of(Accelerogram record) {
        double step = record.step();
        double[] squares = new double[record.size()];
        double velocity = 0;
        double peak = 0;
        for (int i = 1; i < squares.length; i++) {
            double from = record.sample(i - 1);
            double to = record.sample(i);
            if (from * to < 0) {
                peak = Math.max(peak, Math.abs(velocity + from * from / (from - to) * step / 2));
            }
            velocity += (from + to) * step / 2;
            peak = Math.max(peak, Math.abs(velocity));
            squares[i] = squares[i - 1] + (from * from + from * to + to * to) * step / 3;
        }
        double total = squares[squares.length - 1];
        double duration = total == 0 ? 0 : step * (reaches(squares, 0.95 * total) - reaches(squares, 0.05 * total));
        return new IntensityMeasures(record.peak(), peak, Math.PI / (2 * GRAVITY) * total, duration, velocity);
    }

    private static double reaches(double[] rising, double level) {
        int i = 1;
        while (i < rising.length - 1 && rising[i] < level) {
            i++;
        }
        return i - (rising[i] - level) / (rising[i] - rising[i - 1]);
    }
}
