package org.pound.versus;

import java.util.List;
import java.util.stream.IntStream;

/** The seconds that one run took each program, round by round. */
record Timing(List<Double> openSees, List<Double> pound) {
    /** How many times as fast Pound was in each round, from the least. */
    List<Double> ratios() {
        return IntStream.range(0, pound.size()).mapToObj(round -> openSees.get(round) / pound.get(round)).sorted()
                .toList();
    }

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
