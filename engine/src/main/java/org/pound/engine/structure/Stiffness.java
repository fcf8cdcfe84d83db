package org.pound.engine.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;

/** Assembles a building's stiffness matrix from its members, and finds what yields. */
final class Stiffness {
    private final Building building;
    private final double[][] matrix;
    private final List<Bilinear> bilinears = new ArrayList<>();
    private final List<Term> springs = new ArrayList<>();
    private final BendingMembers bending;

    Stiffness(Building building) {
        this.building = building;
        matrix = new double[building.freedoms()][building.freedoms()];
        bending = new BendingMembers(building);
        boolean equalStoreys = building.period().isPresent() && building.matrix().isEmpty()
                && building.floors().stream().allMatch(floor -> floor.members().isEmpty());
        for (int floor = 1; floor <= building.floors().size(); floor++) {
            List<Member> members = equalStoreys ? List.of(new Member.Storey(1, Optional.empty()))
                    : building.floor(floor).members();
            if (building.matrix().isEmpty()) {
                Mechanisms.check(building, floor, members);
            }
            for (Member member : members) {
                add(member, floor);
            }
        }
        bending.condenseInto(matrix);
        building.matrix().ifPresent(this::addGiven);
    }

    double[][] matrix() {
        return matrix;
    }

    List<Bilinear> bilinears() {
        return bilinears;
    }

    /** Every spring and single column, whether it yields or not. */
    List<Term> springs() {
        return springs;
    }

    private void add(Member member, int floor) {
        if (member instanceof Member.Storey storey) {
            addStorey(storey, floor);
        } else if (member instanceof Member.Spring spring) {
            Point axis = Point.direction(spring.angle());
            addSpring(floor, spring.at(), axis, spring.along(), spring.yielding());
            addSpring(floor, spring.at(), axis.left(), spring.across(), spring.yielding());
        } else if (member instanceof Member.Column column) {
            double height = building.floor(floor).height();
            double factor = 12 * column.modulus() / (height * height * height);
            add(new Member.Spring(column.at(), factor * column.section().inertia(),
                    factor * column.section().inertiaAcross(), column.angle(), Optional.empty()), floor);
        } else if (member instanceof Member.Frame frame) {
            bending.add(frame, floor);
        } else if (member instanceof Member.ShearWall wall) {
            bending.add(wall, floor);
        }
    }

    /** Four equal springs at the radius of gyration resist twist exactly as an evenly spread stiffness does. */
    private void addStorey(Member.Storey storey, int floor) {
        Outline outline = building.floor(floor).outline();
        if (building.planar()) {
            addSpring(floor, outline.centroid(), Point.X, storey.stiffness(), storey.yielding());
            return;
        }
        Optional<Yield> quarter = storey.yielding().map(whole -> new Yield(whole.force() / 4, whole.hardening(),
                whole.unloading()));
        double axis = storey.axis(outline).orElse(0);
        for (int i = 0; i < 4; i++) {
            Point arm = Point.direction(axis + (2 * i + 1) * Math.PI / 4).times(outline.gyration());
            add(new Member.Spring(outline.centroid().plus(arm), storey.stiffness() / 4, storey.stiffness() / 4, axis,
                    quarter), floor);
        }
    }

    private void addSpring(int floor, Point at, Point direction, double stiffness, Optional<Yield> yielding) {
        if (stiffness == 0 || building.planar() && Math.abs(direction.x()) < 1e-12) {
            return;
        }
        double[] drift = building.driftAt(at, floor, direction);
        Matrices.addOuter(matrix, stiffness, drift, drift);
        springs.add(new Term(floor, stiffness, drift));
        yielding.ifPresent(limit -> bilinears.add(new Bilinear(floor, direction, stiffness, limit, drift)));
    }

    /** The given matrix refers to the centres of mass before accidental eccentricity moved them. */
    private void addGiven(StiffnessMatrix given) {
        int size = given.size();
        double[][] weights = new double[size][];
        for (int i = 0; i < size; i++) {
            int floor = i / building.freedomsPerFloor() + 1;
            int kind = i % building.freedomsPerFloor();
            weights[i] = kind == 2 ? building.rotationAt(building.elevation(floor))
                    : building.floorAt(building.floor(floor).centreOfMass(), floor, kind == 0 ? Point.X : Point.Y);
        }
        for (int i = 0; i < size; i++) {
            double[] row = new double[size];
            for (int j = 0; j < size; j++) {
                int first = j - j % building.freedomsPerFloor();
                for (int k = first; k < first + building.freedomsPerFloor(); k++) {
                    row[k] += given.entry(i, j) * weights[j][k];
                }
            }
            Matrices.addOuter(matrix, 1, weights[i], row);
        }
    }
}
