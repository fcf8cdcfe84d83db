package org.pound.engine.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pound.engine.contact.Buffer;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Joint;
import org.pound.engine.contact.Joints;
import org.pound.engine.geometry.Point;
import org.pound.engine.structure.Bearing;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Foundation;
import org.pound.engine.structure.Link;
import org.pound.engine.structure.Member;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.Soil;
import org.pound.engine.structure.Yield;

/** Fits a {@link RandomSite} with seeded isolators, dampers, links, buffers, P-delta, degrading storeys and soil. */
final class RandomParts {
    private final Random random;

    RandomParts(long seed) {
        random = new Random(new SplittableRandom(~seed).nextLong());
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    Analysis added(Analysis bare) {
        List<Building> buildings = bare.site().buildings().stream().map(this::fitted).toList();
        Site site = new Site(buildings, bare.site().walls(), IntStream.range(1, buildings.size())
                .mapToObj(i -> link(buildings.get(i - 1), buildings.get(i))).flatMap(Optional::stream).toList());
        return bare.withSite(site).withJointContacts(Joints.of(site).stream().filter(joint -> oneIn(2))
                .map(joint -> new JointContact(site.name(joint.first()), site.name(joint.second()), buffer(joint)))
                .toList());
    }

    private Contact buffer(Joint joint) {
        double stiffness = between(2e7, 4e8);
        return Contact.of(stiffness, joint.gap() > 5e-4 && oneIn(2)
                ? new Buffer.Bottoming(between(0.1, 1) * Math.min(0.01, joint.gap()), 20 * stiffness)
                : new Buffer.Crushing(between(1e5, 8e5))).withFriction(oneIn(3) ? 0.4 : 0);
    }

    private Optional<Link> link(Building first, Building second) {
        if (Math.abs(first.elevation(1) - second.elevation(1)) > 1e-3 || oneIn(4)) {
            return Optional.empty();
        }
        Point from = first.floor(1).outline().outer().corners().get(0);
        Point to = second.floor(1).outline().outer().corners().get(1);
        return from.distance(to) < 0.1 ? Optional.empty() : Optional.of(new Link("to " + second.name(), first.name(),
                second.name(), first.elevation(1), from, to, oneIn(4) ? 1e9 : between(0, 2e7), between(0, 2e6)));
    }

    private Building fitted(Building bare) {
        Floor typical = bare.floor(1);
        OptionalDouble unloading = oneIn(3) ? OptionalDouble.empty() : OptionalDouble.of(oneIn(3) ? 0 : between(0, 1));
        Optional<Yield> limit = Optional.of(new Yield(typical.mass() * between(0.3, 1), between(0, 0.1), unloading))
                .filter(any -> oneIn(2));
        List<Member> members = new ArrayList<>();
        typical.members().stream().map(Member.Spring.class::cast).forEach(
                old -> members.add(new Member.Spring(old.at(), old.along(), old.across(), 0, limit)));
        List<Point> places = typical.members().stream().map(spring -> ((Member.Spring) spring).at()).toList();
        if (oneIn(2)) {
            members.add(oneIn(2) ? new Member.Damper(places.get(0), between(0, 7), between(1e5, 5e6))
                    : new Member.Damper(places.get(1), between(0, 7), between(1e5, 1e6), between(0.2, 1.5),
                            OptionalDouble.of(between(2e7, 3e8))));
        }
        List<Floor> floors = new ArrayList<>(Collections.nCopies(bare.floors().size(),
                new Floor(typical.height(), typical.mass(), typical.outline(), members)));
        if (oneIn(3)) {
            floors.set(0, new Floor(typical.height(), typical.mass(), typical.outline(),
                    places.stream().<Member>map(at -> new Member.Isolator(at, bearing(bare.mass() / 4))).toList()));
        }
        Building.Builder builder = Building.named(bare.name(), floors, bare.damping()).base(bare.elevation(0))
                .planar(bare.planar()).pDelta(oneIn(2));
        return (oneIn(3) ? builder.foundation(new Foundation(typical.mass(), OptionalDouble.empty(), Optional.empty(),
                OptionalDouble.empty(), new Soil(1800, between(80, 300), 0.35, 0.03))) : builder).build();
    }

    private Bearing bearing(double mass) {
        return oneIn(2) ? new Bearing.Pendulum(between(1, 4), between(0.02, 0.1))
                : new Bearing.Rubber(80 * mass, Optional.of(new Yield(between(0.3, 1) * mass, 0.1)));
    }
}
