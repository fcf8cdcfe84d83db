package org.pound.engine.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Joints;
import org.pound.engine.contact.Law;
import org.pound.engine.geometry.Edge;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;
import org.pound.engine.motion.Motions;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Damping;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Member;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.Wall;
import org.pound.engine.structure.Yield;

/** A seeded site of awkward outlines, levels and gaps, with a contact and a shaking to match. */
final class RandomSite {
    private static final double[] GAPS = {0, 0, 0.001, 0.01, 0.03};

    private final Random random;
    private final double turn;

    private RandomSite(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        turn = random.nextBoolean() ? 0 : between(0, 7);
    }

    static Analysis analysis(long seed) {
        return new RandomSite(seed).analysis();
    }

    /** The same site with some of everything that a building or a joint can be fitted with. */
    static Analysis fitted(long seed) {
        return new RandomParts(seed).added(analysis(seed));
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    private Analysis analysis() {
        Site site = random.nextInt(5) == 0 ? courtyard() : row();
        List<Law> bare = Stream.of(Law.values()).filter(each -> !each.hasBuffer()).toList();
        Law law = random.nextInt(3) == 0 ? Law.IMPULSE : bare.get(random.nextInt(bare.size()));
        double restitution = law == Law.IMPULSE ? random.nextInt(11) / 10.0 : law.hasDamper() ? between(0.3, 1) : 1;
        Contact contact = new Contact(law, OptionalDouble.empty(), restitution, law.hasDamper() && random.nextBoolean(),
                random.nextInt(3) == 0 ? between(0.1, 0.9) : 0);
        Shaking shaking = new Shaking(Motions.synthetic(random.nextLong(), 4, 3),
                Optional.of(Motions.synthetic(random.nextLong(), 3, 3)), 1, between(0, 7),
                random.nextInt(6) == 0 && site.buildings().size() > 1 ? Map.of("B1", 0.02) : Map.of());
        return Analysis.of(site, shaking, Optional.of(contact));
    }

    private Site courtyard() {
        double gap = GAPS[random.nextInt(GAPS.length)];
        boolean round = random.nextBoolean();
        Ring inner = round ? Ring.circle(Point.ORIGIN, 5) : box(5);
        Ring hole = round && random.nextBoolean() ? Ring.circle(Point.ORIGIN, 5.001 + gap) : box(5 + gap);
        Outline around = new Outline(box(12), List.of(hole));
        Building inside = building("B0", Outline.of(inner));
        return random.nextBoolean() ? Sites.site(inside, building("B1", around))
                : new Site(List.of(inside), List.of(new Wall("W", around, OptionalDouble.empty())));
    }

    private Ring box(double half) {
        return Ring.polygon(Ring.rectangle(new Point(-half, -half), new Point(half, half)).corners().stream()
                .map(corner -> corner.turned(turn)).toList());
    }

    private Site row() {
        Site site = Sites.site(building("B0", outline()));
        for (int i = 1; i < 2 + random.nextInt(2); i++) {
            List<Building> buildings = new ArrayList<>(site.buildings());
            double aside = random.nextBoolean() ? 0 : between(-6, 6);
            buildings.add(building("B" + i, outline().moved(new Point(19 * i, aside).turned(turn))));
            try {
                site = Joints.withGap(new Site(buildings, List.of()), "B" + (i - 1), "B" + i,
                        GAPS[random.nextInt(GAPS.length)]);
            } catch (IllegalArgumentException blocked) {
                i--;
            }
        }
        return site;
    }

    private Outline outline() {
        int kind = random.nextInt(7);
        if (kind < 3) {
            return Outline.of(kind < 2 ? box(6) : Ring.circle(Point.ORIGIN, between(3, 7)));
        }
        int corners = kind == 3 ? 100 : kind == 4 ? 4 : 5 + random.nextInt(6);
        double start = turn + (kind == 4 ? Math.PI / 4 + between(-0.01, 0.01) : between(0, 7));
        List<Point> points = IntStream.range(0, corners).mapToObj(
                i -> Point.direction(start + 2 * Math.PI * i / corners).times(kind < 5 ? 7 : between(4, 7))).toList();
        return Outline.of(new Ring(IntStream.range(0, corners).mapToObj(i -> new Edge(points.get(i),
                points.get((i + 1) % corners), kind == 6 ? between(-0.4, 0.8) : 0)).toList()));
    }

    private Building building(String name, Outline outline) {
        double mass = between(1e5, 3e5);
        double stiffness = mass * between(30, 200);
        Optional<Yield> limit = Optional.of(new Yield(mass * 0.5, 0.1)).filter(any -> random.nextInt(4) == 0);
        List<Member> springs = IntStream.range(0, 4).<Member>mapToObj(i -> {
            double own = stiffness * between(0.7, 1.3);
            return new Member.Spring(outline.centroid().plus(Point.direction(1.6 * i).times(7)), own, own, 0, limit);
        }).toList();
        Floor floor = new Floor(random.nextBoolean() ? 3 : between(2.5, 4), mass, outline, springs);
        return Building.named(name, Collections.nCopies(1 + random.nextInt(3), floor),
                new Damping.Modal(random.nextInt(6) / 100.0)).base(random.nextInt(4) == 0 ? 1 : 0)
                .planar(random.nextInt(8) == 0).build();
    }
}
