package org.pound.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.GapSetter;
import org.pound.engine.contact.Law;
import org.pound.engine.contact.StatedGap;
import org.pound.engine.internal.Recent;
import org.pound.engine.motion.Motions;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Shaking;
import org.pound.engine.structure.Link;
import org.pound.engine.structure.Site;

/** One run's analysis while a study's factors change it. */
public final class Draft {
    private final Recent<List<Object>, Site> sites;
    private final GapSetter gapSetter;
    private final List<Object> siteChanges = new ArrayList<>();
    private final List<StatedGap> gaps;
    private boolean gapsVaried;
    private Optional<Sine> sine = Optional.empty();
    private Analysis analysis;
    private Optional<Law> law = Optional.empty();
    private OptionalDouble restitution = OptionalDouble.empty();
    private OptionalDouble stiffness = OptionalDouble.empty();

    Draft(Analysis base, List<StatedGap> stated, Recent<List<Object>, Site> sites, GapSetter gapSetter) {
        this.analysis = base;
        gaps = new ArrayList<>(stated);
        this.sites = sites;
        this.gapSetter = gapSetter;
    }

    /** Comes before every other change. */
    void startFrom(Alternative alternative) {
        analysis = alternative.analysis();
        siteChanges.add(alternative.name());
        gaps.clear();
        gaps.addAll(alternative.gaps());
    }

    /** The analysis with the changes so far, but for those to gaps and to the figures of its contact. */
    Analysis soFar() {
        return analysis;
    }

    /** A run that is without the link stays as it is. */
    void changeLink(String name, List<Object> key, UnaryOperator<Link> change) {
        changeSite(key, site -> new Site(site.buildings(), site.walls(),
                site.links().stream().map(link -> link.name().equals(name) ? change.apply(link) : link).toList()));
    }

    void setGap(String fixed, String moving, double gap) {
        StatedGap varied = new StatedGap(fixed, moving, gap);
        gaps.removeIf(varied::sameJoint);
        gaps.add(varied);
        gapsVaried = true;
    }

    /** Runs with the same changes share one site, and so its modes and joints. */
    void changeSite(List<Object> key, UnaryOperator<Site> change) {
        siteChanges.add(key);
        analysis = analysis.withSite(sites.get(List.copyOf(siteChanges), () -> change.apply(analysis.site())));
    }

    void shake(UnaryOperator<Shaking> change) {
        analysis = analysis.withShaking(change.apply(analysis.shaking()
                .orElseThrow(() -> new IllegalArgumentException("the case has no earthquake to vary"))));
    }

    /** Shakes the site by the stated sine with this change and any earlier one. */
    void changeSine(Sine stated, UnaryOperator<Sine> change) {
        Sine changed = change.apply(sine.orElse(stated));
        sine = Optional.of(changed);
        shake(old -> new Shaking(Motions.harmonic(changed.amplitude(), changed.period(), changed.duration()),
                Optional.empty(), old.scale(), old.direction(), old.lags()));
    }

    /** The sine that shakes the site, if the study varies one. */
    Optional<Sine> sine() {
        return sine;
    }

    void setContact(Contact contact) {
        analysis = analysis.withContact(Optional.of(contact));
    }

    void setLaw(Law other) {
        law = Optional.of(other);
    }

    void setRestitution(double value) {
        restitution = OptionalDouble.of(value);
    }

    void setStiffness(double value) {
        stiffness = OptionalDouble.of(value);
    }

    /** The run's general contact, before any change to its law or its figures. */
    Optional<Contact> contact() {
        return analysis.contact();
    }

    /** The law of the run's contact, if it has one. */
    Optional<Law> law() {
        return analysis.contact().map(contact -> law.orElse(contact.law()));
    }

    /** Gives the contact that is varied, if the law can take its stiffness and restitution. */
    Contact requireLawToFit() {
        Contact base = analysis.contact()
                .orElseThrow(() -> new IllegalArgumentException("the case has no contact to vary"));
        Law chosen = law.orElse(base.law());
        if (chosen.hasBuffer() && chosen != base.law()) {
            throw new IllegalArgumentException("law " + chosen.keyword() + " needs figures that law "
                    + base.law().keyword() + " lacks; write a contact for each, and vary contact");
        }
        if (chosen.hasStiffness() && stiffness.isEmpty() && base.stiffness().isPresent()
                && chosen.hertzian() != base.law().hertzian()) {
            throw new IllegalArgumentException("law " + chosen.keyword() + " cannot take a stiffness meant for law "
                    + base.law().keyword() + ", whose unit differs; write a contact for each, and vary contact");
        }
        if (base.loss().isPresent() && restitution.isPresent()) {
            throw new IllegalArgumentException(RestitutionFactor.REPLACES_A_LOSS);
        }
        if (base.statesDamping() && chosen.hasRestitution() && !chosen.hasDashpot()) {
            throw new IllegalArgumentException("law " + chosen.keyword() + " has no dashpot to take the contact's "
                    + "damping; write a contact for each law, and vary contact");
        }
        if (chosen.hasRestitution() && !base.law().hasRestitution() && restitution.isEmpty()) {
            throw new IllegalArgumentException("law " + chosen.keyword() + " needs a restitution, which the case's "
                    + "contact lacks; vary restitution too");
        }
        return base;
    }

    Analysis build() {
        if (gapsVaried) {
            changeSite(List.copyOf(gaps), site -> gapSetter.withAll(site, gaps));
        }
        if (law.isEmpty() && restitution.isEmpty() && stiffness.isEmpty()) {
            return analysis;
        }
        Contact base = requireLawToFit();
        Law chosen = law.orElse(base.law());
        OptionalDouble spring = stiffness.isPresent() ? stiffness : base.stiffness();
        return analysis.withContact(Optional.of(new Contact(chosen, chosen.hasStiffness() ? spring
                : OptionalDouble.empty(),
                chosen.hasRestitution() ? restitution.orElse(base.restitution()) : 1,
                base.calibrated() && chosen.hasDamper(), base.friction(),
                base.loss().filter(loss -> chosen.hasRestitution()), base.buffer().filter(any -> chosen.hasBuffer()))));
    }
}
