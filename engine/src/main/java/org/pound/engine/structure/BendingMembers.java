package org.pound.engine.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pound.engine.geometry.Point;

/**
 * Frames and shear walls: members that bend in one vertical plane and whose joints rotate. The joints carry no mass,
 * so their rotations are condensed out exactly. Members do not stretch.
 */
final class BendingMembers {
    /** Metres within which a member stands on the one below, and the like share of a radian for their planes. */
    private static final double SAME_PLACE = 0.01;
    private static final double SHEAR_AREA = 5.0 / 6;
    /** The index of a joint that cannot rotate. */
    private static final int FIXED = -1;

    private final Building building;
    private final List<List<Head>> heads = new ArrayList<>();
    private final List<Upright> uprights = new ArrayList<>();
    /** The rows of the joints' own stiffness, without their zeros. */
    private final List<TreeMap<Integer, Double>> joints = new ArrayList<>();

    /** The top of a column or wall, on which one in the next storey may stand. */
    private record Head(boolean wall, Point at, Point axis, double halfLength, int joint) {
    }

    /** A column or wall with its stiffness against drift, and the moment that a unit drift causes at each end. */
    private record Upright(int floor, Point at, Point axis, int foot, int head, double sway, double moment) {
    }

    BendingMembers(Building building) {
        this.building = building;
        for (int floor = 0; floor <= building.floors().size(); floor++) {
            heads.add(new ArrayList<>());
        }
    }

    static Point axis(Member.Frame frame) {
        return frame.columns().get(frame.columns().size() - 1).minus(frame.columns().get(0)).unit();
    }

    void add(Member.Frame frame, int floor) {
        int previous = FIXED;
        for (int i = 0; i < frame.columns().size(); i++) {
            Point at = frame.columns().get(i);
            int joint = columnHead(frame, at, floor).joint;
            if (i > 0 && frame.beam().isPresent()) {
                double beam = frame.modulus() * frame.beam().get().inertia() / at.distance(frame.columns().get(i - 1));
                join(previous, joint, 4 * beam, 2 * beam);
            }
            previous = joint;
        }
    }

    /**
     * Frames that meet in one plane share the column there. Whatever their order, it has the most flexible of their
     * sections, and a rigid beam of any of them keeps its head from turning.
     */
    private Head columnHead(Member.Frame frame, Point at, int floor) {
        Head place = new Head(false, at, axis(frame), 0, FIXED);
        return heads.get(floor).stream().filter(head -> standsOn(place, head)).findFirst().orElseGet(() -> {
            double rigidity = frame.modulus() * frame.column().inertia();
            boolean turns = frame.beam().isPresent();
            for (Member member : building.floor(floor).members()) {
                if (member instanceof Member.Frame other && other != frame && hasColumn(other, place)) {
                    rigidity = Math.min(rigidity, other.modulus() * other.column().inertia());
                    turns &= other.beam().isPresent();
                }
            }
            Head head = turns ? new Head(false, at, place.axis, 0, newJoint()) : place;
            addUpright(floor, head, rigidity, 0);
            return head;
        });
    }

    private static boolean hasColumn(Member.Frame frame, Head place) {
        Point axis = axis(frame);
        return Math.abs(axis.cross(place.axis)) < SAME_PLACE
                && frame.columns().stream().anyMatch(at -> standsOn(new Head(false, at, axis, 0, FIXED), place));
    }

    /** A Timoshenko beam, whose shear flexibility is Φ = 12 EI / (G Aₛ h²). */
    void add(Member.ShearWall wall, int floor) {
        double length = wall.from().distance(wall.to());
        double height = building.floor(floor).height();
        double rigidity = wall.cracked() * wall.modulus() * wall.thickness() * length * length * length / 12;
        double shear = 2 * (1 + wall.poisson()) * length * length / (SHEAR_AREA * height * height);
        addUpright(floor, new Head(true, wall.from().toward(wall.to(), 0.5), wall.to().minus(wall.from()).unit(),
                length / 2, newJoint()), rigidity, shear);
    }

    private void addUpright(int floor, Head top, double rigidity, double shear) {
        Optional<Head> below = heads.get(floor - 1).stream().filter(head -> standsOn(top, head))
                .min(Comparator.comparingDouble(head -> head.at.distance(top.at)));
        // A rotation is counted along the member's axis, which therefore keeps one sense all the way up.
        Point axis = top.axis.dot(below.map(Head::axis).orElse(senseOf(top.axis))) < 0 ? top.axis.times(-1) : top.axis;
        int foot = below.map(Head::joint).orElse(FIXED);
        double height = building.floor(floor).height();
        double factor = rigidity / (height * (1 + shear));
        join(foot, top.joint, (4 + shear) * factor, (2 - shear) * factor);
        uprights.add(new Upright(floor, top.at, axis, foot, top.joint, 12 * factor / (height * height),
                -6 * factor / height));
        heads.get(floor).add(new Head(top.wall, top.at, axis, top.halfLength, top.joint));
    }

    /** The sense for a member that stands on none: that of any other in a parallel plane, so that a frame has one. */
    private Point senseOf(Point axis) {
        return uprights.stream().map(Upright::axis).filter(other -> Math.abs(other.cross(axis)) < 4 * SAME_PLACE)
                .findFirst().orElse(axis);
    }

    private static boolean standsOn(Head upper, Head lower) {
        Point offset = upper.at.minus(lower.at);
        double slack = upper.wall ? -SAME_PLACE : SAME_PLACE;
        return upper.wall == lower.wall && Math.abs(upper.axis.cross(lower.axis)) < SAME_PLACE
                && Math.abs(offset.cross(lower.axis)) < SAME_PLACE
                && Math.abs(offset.dot(lower.axis)) < upper.halfLength + lower.halfLength + slack;
    }

    private int newJoint() {
        joints.add(new TreeMap<>());
        return joints.size() - 1;
    }

    private void join(int first, int second, double own, double carryOver) {
        addEntry(first, first, own);
        addEntry(second, second, own);
        addEntry(first, second, carryOver);
        addEntry(second, first, carryOver);
    }

    private void addEntry(int row, int column, double value) {
        if (row != FIXED && column != FIXED) {
            joints.get(row).merge(column, value, Double::sum);
        }
    }

    /**
     * Adds the members' lateral stiffness by Gaussian elimination of the joints, from the ground up. In that order a
     * joint is only ever coupled to others of its own frame within one storey.
     */
    void condenseInto(double[][] matrix) {
        double[][] coupling = new double[joints.size()][matrix.length];
        for (Upright upright : uprights) {
            double[] drift = building.driftAt(upright.at, upright.floor, upright.axis);
            Matrices.addOuter(matrix, upright.sway, drift, drift);
            for (int joint : new int[] {upright.foot, upright.head}) {
                if (joint != FIXED) {
                    Matrices.add(coupling[joint], upright.moment, drift);
                }
            }
        }
        for (int joint = 0; joint < joints.size(); joint++) {
            double pivot = joints.get(joint).getOrDefault(joint, 0.0);
            Map<Integer, Double> later = joints.get(joint).tailMap(joint, false);
            Matrices.addOuter(matrix, -1 / pivot, coupling[joint], coupling[joint]);
            for (Map.Entry<Integer, Double> row : later.entrySet()) {
                double factor = -row.getValue() / pivot;
                Matrices.add(coupling[row.getKey()], factor, coupling[joint]);
                later.forEach((column, value) -> addEntry(row.getKey(), column, factor * value));
            }
        }
    }
}
