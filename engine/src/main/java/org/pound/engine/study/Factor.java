package org.pound.engine.study;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pound.engine.assessment.Excitation;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
import org.pound.engine.motion.Accelerogram;

/**
 * One thing that a study varies.
 *
 * @param subject the building whose period varies, or the two neighbours of a gap; else empty
 * @param values in SI, for a factor whose levels are numbers
 * @param hertzian whether the values are stiffnesses in N/m^1.5
 * @param labels for a factor whose levels are names
 */
public record Factor(Kind kind, List<String> subject, List<Double> values, List<String> labels, boolean hertzian,
        BiConsumer<Draft, Integer> apply) {
    public Factor {
        subject = List.copyOf(subject);
        values = List.copyOf(values);
        labels = List.copyOf(labels);
        if (values.isEmpty() == labels.isEmpty()) {
            throw new IllegalArgumentException("a study must vary each thing over at least one value");
        }
    }

    /** What can be varied, in the order in which the changes are made. */
    public enum Kind { PERIOD, GAP, RECORD, PGA, SCALE, DIRECTION, CONTACT, LAW, RESTITUTION, STIFFNESS }

    /** The values from one to another, both included. The step must divide the range. */
    public static List<Double> range(double from, double to, double step) {
        double steps = (to - from) / step;
        if (!(step > 0 && steps >= 0)) {
            throw new IllegalArgumentException("a range must run upward, with a step above zero");
        }
        Study.requireRuns(Math.rint(steps) + 1);
        if (Math.abs(steps - Math.rint(steps)) > 1e-6) {
            throw new IllegalArgumentException("a range includes both its ends, so its step must divide it; change the "
                    + "step or an end");
        }
        int count = (int) Math.rint(steps);
        return IntStream.rangeClosed(0, count).mapToObj(i -> i == count ? to : from + i * step).toList();
    }

    public static Factor gap(String fixed, String moving, List<Double> gaps) {
        require(gaps, gap -> gap >= 0, "a gap must be zero or more");
        return numeric(Kind.GAP, List.of(fixed, moving), gaps, (draft, gap) -> draft.setGap(fixed, moving, gap));
    }

    public static Factor period(String building, List<Double> periods) {
        require(periods, period -> period > 0, "a period must be above zero");
        return numeric(Kind.PERIOD, List.of(building), periods, (draft, period) -> draft.setPeriod(building, period));
    }

    /** Directions in radians. */
    public static Factor direction(List<Double> angles) {
        return numeric(Kind.DIRECTION, List.of(), angles,
                (draft, angle) -> draft.shake(old -> old.withDirection(angle)));
    }

    /** Factors on the motion, in place of the case's own. */
    public static Factor scale(List<Double> factors) {
        return numeric(Kind.SCALE, List.of(), factors, (draft, factor) -> draft.shake(old -> old.withScale(factor)));
    }

    /** Peaks of the stronger component in m/s². */
    public static Factor pga(List<Double> peaks) {
        require(peaks, peak -> peak > 0, "a peak acceleration must be above zero");
        return numeric(Kind.PGA, List.of(), peaks, (draft, peak) -> draft.shake(old -> old.withScale(
                peak / Math.max(old.first().peak(), old.second().map(Accelerogram::peak).orElse(0.0)))));
    }

    public static Factor restitution(List<Double> values) {
        require(values, value -> value >= 0 && value <= 1, "restitution must be from 0 to 1");
        return numeric(Kind.RESTITUTION, List.of(), values, Draft::setRestitution);
    }

    /** Stiffnesses in N/m, or in N/m^1.5 for Hertz laws. */
    public static Factor stiffness(List<Double> values, boolean hertzian) {
        require(values, value -> value > 0, "a contact stiffness must be above zero");
        return new Factor(Kind.STIFFNESS, List.of(), values, List.of(), hertzian,
                (draft, level) -> draft.setStiffness(values.get(level)));
    }

    public static Factor record(List<Excitation> records) {
        return new Factor(Kind.RECORD, List.of(), List.of(), records.stream().map(Excitation::name).toList(), false,
                (draft, level) -> draft.shake(old -> records.get(level).shaking()));
    }

    /** Whole contacts by name. */
    public static Factor contact(List<String> names, List<Contact> contacts) {
        return new Factor(Kind.CONTACT, List.of(), List.of(), names, false,
                (draft, level) -> draft.setContact(contacts.get(level)));
    }

    /** Laws, each with as much of the contact's stiffness and restitution as it can take. */
    public static Factor law(List<Law> laws) {
        return new Factor(Kind.LAW, List.of(), List.of(), laws.stream().map(Law::keyword).toList(), false,
                (draft, level) -> draft.setLaw(laws.get(level)));
    }

    private static Factor numeric(Kind kind, List<String> subject, List<Double> values, BiConsumer<Draft,
            Double> apply) {
        return new Factor(kind, subject, values, List.of(), false, (draft, level) -> apply.accept(draft,
                values.get(level)));
    }

    private static void require(List<Double> values, Predicate<Double> valid, String message) {
        if (!values.stream().allMatch(valid)) {
            throw new IllegalArgumentException(message);
        }
    }

    public int size() {
        return values.size() + labels.size();
    }
}
