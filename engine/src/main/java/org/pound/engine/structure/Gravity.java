package org.pound.engine.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.geometry.Point;

/**
 * P-delta: the weight W above a storey of height h, leaning by d, pushes it on with (W / h) d. Each floor's weight is
 * spread as its mass is, so it also weakens the storey in twist, by (W / h) ρ² with ρ its radius of gyration.
 */
public final class Gravity {
    /** In m/s². */
    static final double G = 9.80665;
    /** The drift, as a share of its height, at which a storey has fallen whatever its members are. */
    private static final double FALLEN = 0.5;

    private final Building building;
    /** By storey: its lean along x, and unless it is planar along y and in twist. Isolators have none. */
    private final List<List<Term>> leans = new ArrayList<>();
    private final List<List<Term>> springs = new ArrayList<>();
    private final List<List<Bilinear>> yielding = new ArrayList<>();
    private final List<double[][]> drifts = new ArrayList<>();

    Gravity(Building building, List<Term> allSprings, List<Bilinear> bilinears) {
        this.building = building;
        for (int number = 1; number <= building.floors().size(); number++) {
            int floor = number;
            boolean bends = building.matrix().isPresent() || building.floor(floor).members().stream()
                    .anyMatch(member -> member instanceof Member.Frame || member instanceof Member.ShearWall);
            leans.add(floor == 1 && building.isolated() ? List.of() : lean(floor));
            springs.add(bends ? List.of() : allSprings.stream().filter(term -> term.floor() == floor).toList());
            yielding.add(bilinears.stream().filter(spring -> spring.floor() == floor).toList());
            drifts.add(Stream.of(Point.X, Point.Y).map(axis -> building.driftAt(building.centre(floor), floor, axis))
                    .toArray(double[][]::new));
        }
    }

    private List<Term> lean(int floor) {
        int top = building.floors().size();
        Point origin = building.centre(floor);
        double mass = 0;
        double inertia = 0;
        Point moment = Point.ORIGIN;
        for (int above = floor; above <= top; above++) {
            Floor slab = building.floor(above);
            Point arm = building.centre(above).minus(origin);
            mass += slab.mass();
            moment = moment.plus(arm.times(slab.mass()));
            inertia += slab.rotationalInertia() + slab.mass() * arm.dot(arm);
        }
        Point centre = origin.plus(moment.times(1 / mass));
        double height = building.floor(floor).height();
        List<Term> terms = new ArrayList<>();
        for (Point axis : building.planar() ? List.of(Point.X) : List.of(Point.X, Point.Y)) {
            double[] weights = building.floorAt(centre, floor, axis);
            Matrices.add(weights, -1, building.floorAt(centre, floor - 1, axis));
            terms.add(new Term(floor, G * mass / height, weights));
        }
        if (!building.planar()) {
            terms.add(new Term(floor, G * (inertia - moment.dot(moment) / mass) / height,
                    building.relative(floor, floor - 1, centre, Point.ORIGIN, 1)));
        }
        return terms;
    }

    void weaken(double[][] stiffness) {
        leans.forEach(terms -> terms.forEach(term -> term.addTo(stiffness, -1)));
    }

    /** The weights of the force with which gravity pushes a storey on, along x (axis 0) or y. */
    public double[] push(int floor, int axis) {
        double[] weights = new double[building.freedoms()];
        List<Term> terms = leans.get(floor - 1);
        if (!terms.isEmpty()) {
            Matrices.add(weights, terms.get(axis).factor(), terms.get(axis).weights());
        }
        return weights;
    }

    /** The storey on which gravity does the most work in a displacement. */
    int mostLeaning(double[] displacement) {
        return IntStream.rangeClosed(1, leans.size()).boxed().max(Comparator.comparingDouble(
                floor -> work(leans.get(floor - 1), displacement))).orElseThrow();
    }

    /**
     * The lowest storey that has become unstable at a displacement: one whose springs, even on their backbones, push
     * back by less than gravity pushes on. Frames, walls and matrices tie the storeys together, so there the drift
     * alone decides.
     */
    public OptionalInt unstableStorey(double[] displacement) {
        for (int i = 0; i < leans.size(); i++) {
            double yielded = 0;
            for (Bilinear spring : yielding.get(i)) {
                double stretch = Math.abs(spring.deformation(displacement));
                yielded += spring.lostStiffness() * stretch * Math.max(0, stretch - spring.yieldDrift());
            }
            boolean overcome = yielded > 0 && !springs.get(i).isEmpty()
                    && work(springs.get(i), displacement) - yielded < work(leans.get(i), displacement);
            if (overcome || !leans.get(i).isEmpty()
                    && drift(i + 1, displacement) > FALLEN * building.floor(i + 1).height()) {
                return OptionalInt.of(i + 1);
            }
        }
        return OptionalInt.empty();
    }

    /** The size of a storey's drift at its centre of mass. */
    public double drift(int floor, double[] displacement) {
        double[][] rows = drifts.get(floor - 1);
        return new Point(Matrices.dot(rows[0], displacement), Matrices.dot(rows[1], displacement)).length();
    }

    private static double work(List<Term> terms, double[] displacement) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.at(displacement);
        }
        return sum;
    }
}
