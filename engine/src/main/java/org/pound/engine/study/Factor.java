package org.pound.engine.study;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pound.engine.assessment.Excitation;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
import org.pound.engine.solver.Analysis;

/**
 * One thing that a study varies.
 *
 * @param subject the building or the link that varies, or the two neighbours of a gap; else empty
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
    public enum Kind {
        CASE(new CaseFactor()),
        PERIOD(new PeriodFactor()),
        DAMPERS(new DampersFactor()),
        LINK_STIFFNESS(new LinkStiffnessFactor()),
        LINK_DAMPING(new LinkDampingFactor()),
        GAP(new GapFactor()),
        RECORD(new RecordFactor()),
        SINE_PERIOD(new SinePeriodFactor()),
        AMPLITUDE(new AmplitudeFactor()),
        PGA(new PgaFactor()),
        SCALE(new ScaleFactor()),
        DIRECTION(new DirectionFactor()),
        CONTACT(new ContactFactor()),
        LAW(new LawFactor()),
        RESTITUTION(new RestitutionFactor()),
        STIFFNESS(new StiffnessFactor());

        private final Variable variable;

        Kind(Variable variable) {
            this.variable = variable;
        }
    }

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
        return GapFactor.of(fixed, moving, gaps);
    }

    public static Factor period(String building, List<Double> periods) {
        return PeriodFactor.of(building, periods);
    }

    /** Factors on the constant of every damper of a building. Zero takes them out; their braces stay as they are. */
    public static Factor dampers(String building, List<Double> factors) {
        return DampersFactor.of(building, factors);
    }

    /** A link's stiffnesses in N/m. */
    public static Factor linkStiffness(String link, List<Double> values) {
        return LinkStiffnessFactor.of(link, values);
    }

    /** A link's dashpots in N·s/m. */
    public static Factor linkDamping(String link, List<Double> values) {
        return LinkDampingFactor.of(link, values);
    }

    /** Other designs of the site, each of which must be shaken as the study's base is. */
    public static Factor alternatives(Analysis base, List<Alternative> alternatives) {
        return CaseFactor.of(base, alternatives);
    }

    /** Periods of the sine that shakes the case. */
    public static Factor sinePeriod(Sine stated, List<Double> periods) {
        return SinePeriodFactor.of(stated, periods);
    }

    /** Amplitudes in m/s² of the sine that shakes the case, on which the case's scale still acts. */
    public static Factor amplitude(Sine stated, List<Double> amplitudes) {
        return AmplitudeFactor.of(stated, amplitudes);
    }

    /** Directions in radians. */
    public static Factor direction(List<Double> angles) {
        return DirectionFactor.of(angles);
    }

    /** Factors on the motion, in place of the case's own. */
    public static Factor scale(List<Double> factors) {
        return ScaleFactor.of(factors);
    }

    /** Peaks of the stronger component in m/s². */
    public static Factor pga(List<Double> peaks) {
        return PgaFactor.of(peaks);
    }

    public static Factor restitution(List<Double> values) {
        return RestitutionFactor.of(values);
    }

    /** Stiffnesses in N/m, or in N/m^1.5 for Hertz laws. */
    public static Factor stiffness(List<Double> values, boolean hertzian) {
        return StiffnessFactor.of(values, hertzian);
    }

    public static Factor record(List<Excitation> records) {
        return RecordFactor.of(records);
    }

    /** Whole contacts by name. */
    public static Factor contact(List<String> names, List<Contact> contacts) {
        return ContactFactor.of(names, contacts);
    }

    /** Laws, each with as much of the contact's stiffness and restitution as it can take. */
    public static Factor law(List<Law> laws) {
        return LawFactor.of(laws);
    }

    static Factor numeric(Kind kind, List<String> subject, List<Double> values, BiConsumer<Draft, Double> apply) {
        return new Factor(kind, subject, values, List.of(), false,
                (draft, level) -> apply.accept(draft, values.get(level)));
    }

    static Factor named(Kind kind, List<String> labels, BiConsumer<Draft, Integer> apply) {
        return new Factor(kind, List.of(), List.of(), labels, false, apply);
    }

    static void require(List<Double> values, Predicate<Double> valid, String message) {
        if (!values.stream().allMatch(valid)) {
            throw new IllegalArgumentException(message);
        }
    }

    public int size() {
        return values.size() + labels.size();
    }

    /** What is known of this kind of factor. */
    public Variable variable() {
        return kind.variable;
    }
}
