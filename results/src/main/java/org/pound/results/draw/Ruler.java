package org.pound.results.draw;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pound.results.sheet.Axis;

/** The range of an axis and its round ticks. */
record Ruler(double low, double high, boolean logarithmic, List<Double> ticks) {
    private static final int MOST_DECADES_WITH_MINOR_TICKS = 3;

    /** A ruler over the values with about so many ticks. A snug one ends at the values instead of at a tick. */
    static Ruler over(Axis axis, DoubleStream values, int wanted, boolean snug) {
        DoubleSummaryStatistics range = values.filter(axis::shows).summaryStatistics();
        double low = range.getCount() == 0 ? 1 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        if (axis.scale() == Axis.Scale.LOGARITHMIC) {
            double margin = snug && high > low ? 1 : 1.2;
            return logarithmic(low / margin, high * margin);
        }
        if (axis.scale() == Axis.Scale.FROM_ZERO) {
            low = Math.min(0, low);
            high = Math.max(0, high);
        }
        if (high - low <= 1e-9 * Math.abs(high) + 1e-200) {
            double margin = Math.abs(high) < 1e-100 ? 1 : Math.abs(high) / 10;
            low -= low == 0 ? 0 : margin;
            high += margin;
        }
        double decade = StrictMath.pow(10, Math.floor(StrictMath.log10((high - low) / wanted)));
        double rough = (high - low) / wanted / decade;
        double step = decade * (rough > 7 ? 10 : rough > 3 ? 5 : rough > 1.4 ? 2 : 1);
        // A line that overshoots zero by a rounding error must not cost a whole step of the axis.
        double from = snug ? low : step * Math.floor(low / step + 0.01);
        double to = snug ? high : step * Math.ceil(high / step - 0.01);
        List<Double> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(from / step - 1e-6); i <= to / step + 1e-6; i++) {
            ticks.add(i * step);
        }
        return new Ruler(from, to, false, ticks);
    }

    private static Ruler logarithmic(double low, double high) {
        boolean minor = StrictMath.log10(high / low) <= MOST_DECADES_WITH_MINOR_TICKS;
        List<Double> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(StrictMath.log10(low)); power <= StrictMath.log10(high) + 1e-9; power++) {
            for (int digit : minor ? new int[] {1, 2, 5} : new int[] {1}) {
                double tick = digit * StrictMath.pow(10, power);
                if (tick >= low * (1 - 1e-9) && tick <= high * (1 + 1e-9)) {
                    ticks.add(tick);
                }
            }
        }
        return new Ruler(low, high, true, ticks.size() < 2 ? List.of(low, high) : ticks);
    }

    /** Where a value lies, from 0 at the low end to 1 at the high end. */
    double share(double value) {
        return logarithmic ? StrictMath.log(value / low) / StrictMath.log(high / low) : (value - low) / (high - low);
    }
}
