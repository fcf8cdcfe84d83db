package org.pound.engine.study.statistics;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Some runs taken together, such as those that differ only in their record. Failed runs are counted and left out. A
 * figure that any other run lacks has no mean, deviation or maximum.
 */
public final class Sample {
    private final List<SummaryStatistics> figures;
    private int finished;
    private int failed;
    private int pounding;

    public Sample(int figureCount) {
        figures = Stream.generate(SummaryStatistics::new).limit(figureCount).toList();
    }

    public void add(double[] values, boolean pounds) {
        finished++;
        pounding += pounds ? 1 : 0;
        for (int i = 0; i < figures.size(); i++) {
            figures.get(i).addValue(values[i]);
        }
    }

    public void addFailure() {
        failed++;
    }

    public int failed() {
        return failed;
    }

    public int pounding() {
        return pounding;
    }

    /** Of the runs that finished. */
    public double sharePounding() {
        return (double) pounding / finished;
    }

    public double mean(int figure) {
        return figures.get(figure).getMean();
    }

    /** The sample's standard deviation, with n − 1. */
    public double deviation(int figure) {
        return figures.get(figure).getStandardDeviation();
    }

    public double maximum(int figure) {
        return Double.isNaN(mean(figure)) ? Double.NaN : figures.get(figure).getMax();
    }
}
