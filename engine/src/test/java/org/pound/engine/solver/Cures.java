package org.pound.engine.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Point;
import org.pound.engine.structure.Bearing;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Damping;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Foundation;
import org.pound.engine.structure.Impedance;
import org.pound.engine.structure.Link;
import org.pound.engine.structure.Member;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.Wall;
import org.pound.engine.structure.Yield;

/** The pairs of {@link Sites} with one thing added: P-delta, degrading storeys, dampers, links, soil or isolators. */
public final class Cures {
    private Cures() {
    }

    /** Each building of a site again, with more properties. */
    public static Site rebuilt(Site site, UnaryOperator<Building.Builder> first,
            UnaryOperator<Building.Builder> second) {
        return new Site(IntStream.range(0, 2).mapToObj(i -> {
            Building old = site.buildings().get(i);
            return (i == 0 ? first : second).apply(Building.named(old.name(), old.floors(), old.damping())
                    .planar(old.planar())).build();
        }).toList(), site.walls(), site.links());
    }

    public static Site withPDelta(Site site) {
        return rebuilt(site, one -> one.pDelta(true), other -> other.pDelta(true));
    }

    public static Site onSoil(Site site) {
        return rebuilt(site, one -> one.foundation(raft(800e3, 220e6, new Impedance(1.2e9, 60e6),
                new Impedance(160e9, 2.5e9))), other -> other.foundation(raft(1400e3, 750e6,
                        new Impedance(1.6e9, 100e6), new Impedance(330e9, 7e9))));
    }

    private static Foundation raft(double mass, double inertia, Impedance sway, Impedance rocking) {
        return new Foundation(mass, OptionalDouble.of(inertia), Optional.empty(), OptionalDouble.empty(),
                new Foundation.Springs(sway, rocking));
    }

    /** The planar pair, whose storeys yield. */
    public static Site yielding(Yield first, Yield second) {
        Site site = Sites.shear(3, false);
        return Sites.site(
                site.buildings().get(0).withMembers(any -> List.of(new Member.Storey(850e6, Optional.of(first)))),
                site.buildings().get(1).withMembers(any -> List.of(new Member.Storey(1200e6, Optional.of(second)))));
    }

    /** The twisting pair with a damper on the flexible side of each storey; those of the second may be braced. */
    public static Site damped(boolean braced) {
        Site site = Sites.torsion();
        Point at = new Point(39.05, -2);
        return Sites.site(with(site.buildings().get(0), new Member.Damper(new Point(12, 18), 0, 20e6)),
                with(site.buildings().get(1), braced ? new Member.Damper(at, 0, 8e6, 0.5, OptionalDouble.of(400e6))
                        : new Member.Damper(at, 0, 20e6)));
    }

    private static Building with(Building building, Member added) {
        Member first = building.floor(1).members().get(0);
        return building.withMembers(member -> member.equals(first) ? List.of(member, added) : List.of(member));
    }

    /** The twisting pair, tied at the lower roof by a straight link and lower down by a skew one. */
    public static Site linked() {
        return new Site(Sites.torsion().buildings(), List.of(), List.of(
                new Link("Roof", "A1", "B2", 21, new Point(23, 15), new Point(25, 15), 20e6, 5e6),
                new Link("Skew", "A1", "B2", 15, new Point(22, 2), new Point(26, 5), 40e6, 2e6)));
    }

    /** The lower twisting building on two rows of three bearings, with a moat wall 90 mm from each end. */
    public static Site isolated(Bearing south, Bearing north, Damping damping) {
        List<Floor> floors = new ArrayList<>(Sites.torsion().buildings().get(0).floors());
        floors.add(0, new Floor(1, 600e3, floors.get(0).outline(), IntStream.range(0, 6).<Member>mapToObj(
                i -> new Member.Isolator(new Point(12 * (i % 3), 18 * (i / 3)), i < 3 ? south : north)).toList()));
        return new Site(List.of(Building.named("A", floors, damping).build()),
                List.of(new Wall("West", Sites.rectangle(-1, -2, -0.09, 20), OptionalDouble.of(1)),
                        new Wall("East", Sites.rectangle(24.09, -2, 25, 20), OptionalDouble.of(1))));
    }

    public static Site onRubber() {
        return isolated(new Bearing.Rubber(56e6, Optional.of(new Yield(560e3, 0.1))),
                new Bearing.Rubber(38e6, Optional.of(new Yield(380e3, 0.1))), new Damping.Proportional(0.05, 1));
    }

    public static Site onPendulums() {
        return isolated(new Bearing.Pendulum(2, 0.08), new Bearing.Pendulum(2, 0.05),
                new Damping.Rayleigh(0.05, 1, 3));
    }
}
