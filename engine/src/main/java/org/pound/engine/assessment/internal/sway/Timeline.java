package org.pound.engine.assessment.internal.sway;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.AnalysisException;
import org.pound.engine.solver.Shaking;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Modes;

/** The even instants at which all the buildings of a site are read under one record, and the ground's motion then. */
public final class Timeline {
    /** Radians that a heavy mode turns through between samples; a parabola then finds its crest within 0.01 %. */
    private static final double TURN = 0.25;
    private static final double HEAVY_SHARE = 0.1;
    /** Seconds. A building too stiff for the finest step follows the ground all but statically. */
    private static final double FINEST = 0.0005;
    private static final double COARSEST = 0.01;
    /** Seconds by which a time lag may be rounded to a whole number of steps. */
    private static final double LAG_ROUNDING = 2.5e-4;
    /** The longest free vibration, in first periods. */
    private static final double MOST_CYCLES = 100;
    /** A building that has yielded can swing this many times as slowly, as an isolated one does. */
    private static final double SOFTENED = 10;
    private static final double MOST_NUMBERS = 3e7;

    final double step;
    /** The steps from one sample to the next. */
    final int stride;
    final int samples;

    private final Shaking shaking;
    private final int parts;
    private final Map<List<Integer>, double[]> grounds = new HashMap<>();

    /** With no duration, the motion is followed by the free vibration of the slowest building. */
    Timeline(List<Building> buildings, Shaking shaking, OptionalDouble duration) {
        this.shaking = shaking;
        double fastest = buildings.stream().mapToDouble(Timeline::heavyFrequency).max().orElse(1);
        double longest = Math.max(FINEST, TURN / fastest);
        double interval = shaking.first().step();
        int divisions = (int) Math.ceil(interval / Math.min(longest, 2 * COARSEST) - 1e-9);
        while (!fitsLags(interval / divisions)) {
            divisions++;
        }
        parts = divisions;
        step = interval / parts;
        stride = (int) Math.max(1, Math.min(longest, COARSEST) / step);
        double seconds = duration.orElseGet(() -> Math.min(Analysis.LONGEST,
                shaking.duration() + buildings.stream().mapToDouble(Timeline::ringing).max().orElse(0)));
        double count = Math.ceil(seconds / (step * stride) - 1e-6) + 1;
        if (count * buildings.stream().mapToInt(Building::freedoms).max().orElseThrow() > MOST_NUMBERS) {
            throw new AnalysisException("the motion is too long to follow in every direction; give it a window, or "
                    + "the case a duration");
        }
        samples = (int) count;
    }

    private boolean fitsLags(double trial) {
        return shaking.lags().values().stream()
                .allMatch(lag -> Math.abs(Math.IEEEremainder(lag, trial)) <= LAG_ROUNDING);
    }

    private static double heavyFrequency(Building building) {
        Modes modes = building.modes();
        return IntStream.range(0, modes.count()).filter(mode -> mode == 0 || Math.pow(new Point(
                modes.participation(mode, Point.X), modes.participation(mode, Point.Y)).length(), 2)
                >= HEAVY_SHARE * building.mass()).mapToDouble(modes::frequency).max().orElseThrow();
    }

    /**
     * Two buildings of nearly one period drift out of step as t exp(−ξωt), which is largest at t = 1/ξω. Twice that is
     * followed, and two periods at least.
     */
    private static double ringing(Building building) {
        Modes modes = building.modes();
        double cycles = Math.max(modes.linear() ? 2 : 2 * SOFTENED, cyclesToFade(building));
        return Math.min(MOST_CYCLES, cycles) * modes.period(0);
    }

    private static double cyclesToFade(Building building) {
        return 1 / (Math.PI * building.modes().dampingRatio(0));
    }

    /** Whether a building's free vibration has faded by the end of the time that it is followed for. */
    public static boolean fades(Building building) {
        return cyclesToFade(building) <= MOST_CYCLES;
    }

    double time(int sample) {
        return sample * step * stride;
    }

    /** The steps by which the motion reaches a building late. */
    int lag(Building building) {
        return (int) Math.round(shaking.lags().getOrDefault(building.name(), 0.0) / step);
    }

    /** One component, or two. */
    int components() {
        return shaking.second().isPresent() ? 2 : 1;
    }

    /** A component's acceleration at the start of each step, and its rate through the step. */
    double[][] load(int component, int lag) {
        Accelerogram record = component == 0 ? shaking.first() : shaking.second().orElseThrow();
        double[][] load = new double[2][(samples - 1) * stride];
        for (int i = lag; i < load[0].length && (i - lag) / parts + 1 < record.size(); i++) {
            int sample = (i - lag) / parts;
            double rate = shaking.scale() * (record.sample(sample + 1) - record.sample(sample)) / record.step();
            load[0][i] = shaking.scale() * record.sample(sample) + rate * step * ((i - lag) % parts);
            load[1][i] = rate;
        }
        return load;
    }

    /** A component's displacement at each sample. */
    double[] ground(int component, int lag) {
        return grounds.computeIfAbsent(List.of(component, lag), key -> {
            double[][] load = load(component, lag);
            double[] ground = new double[samples];
            double u = 0;
            double v = 0;
            for (int i = 0; i < load[0].length; i++) {
                u += step * (v + step * (load[0][i] / 2 + step * load[1][i] / 6));
                v += step * (load[0][i] + step * load[1][i] / 2);
                ground[(i + stride) / stride] = u;
            }
            return ground;
        });
    }
}
