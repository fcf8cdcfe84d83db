package org.pound.engine.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Damping;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Member;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.Yield;

/** The buildings and sites that the solver's tests and its benchmark share. */
public final class Sites {
    private Sites() {
    }

    public static Outline rectangle(double x0, double y0, double x1, double y1) {
        return Outline.of(Ring.rectangle(new Point(x0, y0), new Point(x1, y1)));
    }

    public static Outline polygon(double... coordinates) {
        return Outline.of(Ring.polygon(IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1])).toList()));
    }

    public static Site site(Building... buildings) {
        return new Site(List.of(buildings), List.of());
    }

    /** One storey of 3 m. */
    public static Building.Builder oscillator(String name, Outline outline, double mass, double period,
            double damping) {
        return Building.named(name, List.of(new Floor(3, mass, outline, List.of())), new Damping.Modal(damping))
                .period(period);
    }

    /** Equal storeys under a lighter roof, with 5 % Rayleigh damping in modes 1 and 3. */
    public static Building.Builder tower(String name, int floors, double height, double mass, double roofMass,
            Outline outline, List<Member> members) {
        return Building.named(name, IntStream.rangeClosed(1, floors)
                .mapToObj(floor -> new Floor(height, floor < floors ? mass : roofMass, outline, members)).toList(),
                new Damping.Rayleigh(0.05, 1, 3));
    }

    /** A light, flexible oscillator 30 mm from a heavy, stiff one. */
    public static Site pair() {
        return site(oscillator("A", rectangle(0, 0, 10, 10), 75e3, 1.2, 0.05).planar(true).build(),
                oscillator("B", rectangle(10.03, 0, 20.03, 10), 300e3, 0.3, 0.05).planar(true).build());
    }

    /** Seven planar storeys 50 mm from ten, which may be of another height and may yield. */
    public static Site shear(double secondHeight, boolean yielding) {
        Optional<Yield> first = Optional.of(new Yield(6e6, 0.05)).filter(limit -> yielding);
        Optional<Yield> second = Optional.of(new Yield(9e6, 0.05)).filter(limit -> yielding);
        return site(tower("A", 7, 3, 555e3, 530e3, rectangle(0, 0, 24, 18), List.of(new Member.Storey(850e6, first)))
                .planar(true).build(), tower("B", 10, secondHeight, 845e3, 810e3, rectangle(24.05, -2, 54.05, 22),
                        List.of(new Member.Storey(1200e6, second))).planar(true).build());
    }

    /** Twisting buildings of seven and ten storeys in turn, 50 mm apart, each put in its place by a mapping. */
    public static Site row(int count, UnaryOperator<Point> place) {
        List<Building> buildings = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            boolean low = i % 2 == 0;
            double x = i / 2 * 54.1 + (low ? 0 : 24.05);
            List<Point> corners = Ring.rectangle(new Point(x, low ? 0 : -2),
                    new Point(x + (low ? 24 : 30), low ? 18 : 22))
                    .corners().stream().map(place).toList();
            List<Member> springs = IntStream.range(0, 4)
                    .<Member>mapToObj(corner -> new Member.Spring(corners.get(corner),
                    corner < 2 ? low ? 297.5e6 : 240e6 : low ? 127.5e6 : 360e6)).toList();
            buildings.add(tower((low ? "A" : "B") + (i + 1), low ? 7 : 10, 3, low ? 555e3 : 845e3, low ? 530e3 : 810e3,
                    Outline.of(Ring.polygon(corners)), springs).build());
        }
        return new Site(buildings, List.of());
    }

    public static Site torsion() {
        return row(2, point -> point);
    }

    /** Houses that touch, with floors at unequal levels, so that lasting contact joins all their slabs. */
    public static Site terrace(int count, List<Member> members) {
        return new Site(IntStream.range(0, count).mapToObj(i -> tower("H" + i, 3 + i % 3, 2.8 + 0.1 * (3 * i % 7), 1e5,
                1e5, rectangle(7 * i, 0, 7 * i + 7, 10 + 2 * i % 5), members).planar(!members.isEmpty())
                .period(0.2 + 0.05 * (5 * i % 7)).build()).toList(), List.of());
    }
}
