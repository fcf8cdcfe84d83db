package org.pound.engine.risk;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pound.engine.contact.Joint;
import org.pound.engine.geometry.Face;
import org.pound.engine.geometry.Patch;
import org.pound.engine.geometry.Point;
import org.pound.engine.structure.Site;

/** The chances at one joint, from the results of all of a {@link Risk}'s trials. */
public final class RiskEstimate {
    /** Metres: the range in which the gap for a target is looked for. A joint below the first touches at rest. */
    private static final double NARROWEST = 1e-4;
    private static final double WIDEST = 20;
    private static final int HALVINGS = 40;
    /** The sine of the largest angle at which a joint still opens along x. */
    private static final double ALONG_X = 0.02;
    /** The sine from which a side faces another way, and the metres within which it matters. */
    private static final double TURNED = 0.5;
    private static final double NEAR = 1;

    private final Risk risk;
    private final List<double[]> results;
    private final int joint;
    private final int[] trials;
    private final double[][] gaps;
    private final double[] rungs;
    private final Band band;
    private final Optional<String> doubt;

    /**
     * A chance, or why there is none.
     *
     * @param reason a clause; empty with a chance
     * @param atMost without a chance, a bound on it where no trial had the event: that of the strongest shaking tried
     */
    public record Finding(Optional<Chance> chance, String reason, OptionalDouble atMost) {
        static Finding none(String reason) {
            return new Finding(Optional.empty(), reason, OptionalDouble.empty());
        }
    }

    private RiskEstimate(Risk risk, List<double[]> results, int joint, double[][] gaps, Band band) {
        this.risk = risk;
        this.results = results;
        this.joint = joint;
        this.gaps = gaps;
        this.band = band;
        trials = risk.trialsOf(joint).toArray();
        rungs = risk.intensities().stream().mapToDouble(Double::doubleValue).toArray();
        doubt = doubt();
    }

    /** One for each joint. */
    public static List<RiskEstimate> of(Risk risk, List<double[]> results) {
        double[][] gaps = risk.gaps();
        Band band = new Band(risk.question().hazard(), risk.question().records().size());
        return IntStream.range(0, risk.joints().size())
                .mapToObj(joint -> new RiskEstimate(risk, results, joint, gaps, band)).toList();
    }

    public List<String> between() {
        Site site = risk.question().base().site();
        return List.of(site.name(own().first()), site.name(own().second()));
    }

    private Joint own() {
        return risk.joints().get(joint);
    }

    /** As it is stated. */
    public double gap() {
        return own().gap();
    }

    private Optional<String> doubt() {
        Site site = risk.question().base().site();
        return IntStream.of(own().first(), own().second()).mapToObj(site::building).flatMap(Optional::stream)
                .filter(building -> building.planar() && Math.abs(own().direction().y()) > ALONG_X).findFirst()
                .map(building -> building.name() + " is planar and cannot move along y, which would close this joint; "
                        + "remove its 'planar'");
    }

    /** Whether the joint turns a corner, as a moat does, so that no one direction of shaking lies across it all. */
    public boolean turns() {
        Point across = own().direction();
        return own().levels().stream().flatMap(level -> level.patches().stream()).map(Patch::closest)
                .anyMatch(face -> face.kind() == Face.Kind.FLUSH && face.distance() < NEAR
                        && Math.abs(face.normal().cross(across)) > TURNED);
    }

    /** The chance of contact, with any uncertainty of the gap. */
    public Finding contact() {
        if (Arrays.stream(gaps).anyMatch(sample -> sample[joint] < NARROWEST)) {
            return Finding.none("they touch at rest, so that any shaking presses them together; ask for a limit");
        }
        return finding(0, trial -> gaps[risk.sample(trial)][joint]);
    }

    /** The intensity of first contact in each trial; infinite where there was none. */
    public double[] firstContacts() {
        return firsts(0, trial -> gaps[risk.sample(trial)][joint]);
    }

    /** The chance of contact, were the gap exactly this. */
    public Finding contactAt(double gap) {
        return finding(0, trial -> gap);
    }

    /** The chance of the harm that one of the question's limits describes. */
    public Finding harm(int limit) {
        Limit asked = risk.question().limits().get(limit);
        return asked.doubt(risk.question().base(), own()).map(Finding::none)
                .orElseGet(() -> finding(limit + 1, trial -> asked.value()));
    }

    /** The number of its trials in which a storey fell. */
    public int fallen() {
        return (int) Arrays.stream(trials)
                .filter(trial -> Double.isInfinite(results.get(trial)[risk.place(rungs.length - 1, joint, 0)])).count();
    }

    /** The least gap at which the chance of contact is no more than a target, if the trials show one. */
    public OptionalDouble gapFor(double target) {
        double low = NARROWEST;
        double high = WIDEST;
        for (int i = 0; doubt.isEmpty() && i < HALVINGS; i++) {
            double gap = Math.sqrt(low * high);
            if (probability(gap).orElseGet(() -> mostlyClosed(gap) ? 1 : 0) > target) {
                low = gap;
            } else {
                high = gap;
            }
        }
        return doubt.isEmpty() && high < WIDEST && probability(low).isPresent() && probability(high).isPresent()
                ? OptionalDouble.of(high) : OptionalDouble.empty();
    }

    private boolean mostlyClosed(double gap) {
        return 2 * Arrays.stream(firsts(0, trial -> gap)).filter(Double::isFinite).count() > trials.length;
    }

    private OptionalDouble probability(double gap) {
        try {
            return OptionalDouble.of(HazardCurve.chance(risk.question().hazard().exceedance(fit(0, trial -> gap))
                    .rate(), risk.question().years()));
        } catch (IllegalArgumentException noFit) {
            return OptionalDouble.empty();
        }
    }

    private Finding finding(int response, IntToDoubleFunction threshold) {
        if (doubt.isPresent()) {
            return Finding.none(doubt.get());
        }
        try {
            return new Finding(Optional.of(Chance.of(fit(response, threshold), risk, band)), "",
                    OptionalDouble.empty());
        } catch (IllegalArgumentException noFit) {
            RiskQuestion question = risk.question();
            return new Finding(Optional.empty(), String.valueOf(noFit.getMessage()),
                    Arrays.stream(firsts(response, threshold)).anyMatch(Double::isFinite) ? OptionalDouble.empty()
                            : OptionalDouble.of(HazardCurve.chance(question.hazard().rate(ceiling(response)),
                                    question.years())));
        }
    }

    private double ceiling(int response) {
        return response == 0 && risk.proportional() ? 1e3 * risk.question().hazard().last() : rungs[rungs.length - 1];
    }

    private Fragility fit(int response, IntToDoubleFunction threshold) {
        if (risk.question().stripes().isEmpty()) {
            return Fragility.ofFirsts(firsts(response, threshold), ceiling(response));
        }
        return Fragility.ofStripes(IntStream.range(0, rungs.length).mapToObj(rung -> new Fragility.Stripe(rungs[rung],
                (int) Arrays.stream(trials).filter(trial -> results.get(trial)[risk.place(rung, joint, response)]
                        > threshold.applyAsDouble(trial)).count(), trials.length)).toList());
    }

    private double[] firsts(int response, IntToDoubleFunction threshold) {
        return Arrays.stream(trials).mapToDouble(trial -> first(trial, response, threshold.applyAsDouble(trial)))
                .map(first -> first <= ceiling(response) ? first : Double.POSITIVE_INFINITY).toArray();
    }

    /** Where a response first passes a threshold, on straight lines through the rungs. A blow starts with contact. */
    private double first(int trial, int response, double threshold) {
        double[] result = results.get(trial);
        if (response == 0 && risk.proportional()) {
            return rungs[0] * threshold / result[risk.place(0, joint, 0)];
        }
        double lower = 0;
        double before = 0;
        for (int rung = 0; rung < rungs.length; rung++) {
            double value = result[risk.place(rung, joint, response)];
            if (value > threshold) {
                if (before == 0 && response > 0
                        && risk.question().limits().get(response - 1).kind() != Limit.Kind.DRIFT) {
                    double touch = first(trial, 0, gaps[risk.sample(trial)][joint]);
                    lower = touch < rungs[rung] ? Math.max(lower, touch) : lower;
                }
                // All that is known of a fall is that it came between two rungs.
                double share = Double.isInfinite(value) ? 0.5 : (threshold - before) / (value - before);
                return lower + share * (rungs[rung] - lower);
            }
            lower = rungs[rung];
            before = value;
        }
        return Double.POSITIVE_INFINITY;
    }
}
