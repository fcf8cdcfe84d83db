package org.pound.results.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pound.engine.contact.Contact;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Histories;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.JointContact;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Shaking;
import org.pound.engine.solver.Thinning;
import org.pound.results.sheet.Units;

/**
 * One case that was run, with all that its views show.
 *
 * @param earthquake the motion in a few words; empty for free vibration
 * @param contact that of every joint but those in {@code jointContacts}
 * @param ground the motion's components as they were applied, scale included
 * @param shapes in the order of the result's buildings
 */
public record CaseResult(String name, String earthquake, Optional<Contact> contact, List<JointContact> jointContacts,
        RunResult result, List<Accelerogram> ground, List<BuildingShape> shapes) {
    public CaseResult {
        jointContacts = List.copyOf(jointContacts);
        ground = List.copyOf(ground);
        shapes = List.copyOf(shapes);
    }

    /** Takes what the model warned of, such as a doubtful record, to stand beside the run's own warnings. */
    public static CaseResult of(String name, String earthquake, Analysis analysis, RunResult result,
            List<String> modelWarnings) {
        return new CaseResult(name, earthquake, analysis.contact(), analysis.jointContacts(),
                new RunResult(result.duration(), result.buildings(), result.joints(), result.impacts(),
                        result.energy(), warnings(result, modelWarnings), result.histories(), result.devices(),
                        result.struckColumns(), result.instability()),
                analysis.shaking().map(CaseResult::components).orElse(List.of()),
                analysis.site().buildings().stream().map(BuildingShape::of).toList());
    }

    /** All that a run warns of, the dangerous kind of impact first. */
    public static List<String> warnings(RunResult result, List<String> modelWarnings) {
        return Stream.of(new ColumnStrikes(result.impacts()).warnings(), modelWarnings, result.warnings())
                .flatMap(List::stream).distinct().toList();
    }

    private static List<Accelerogram> components(Shaking shaking) {
        return Stream.concat(Stream.of(shaking.first()), shaking.second().stream())
                .map(component -> component.scaled(shaking.scale())).toList();
    }

    /** Whether all these impacts have a force, which those under the impulse law have not. */
    public static boolean haveForces(List<Impact> impacts) {
        return impacts.stream().allMatch(impact -> impact.peakForce().isPresent());
    }

    /** Orders these impacts by force, or by impulse if any has no force. */
    public static Comparator<Impact> byStrength(List<Impact> impacts) {
        return haveForces(impacts) ? Comparator.comparingDouble(impact -> impact.peakForce().orElseThrow())
                : Comparator.comparingDouble(Impact::impulse);
    }

    /** The impact with the largest force, or if any has no force the largest impulse. */
    public static Optional<Impact> hardest(List<Impact> impacts) {
        return impacts.stream().max(byStrength(impacts));
    }

    /** An impact's force in words, or its impulse where it has no force. */
    public static String strength(Impact impact, Units units) {
        return impact.peakForce().isPresent() ? units.force(impact.peakForce().getAsDouble())
                : units.prefixed(impact.impulse(), "N*s");
    }

    /** Whether there are impacts that take no time, and so are missing from the accelerations. */
    public boolean accelerationsOmitImpacts() {
        return !haveForces(result.impacts());
    }

    /** The contact at a joint: its own, or else the general one. */
    public Optional<Contact> contactBetween(String first, String second) {
        return jointContacts.stream().filter(own -> own.between(first, second)).map(JointContact::contact).findFirst()
                .or(() -> contact);
    }

    boolean hasImpulseLaw(String first, String second) {
        return contactBetween(first, second).filter(own -> !own.law().hasStiffness()).isPresent();
    }

    /** Whether the buildings strike each other, or would if the case let them. */
    public boolean collides() {
        return !result.impacts().isEmpty() || result.joints().stream().anyMatch(JointTable::isShort);
    }

    /** Whether a storey became unstable, so that the run ended early. */
    public boolean unstable() {
        return result.instability().isPresent();
    }

    /** What was left out of the histories, if they were kept and anything was. */
    public Optional<Thinning> thinning() {
        return result.histories().flatMap(Histories::thinning);
    }

    public List<Impact> impactsAt(String first, String second) {
        return result.impacts().stream()
                .filter(impact -> impact.first().equals(first) && impact.second().equals(second)).toList();
    }
}
