package org.pound.engine.structure;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pound.engine.geometry.Point;

/** Finds a storey that its members leave free to slide or to twist. */
final class Mechanisms {
    /** Lines of action that differ by less than about a thousandth of a radian restrain nothing new. */
    private static final double FREE = 1e-6;

    private Mechanisms() {
    }

    /** A line along which a member resists. */
    private record Line(Point at, Point direction) {
    }

    static void check(Building building, int floor, List<Member> members) {
        if (members.isEmpty()) {
            throw fault(building, floor, "has no stiffness, so it is free in every direction",
                    "give it a stiffness, springs or members");
        }
        if (members.stream().anyMatch(Member.Storey.class::isInstance)) {
            return;
        }
        List<Line> lines = members.stream().flatMap(Mechanisms::lines).toList();
        if (building.planar()) {
            if (lines.stream().allMatch(line -> line.direction.x() * line.direction.x() < FREE)) {
                throw fault(building, floor, "is free to slide along x", "add a member that resists in that direction");
            }
            return;
        }
        Line first = lines.get(0);
        Line crossing = lines.stream()
                .max(Comparator.comparingDouble(line -> Math.abs(line.direction.cross(first.direction)))).orElseThrow();
        double sine = first.direction.cross(crossing.direction);
        if (sine * sine < FREE) {
            throw fault(building, floor, "is free to slide " + describe(first.direction.left()),
                    "add a member that resists in that direction");
        }
        double along = crossing.at.minus(first.at).cross(crossing.direction) / sine;
        Point pivot = first.at.plus(first.direction.times(along));
        double shortest = Math.sqrt(FREE) * building.floor(floor).outline().gyration();
        if (lines.stream().allMatch(line -> Math.abs(line.at.minus(pivot).cross(line.direction)) < shortest)) {
            throw fault(building, floor, "is free to twist about " + pivot,
                    "add a member away from that point, or make the building planar");
        }
    }

    private static Stream<Line> lines(Member member) {
        if (member instanceof Member.Spring spring) {
            Point axis = Point.direction(spring.angle());
            return Stream.concat(spring.along() > 0 ? Stream.of(axis) : Stream.empty(),
                    spring.across() > 0 ? Stream.of(axis.left()) : Stream.empty())
                    .map(direction -> new Line(spring.at(), direction));
        }
        if (member instanceof Member.Column column) {
            return lines(new Member.Spring(column.at(), 1));
        }
        if (member instanceof Member.Isolator isolator) {
            return lines(new Member.Spring(isolator.at(), 1));
        }
        if (member instanceof Member.Frame frame) {
            return Stream.of(new Line(frame.columns().get(0), BendingMembers.axis(frame)));
        }
        Member.ShearWall wall = (Member.ShearWall) member;
        return Stream.of(new Line(wall.from(), wall.to().minus(wall.from()).unit()));
    }

    private static String describe(Point direction) {
        long degrees = Math.floorMod(Math.round(Math.toDegrees(direction.angle())), 180);
        if (degrees % 90 == 0) {
            return degrees == 0 ? "along x" : "along y";
        }
        return "at " + degrees + " deg from x";
    }

    private static StructureException fault(Building building, int floor, String freedom, String cure) {
        int number = floor + building.floorsBelow();
        return new StructureException("building " + building.name() + " is a mechanism: storey " + number + " "
                + freedom + "; " + cure, number);
    }
}
