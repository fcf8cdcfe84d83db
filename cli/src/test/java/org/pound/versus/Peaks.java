package org.pound.versus;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One program's answer, in SI.
 *
 * @param displacements of each roof along x
 * @param twists of each roof; none in a planar model
 * @param force the largest total of any interface, or 0 with no contact
 */
record Peaks(List<Double> displacements, List<Double> twists, double force) {
    /** The index of the value that is relatively furthest from its reference. */
    static int worst(List<Double> values, List<Double> references) {
        return IntStream.range(0, references.size()).reduce((a, b) -> Math.abs(error(values.get(b), references.get(b)))
                <= Math.abs(error(values.get(a), references.get(a))) ? a : b).orElseThrow();
    }

    /** The relative error; infinite where the reference alone is zero, or the value is not a number. */
    static double error(double value, double reference) {
        return value == reference ? 0 : Double.isNaN(value) ? Double.POSITIVE_INFINITY : value / reference - 1;
    }
}
