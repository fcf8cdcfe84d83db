package org.pound.dsl.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.Processing;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.Shaking;

/**
 * What an earthquake block yields. Any scaling is already in its components.
 *
 * @param description where it comes from, in a few words
 * @param records what each of its files says of itself
 */
public record GroundMotion(Shaking shaking, String description, List<String> warnings, List<String> records) {
    /** A record that is scaled by more than this, or by less than its inverse, is hardly the same earthquake. */
    private static final double LARGE_FACTOR = 10;

    public GroundMotion {
        warnings = List.copyOf(warnings);
        records = List.copyOf(records);
    }

    static GroundMotion of(Accelerogram record, String description) {
        return new GroundMotion(Shaking.of(record), description, List.of(), List.of());
    }

    /** One component, or two. */
    public List<Accelerogram> components() {
        return Stream.concat(Stream.of(shaking.first()), shaking.second().stream()).toList();
    }

    /** The factor that gives the stronger component a peak. */
    double factorForPeak(double peak) {
        double own = components().stream().mapToDouble(Accelerogram::peak).max().orElseThrow();
        if (own == 0) {
            throw new IllegalArgumentException("the record is zero throughout, so it cannot be scaled to a peak");
        }
        return peak / own;
    }

    GroundMotion withSecond(GroundMotion second) {
        List<Accelerogram> both = Processing.commonStep(shaking.first(), second.shaking.first());
        List<String> all = new ArrayList<>(warnings);
        second.warnings.forEach(warning -> all.add("second component: " + warning));
        if (Arrays.equals(both.get(0).samples(), both.get(1).samples())) {
            all.add("the two components are the same, which is one component along a diagonal; give the second its own "
                    + "file, channel or seed");
        }
        return new GroundMotion(shakingOf(both), description + " and " + second.description, all,
                Stream.concat(records.stream(), second.records.stream()).toList());
    }

    GroundMotion changed(String how, UnaryOperator<Accelerogram> change) {
        return new GroundMotion(shakingOf(components().stream().map(change).toList()), description + ", " + how,
                warnings,
                records);
    }

    GroundMotion scaled(double factor, String purpose) {
        GroundMotion scaled = changed("scaled by " + Figures.of(factor, 4) + purpose, record -> record.scaled(factor));
        boolean large = !records.isEmpty() && Math.abs(Math.log(Math.abs(factor))) > Math.log(LARGE_FACTOR);
        return !large ? scaled : new GroundMotion(scaled.shaking, scaled.description, Stream.concat(warnings.stream(),
                Stream.of("the record is scaled by " + Figures.of(factor, 3)
                + "; check its unit, or choose one nearer the "
                        + "target")).toList(), records);
    }

    private static Shaking shakingOf(List<Accelerogram> components) {
        return new Shaking(components.get(0), components.stream().skip(1).findFirst(), 1, 0, Map.of());
    }
}
