package org.pound.results.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pound.engine.contact.Buffer;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Loss;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.JointResult;
import org.pound.results.sheet.Units;

/** A case's contacts in words, with the stiffnesses that its joints had. */
final class ContactWords {
    /** A site with more stiffnesses than this shows their range. */
    private static final int MOST_STIFFNESSES = 3;

    private ContactWords() {
    }

    /** By their headings: the general contact, and then each joint's own. */
    static Map<String, String> of(CaseResult run, Units units) {
        Map<String, String> rows = new LinkedHashMap<>();
        Predicate<JointResult> general = joint -> run.jointContacts().stream()
                .noneMatch(own -> own.between(joint.first(), joint.second()));
        rows.put("Contact", run.contact().map(contact -> describe(contact, run, general, units)).orElse("none"));
        run.jointContacts().forEach(own -> rows.put("But between " + own.first() + " and " + own.second(),
                describe(own.contact(), run, joint -> own.between(joint.first(), joint.second()), units)));
        return rows;
    }

    private static String describe(Contact contact, CaseResult run, Predicate<JointResult> where, Units units) {
        List<String> all = run.result().joints().stream().filter(where)
                .flatMapToDouble(joint -> joint.stiffness().stream()).sorted()
                .mapToObj(value -> units.stiffness(contact.law(), value)).distinct().toList();
        String stiffness = all.size() > MOST_STIFFNESSES ? all.get(0) + " to " + all.get(all.size() - 1)
                : String.join(", ", all);
        return "law " + contact.law().keyword()
                + (stiffness.isEmpty() ? "" : ", stiffness " + stiffness
                        + (contact.stiffness().isEmpty() ? " (chosen by Pound)" : ""))
                + contact.buffer().map(buffer -> describe(buffer, units)).orElse("")
                + contact.loss().map(loss -> ", " + describe(loss, units)).orElse(contact.law().hasRestitution()
                        ? ", restitution " + Figures.of(contact.restitution()) : "")
                + (contact.calibrated() ? ", calibrated" : "")
                + (contact.friction() > 0 ? ", friction " + Figures.of(contact.friction()) : "");
    }

    private static String describe(Buffer buffer, Units units) {
        return buffer instanceof Buffer.Bottoming bumper ? " until " + units.length(bumper.depth()) + ", then "
                + units.prefixed(bumper.stiffness(), "N/m")
                : ", crushing at " + units.force(((Buffer.Crushing) buffer).force());
    }

    private static String describe(Loss loss, Units units) {
        if (loss instanceof Loss.Ratio stated) {
            return "damping " + Figures.of(100 * stated.ratio(), 4) + " %";
        }
        if (loss instanceof Loss.Dashpot stated) {
            return "dashpot " + units.of(stated.coefficient() / 1000, "kN*s/m", 6);
        }
        Loss.BySpeed table = (Loss.BySpeed) loss;
        return IntStream.range(0, table.speeds().size()).mapToObj(i -> Figures.of(table.restitutions().get(i)) + " at "
                + units.of(table.speeds().get(i), "m/s", 4)).collect(Collectors.joining(", ", "restitution ", ""));
    }
}
