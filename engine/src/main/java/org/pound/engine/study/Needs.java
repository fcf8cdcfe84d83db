package org.pound.engine.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pound.engine.contact.Joints;
import org.pound.engine.contact.Law;
import org.pound.engine.solver.JointContact;
import org.pound.engine.structure.Site;

/** What several factors need of their case. Each gives the words for what is lacking. */
final class Needs {
    private Needs() {
    }

    static Optional<String> shaking(Study study, String base) {
        return unless(study.base().shaking().isPresent(), base + " has no earthquake; give it one");
    }

    /** For a factor that changes the case's own earthquake, which is its subject. */
    static Optional<String> ownMotion(Factor factor, Study study, String base) {
        return shaking(study, base).or(() -> unless(study.varying(Factor.Kind.RECORD).isEmpty(),
                "the records take the place of earthquake " + factor.subject().get(0) + "; vary it or them"));
    }

    static Optional<String> contact(Study study, String base) {
        return unless(!study.laws().isEmpty(), base + " has no contact; give it one, or vary contact")
                .or(() -> generalJoint(study, base));
    }

    /** A study varies the general contact, which some joint must therefore have. */
    static Optional<String> generalJoint(Study study, String base) {
        Site site = study.base().site();
        List<JointContact> own = study.base().jointContacts();
        return unless(own.isEmpty() || Joints.of(site).stream().anyMatch(joint -> own.stream()
                .noneMatch(each -> each.between(site.name(joint.first()), site.name(joint.second())))),
                "every joint of " + base + " has a contact of its own, and a study varies only the general one; "
                        + "leave a joint to that");
    }

    static Optional<String> lawWith(String property, Predicate<Law> has, Study study, String base) {
        List<Law> laws = study.laws();
        return contact(study, base).or(() -> unless(laws.stream().anyMatch(has),
                "law " + laws.get(0).keyword() + " has no " + property + " to vary; choose another contact"));
    }

    static Optional<String> link(String name, Study study, String base) {
        return unless(study.sites().stream().flatMap(site -> site.links().stream())
                .anyMatch(link -> link.name().equals(name)), base + " is without link " + name + "; leave it in");
    }

    static Optional<String> unless(boolean met, String fault) {
        return met ? Optional.empty() : Optional.of(fault);
    }
}
