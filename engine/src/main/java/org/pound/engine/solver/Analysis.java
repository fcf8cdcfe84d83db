package org.pound.engine.solver;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.pound.engine.contact.Contact;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;

/**
 * Everything that one run needs.
 *
 * @param shaking the ground motion, or none for free vibration
 * @param contact how slabs meet, or none to let them swing through each other
 * @param duration in seconds; with none, that of the shaking
 * @param jointContacts the joints that have a contact of their own
 */
public record Analysis(Site site, Optional<Shaking> shaking, Optional<Contact> contact, OptionalDouble duration,
        Integrator integrator, List<InitialState> initialStates, List<JointContact> jointContacts) {
    /** The longest analysis in seconds. */
    public static final double LONGEST = 7200;

    public Analysis {
        initialStates = List.copyOf(initialStates);
        jointContacts = List.copyOf(jointContacts);
        if (site.buildings().isEmpty()) {
            throw new IllegalArgumentException("there is no building to analyse");
        }
        if (shaking.isEmpty() && duration.isEmpty()) {
            throw new IllegalArgumentException("a case with no earthquake needs a duration");
        }
        double seconds = duration.orElseGet(() -> shaking.orElseThrow().duration());
        if (!(seconds > 0 && seconds <= LONGEST)) {
            throw new IllegalArgumentException("a case must last more than 0 s and at most 7200 s");
        }
        shaking.ifPresent(motion -> motion.lags().keySet().forEach(name -> building(site, name)));
        initialStates.forEach(state -> check(state, building(site, state.building())));
        check(jointContacts, site, contact.isPresent());
    }

    /** An analysis with the same contact at every joint. */
    public Analysis(Site site, Optional<Shaking> shaking, Optional<Contact> contact, OptionalDouble duration,
            Integrator integrator, List<InitialState> initialStates) {
        this(site, shaking, contact, duration, integrator, initialStates, List.of());
    }

    /** A site that starts at rest and is shaken for as long as the motion lasts. */
    public static Analysis of(Site site, Shaking shaking, Optional<Contact> contact) {
        return new Analysis(site, Optional.of(shaking), contact, OptionalDouble.empty(), Integrator.AUTOMATIC,
                List.of());
    }

    /** How long the run lasts. */
    public double seconds() {
        return duration.orElseGet(() -> shaking.orElseThrow().duration());
    }

    /** The contact at the joint between two neighbours: its own, or else the general one. */
    public Optional<Contact> contactBetween(String first, String second) {
        return jointContacts.stream().filter(own -> own.between(first, second)).map(JointContact::contact).findFirst()
                .or(() -> contact);
    }

    public Analysis withSite(Site other) {
        return new Analysis(other, shaking, contact, duration, integrator, initialStates, jointContacts);
    }

    public Analysis withShaking(Shaking other) {
        return new Analysis(site, Optional.of(other), contact, duration, integrator, initialStates, jointContacts);
    }

    /** With another general contact. Joints keep their own, unless there is to be none at all. */
    public Analysis withContact(Optional<Contact> other) {
        return new Analysis(site, shaking, other, duration, integrator, initialStates,
                other.isPresent() ? jointContacts : List.of());
    }

    public Analysis withJointContacts(List<JointContact> others) {
        return new Analysis(site, shaking, contact, duration, integrator, initialStates, others);
    }

    public Analysis withIntegrator(Integrator other) {
        return new Analysis(site, shaking, contact, duration, other, initialStates, jointContacts);
    }

    private static Building building(Site site, String name) {
        return site.building(site.indexOf(name))
                .orElseThrow(() -> new IllegalArgumentException(name + " is a wall, which moves with the ground"));
    }

    private static void check(List<JointContact> jointContacts, Site site, boolean general) {
        Set<Set<Integer>> pairs = new HashSet<>();
        for (JointContact own : jointContacts) {
            int first = site.indexOf(own.first());
            int second = site.indexOf(own.second());
            if (!general) {
                throw new IllegalArgumentException("a joint has a contact of its own, so the other joints need one "
                        + "too; name a general contact");
            }
            if (first == second || Math.min(first, second) >= site.buildings().size()) {
                throw new IllegalArgumentException("there is no joint between " + own.first() + " and " + own.second()
                        + "; name a building and its neighbour");
            }
            if (!pairs.add(Set.of(first, second))) {
                throw new IllegalArgumentException("the joint between " + own.first() + " and " + own.second()
                        + " has two contacts; remove one");
            }
        }
    }

    private static void check(InitialState state, Building building) {
        if (state.floor() < 1 || state.floor() > building.floors().size()) {
            throw new IllegalArgumentException("building " + building.name() + " has no floor " + state.floor());
        }
        for (SlabMotion motion : List.of(state.displacement(), state.velocity())) {
            if (!(Math.abs(motion.u()) + Math.abs(motion.v()) + Math.abs(motion.rotation()) <= 1e3)) {
                throw new IllegalArgumentException("an initial displacement or velocity is too large; check its unit");
            }
            if (building.planar() && (motion.v() != 0 || motion.rotation() != 0)) {
                throw new IllegalArgumentException("building " + building.name() + " is planar and moves along x only");
            }
        }
    }
}
