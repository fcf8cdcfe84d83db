package org.pound.engine.assessment;

import java.util.Locale;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The figure that stands for a suite of records. */
public enum Statistic {
    MEAN, MEAN_PLUS_DEVIATION, MAXIMUM;

    /** The deviation is the sample's, with n − 1, and zero for a single record. */
    public double of(DoubleStream values) {
        SummaryStatistics summary = new SummaryStatistics();
        values.forEachOrdered(summary::addValue);
        return switch (this) {
            case MEAN -> summary.getMean();
            case MEAN_PLUS_DEVIATION -> summary.getMean() + summary.getStandardDeviation();
            case MAXIMUM -> summary.getMax();
        };
    }

    public String inWords() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
