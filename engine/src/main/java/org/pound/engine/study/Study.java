package org.pound.engine.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.assessment.SteadyResponse;
import org.pound.engine.contact.Buffer;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.GapSetter;
import org.pound.engine.contact.Joint;
import org.pound.engine.contact.Joints;
import org.pound.engine.contact.Law;
import org.pound.engine.contact.StatedGap;
import org.pound.engine.internal.InOrder;
import org.pound.engine.internal.Recent;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.AnalysisException;
import org.pound.engine.solver.JointContact;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Solver;
import org.pound.engine.structure.Site;

/** An analysis and what is varied in it. The last factor changes fastest, and the records are always the last. */
public final class Study {
    /** The most runs in one study. */
    public static final int MOST_RUNS = 1_000_000;
    private static final int SITES_KEPT = 64;
    private static final Set<Factor.Kind> CHOOSING = EnumSet.of(Factor.Kind.CASE, Factor.Kind.CONTACT,
            Factor.Kind.LAW);
    private static final Set<Factor.Kind> OF_THE_CONTACT = EnumSet.range(Factor.Kind.CONTACT, Factor.Kind.STIFFNESS);

    private final Analysis base;
    private final List<StatedGap> gaps;
    private final List<Factor> factors;
    private final List<Integer> orderOfChange;
    private final int size;
    private final Recent<List<Object>, Site> sites = new Recent<>(SITES_KEPT);
    private final GapSetter gapSetter = new GapSetter();

    public Study(Analysis base, List<Factor> factors) {
        this(base, List.of(), factors);
    }

    /** Takes the gaps that the base's site was given. Those that are not varied hold in every run too. */
    public Study(Analysis base, List<StatedGap> gaps, List<Factor> factors) {
        this.base = base;
        this.gaps = List.copyOf(gaps);
        this.factors = factors.stream().sorted(Comparator.comparing(factor -> factor.kind() == Factor.Kind.RECORD))
                .toList();
        double runs = factors.stream().mapToDouble(Factor::size).reduce(1, (a, b) -> a * b);
        requireRuns(runs);
        size = (int) runs;
        if (factors.stream().map(factor -> List.of(factor.kind() == Factor.Kind.PGA ? Factor.Kind.SCALE : factor.kind(),
                Set.copyOf(factor.subject()))).distinct().count() < factors.size()) {
            throw new IllegalArgumentException("a study can vary each thing once, and either scale or pga");
        }
        orderOfChange = IntStream.range(0, factors.size()).boxed()
                .sorted(Comparator.comparing(i -> this.factors.get(i).kind())).toList();
    }

    static void requireRuns(double runs) {
        if (!(runs <= MOST_RUNS)) {
            throw new IllegalArgumentException("the study has " + Figures.of(runs, 9) + " runs or more, above the "
                    + "limit of " + MOST_RUNS + "; take longer steps, or split it");
        }
    }

    /** A run's outcome: its result, or the reason why it has none. Under a varied sine, also its steady part. */
    public record Outcome(Optional<RunResult> result, String failure, Optional<SteadyResponse> steady) {
        public Outcome(Optional<RunResult> result, String failure) {
            this(result, failure, Optional.empty());
        }
    }

    public Analysis base() {
        return base;
    }

    public List<Factor> factors() {
        return factors;
    }

    /** The factors of one kind. */
    public List<Factor> varying(Factor.Kind kind) {
        return factors.stream().filter(factor -> factor.kind() == kind).toList();
    }

    /** Whether a sine is varied, so that each run has a steady response. */
    public boolean variesSine() {
        return !varying(Factor.Kind.SINE_PERIOD).isEmpty() || !varying(Factor.Kind.AMPLITUDE).isEmpty();
    }

    /** The laws that the runs use; none if they have no contact. */
    public List<Law> laws() {
        return choices().flatMap(draft -> draft.law().stream()).distinct().toList();
    }

    /** The general contacts that the runs start from. */
    List<Contact> contacts() {
        return choices().flatMap(draft -> draft.contact().stream()).distinct().toList();
    }

    /** The joints that keep a contact of their own while the study varies the general one. */
    public List<JointContact> unvariedJoints() {
        return factors.stream().anyMatch(factor -> OF_THE_CONTACT.contains(factor.kind()))
                ? choices().flatMap(draft -> draft.soFar().jointContacts().stream()).distinct().toList() : List.of();
    }

    /** The sites that the runs start from: the base's, or that of each case that is compared. */
    public List<Site> sites() {
        return choices().map(draft -> draft.soFar().site()).distinct().toList();
    }

    /** A draft for each case, contact and law. */
    private Stream<Draft> choices() {
        return chosenLevels().stream().map(levels -> draft(levels, CHOOSING));
    }

    private List<int[]> chosenLevels() {
        List<int[]> choices = List.of(levels(0));
        for (int i = 0; i < factors.size(); i++) {
            int index = i;
            if (CHOOSING.contains(factors.get(i).kind())) {
                choices = choices.stream().flatMap(levels -> IntStream.range(0, factors.get(index).size())
                        .mapToObj(level -> with(levels, index, level))).toList();
            }
        }
        return choices;
    }

    private static int[] with(int[] levels, int index, int level) {
        int[] changed = levels.clone();
        changed[index] = level;
        return changed;
    }

    /** The number of runs. */
    public int size() {
        return size;
    }

    /** Each factor's level in a run. Runs and levels count from 0. */
    public int[] levels(int run) {
        int[] levels = new int[factors.size()];
        int rest = run;
        for (int i = levels.length - 1; i >= 0; i--) {
            levels[i] = rest % factors.get(i).size();
            rest /= factors.get(i).size();
        }
        return levels;
    }

    /** A run's analysis. It raises an IllegalArgumentException for a combination that makes no sense. */
    public Analysis analysis(int run) {
        return draft(levels(run), EnumSet.allOf(Factor.Kind.class)).build();
    }

    /** Refuses laws that can never take the contact's stiffness or restitution, and gives this study back. */
    public Study requireLawsToFit() {
        int[] levels = levels(0);
        for (int law = 0; law < factors.size(); law++) {
            for (int level = 0; factors.get(law).kind() == Factor.Kind.LAW && level < factors.get(law)
                    .size(); level++) {
                levels[law] = level;
                Set<Factor.Kind> kinds = EnumSet.of(Factor.Kind.CASE);
                kinds.addAll(OF_THE_CONTACT);
                draft(levels, kinds).requireLawToFit();
            }
        }
        return this;
    }

    /** Refuses a bumper that is thicker than its joint at the narrowest gaps, and gives this study back. */
    public Study requireBumpersToFit() {
        for (int[] levels : chosenLevels()) {
            for (int i = 0; i < factors.size(); i++) {
                List<Double> values = factors.get(i).values();
                levels[i] = factors.get(i).kind() == Factor.Kind.GAP ? values.indexOf(Collections.min(values))
                        : levels[i];
            }
            withBuffers(levels).ifPresent(Study::refuseThickBumpers);
        }
        return this;
    }

    private Optional<Analysis> withBuffers(int[] levels) {
        Set<Factor.Kind> kinds = EnumSet.of(Factor.Kind.GAP, Factor.Kind.CASE);
        kinds.addAll(OF_THE_CONTACT);
        Draft draft = draft(levels, kinds);
        try {
            return Stream.concat(draft.contact().stream(), draft.soFar().jointContacts().stream()
                    .map(JointContact::contact)).anyMatch(contact -> contact.buffer().isPresent())
                    ? Optional.of(draft.build()) : Optional.empty();
        } catch (IllegalArgumentException ownFault) {
            // Such a run is a row with its reason.
            return Optional.empty();
        }
    }

    private static void refuseThickBumpers(Analysis analysis) {
        for (Joint joint : Joints.of(analysis.site())) {
            String first = analysis.site().name(joint.first());
            String second = analysis.site().name(joint.second());
            analysis.contactBetween(first, second).flatMap(Contact::buffer).filter(Buffer.Bottoming.class::isInstance)
                    .map(Buffer.Bottoming.class::cast)
                    .ifPresent(bumper -> bumper.checkFits(first, second, joint.gap()));
        }
    }

    private Draft draft(int[] levels, Set<Factor.Kind> kinds) {
        Draft draft = new Draft(base, gaps, sites, gapSetter);
        for (int i : orderOfChange) {
            if (kinds.contains(factors.get(i).kind())) {
                factors.get(i).apply().accept(draft, levels[i]);
            }
        }
        return draft;
    }

    public Outcome run(Solver solver, int run) {
        try {
            Draft draft = draft(levels(run), EnumSet.allOf(Factor.Kind.class));
            Analysis analysis = draft.build();
            RunResult result = solver.run(analysis, draft.sine().isPresent(),
                    share -> !Thread.currentThread().isInterrupted());
            return new Outcome(Optional.of(result), "",
                    draft.sine().map(sine -> SteadyResponse.of(analysis, result, sine.amplitude(), sine.period())));
        } catch (AnalysisException | IllegalArgumentException e) {
            return new Outcome(Optional.empty(), String.valueOf(e.getMessage()));
        }
    }

    /**
     * Does the runs from one number up to another, and hands on what is kept of each, in order and on the calling
     * thread. An exception from the receiver stops the study.
     */
    public <T> void run(int from, int to, int threads, BiFunction<Integer, Outcome, T> keep, Consumer<T> receiver) {
        run(new Solver(), from, to, threads, keep, receiver);
    }

    /** The same with a given solver, such as a {@link Solver#brief} one. */
    public <T> void run(Solver solver, int from, int to, int threads, BiFunction<Integer, Outcome, T> keep,
            Consumer<T> receiver) {
        InOrder.run(from, to, threads, run -> keep.apply(run, run(solver, run)), receiver);
    }
}
