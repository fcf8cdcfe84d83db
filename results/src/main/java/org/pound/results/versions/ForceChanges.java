package org.pound.results.versions;

import com.google.gson.annotations.SerializedName;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.JointResult;
import org.pound.results.run.CaseResult;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Units;

/** The impacts at each joint of each case, in two versions. */
final class ForceChanges {
    private final List<Pair<Blows>> joints;

    private record Blows(CaseResult run, JointResult joint, List<Impact> impacts) {
        String place() {
            return joint.first() + " and " + joint.second();
        }

        /** NaN under the impulse law, which has no force. */
        double force() {
            return impacts.stream().mapToDouble(impact -> impact.peakForce().orElse(Double.NaN)).max().orElse(0);
        }

        double impulse() {
            return impacts.stream().mapToDouble(Impact::impulse).max().orElse(0);
        }

        /** With no contact the buildings pass through each other, so no count of impacts says anything. */
        boolean modelled() {
            return run.contact().isPresent();
        }

        Cell cell(double value) {
            return modelled() ? Cell.of(value / 1000) : Cell.NONE;
        }

        Cell count() {
            return run.unstable() ? Cell.alarm(impacts.size() + ", then unstable")
                    : modelled() ? Cell.fixed(impacts.size(), 0) : Cell.of("no contact");
        }

        String inWords(Units units) {
            return CaseResult.hardest(impacts).map(impact -> CaseResult.strength(impact, units))
                    .orElse(modelled() ? "none" : "not modelled");
        }

        BlowKeys keys() {
            return new BlowKeys(joint.gap(), run.unstable() ? Double.NaN : joint.requiredGap(), modelled(),
                    impacts.size(),
                    modelled() ? force() : Double.NaN, modelled() ? impulse() : Double.NaN);
        }
    }

    ForceChanges(Version before, Version now) {
        joints = Pair.matched(blows(before), blows(now));
    }

    private static Map<List<Object>, Blows> blows(Version version) {
        Map<List<Object>, Blows> found = new LinkedHashMap<>();
        version.results().cases().forEach(run -> run.result().joints().forEach(joint -> found.put(
                List.of(run.name(), Stream.of(joint.first(), joint.second()).sorted().toList()),
                new Blows(run, joint, run.impactsAt(joint.first(), joint.second())))));
        return found;
    }

    /** A sentence on the joint with the hardest impact of either version: by force, or else by impulse. */
    Optional<String> hardest(Units units) {
        Comparator<Blows> strength = Comparator.comparingDouble((Blows blows) -> Double.isNaN(blows.force()) ? 0
                : blows.force()).thenComparingDouble(Blows::impulse);
        return joints.stream().filter(pair -> pair.now().isPresent())
                .filter(pair -> sides(pair).anyMatch(blows -> !blows.impacts().isEmpty()))
                .max(Comparator.comparing(pair -> sides(pair).max(strength).orElseThrow(), strength))
                .map(pair -> "In case " + pair.either().run().name() + ", the hardest impact between "
                        + pair.either().place() + " " + (pair.inBoth() ? pair.inWords(blows -> blows.inWords(units))
                                : "is " + pair.either().inWords(units) + ", with nothing to compare") + ".");
    }

    private static Stream<Blows> sides(Pair<Blows> pair) {
        return Stream.concat(pair.before().stream(), pair.now().stream());
    }

    List<Table> table() {
        Table.Builder table = Table.of("Forces, at their peak in each case as it is applied", "Case", "Joint", "When",
                "Impacts", "Force (kN)", "Impulse (kN*s)");
        joints.forEach(pair -> pair.rows((when, blows) -> table.row(pair.either().run().name(), pair.either().place(),
                when, blows.map(Blows::count).orElse(Cell.of("absent")),
                blows.map(own -> own.cell(own.force())).orElse(Cell.NONE),
                blows.map(own -> own.cell(own.impulse())).orElse(Cell.NONE))));
        return table.unlessEmpty();
    }

    /** One joint of one case in JSON. */
    record Keys(@SerializedName("case") String run, List<String> between, Optional<BlowKeys> before,
            Optional<BlowKeys> after) {
    }

    record BlowKeys(double gap_m, double required_gap_m, boolean has_contact, int impacts, double peak_force_N,
            double peak_impulse_Ns) {
    }

    List<Keys> keys() {
        return joints.stream().map(pair -> new Keys(pair.either().run().name(),
                List.of(pair.either().joint().first(), pair.either().joint().second()),
                pair.before().map(Blows::keys), pair.now().map(Blows::keys))).toList();
    }
}
