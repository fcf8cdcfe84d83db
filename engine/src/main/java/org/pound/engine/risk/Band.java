package org.pound.engine.risk;

import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;

/**
 * The annual rates between which the true one lies nine times in ten, given so few records.
 *
 * <p>The band is the posterior's under a flat prior, with each record counted once, whatever its senses and samples:
 * β² is s² (n − 1) / χ², and the median's logarithm is normal with the deviation β / √n. It is read from a grid of
 * equally likely fragilities. At one dispersion the rate falls as the median rises, so only the grid's two ends are
 * worked out.
 */
final class Band {
    /** The grid has this many quantiles of the median, for each of as many of the dispersion. */
    private static final int QUANTILES = 30;
    private static final int CELLS = QUANTILES * QUANTILES;

    private final HazardCurve hazard;
    private final int records;
    /** For each quantile, β over s, and the median's logarithm in its deviations. */
    private final double[] widenings;
    private final double[] shifts;

    /** A fragility of the grid, by its two quantiles. Those of the least key come first. */
    private record Cell(int dispersion, int median, double key) implements Comparable<Cell> {
        @Override
        public int compareTo(Cell other) {
            return Double.compare(key, other.key);
        }
    }

    Band(HazardCurve hazard, int records) {
        this.hazard = hazard;
        this.records = records;
        ChiSquaredDistribution squares = new ChiSquaredDistribution(records - 1);
        widenings = IntStream.range(0, QUANTILES).mapToDouble(i -> Math.sqrt((records - 1)
                / squares.inverseCumulativeProbability((i + 0.5) / QUANTILES))).toArray();
        shifts = IntStream.range(0, QUANTILES).mapToDouble(i -> Normal.quantile((i + 0.5) / QUANTILES)).toArray();
    }

    double low(Fragility fit) {
        return percentile(fit, 0.05);
    }

    double high(Fragility fit) {
        return percentile(fit, 0.95);
    }

    /** The rate at rank share × (cells + 1), between its two neighbours. */
    private double percentile(Fragility fit, double share) {
        double place = share * (CELLS + 1);
        int rank = (int) place;
        boolean rising = share < 0.5;
        double[] rates = fromOneEnd(fit, rising ? 1 : -1, rising ? rank + 1 : CELLS - rank + 1);
        double lower = rates[rates.length - (rising ? 2 : 1)];
        double upper = rates[rates.length - (rising ? 1 : 2)];
        return lower + (place - rank) * (upper - lower);
    }

    /** So many rates in order: with the sense 1 from the lowest, and with −1 from the highest. */
    private double[] fromOneEnd(Fragility fit, int sense, int count) {
        PriorityQueue<Cell> next = new PriorityQueue<>();
        for (int dispersion = 0; dispersion < QUANTILES; dispersion++) {
            next.add(cell(fit, dispersion, sense > 0 ? QUANTILES - 1 : 0, sense));
        }
        double[] rates = new double[count];
        for (int i = 0; i < count; i++) {
            Cell cell = next.remove();
            rates[i] = sense * cell.key;
            int median = cell.median - sense;
            if (median >= 0 && median < QUANTILES) {
                next.add(cell(fit, cell.dispersion, median, sense));
            }
        }
        return rates;
    }

    private Cell cell(Fragility fit, int dispersion, int median, int sense) {
        double beta = fit.dispersion() * widenings[dispersion];
        return new Cell(dispersion, median, sense * hazard.exceedance(new Fragility(
                fit.median() * StrictMath.exp(beta * shifts[median] / Math.sqrt(records)), beta)).rate());
    }
}
