package org.pound.engine.solver.internal.force;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pound.engine.contact.ForceLaw;
import org.pound.engine.geometry.Face;
import org.pound.engine.geometry.Patch;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.internal.body.Row;

/**
 * Shares one force law among the many points of a kinked or curved side, so that their number does not matter.
 *
 * <p>The points press, through stiff springs, on a massless straight plate that rests on half the contact's stiffness
 * at each end. With the ends at depths s₀ and s₁, and point i at the share xᵢ of the way between them, the side's
 * indentation δ is given by δ² = (1 + ε) min [(s₀² + s₁²) / 2 + Σ max(0, δᵢ − s(xᵢ))² / ε]. The law acts on δ, and
 * point i takes ∂δ/∂δᵢ of its force, which keeps the energy. A flush hit and a lone point in the middle then feel the
 * whole stiffness, and one end alone feels half, as between parallel edges. The construction is our own.
 */
final class Plate {
    /** ε: how soft a point's own spring is beside the plate's. The stiffness is off by no more than this share. */
    private static final double SOFTNESS = 0.01;
    /** Metres. The shares have no limit at no indentation, so below this they are those of this one. */
    private static final double SHALLOW = 1e-7;
    /** The cosine of the largest angle from the closest face's normal at which a side is still pressed as one plate. */
    private static final double FLAT = 0.5;
    private static final int MOST_ROUNDS = 40;

    private final double[] places;
    /** The depth of each point that touches, as it was last pressed. */
    private final double[] depths;
    private final boolean[] touching;

    /** Takes the faces, the closest first, and one of their patches. */
    Plate(List<Face> faces, Patch patch) {
        depths = new double[faces.size()];
        touching = new boolean[faces.size()];
        double least = faces.stream().mapToDouble(Face::distance).min().orElseThrow();
        List<Face> bearing = faces.stream().filter(face -> face.kind() == Face.Kind.FLUSH
                && face.distance() <= least + patch.sideLength() || face.distance() <= least + 2 * patch.tolerance())
                .toList();
        Point normal = bearing.get(0).normal();
        Point along = bearing.stream().map(Face::normal).reduce(Point::plus).orElseThrow().left();
        Point origin = faces.get(0).place();
        double[] reach = bearing.stream().mapToDouble(face -> face.place().minus(origin).dot(along)).sorted().toArray();
        double span = reach[reach.length - 1] - reach[0];
        boolean flat = span >= patch.sideLength() * along.length()
                && bearing.stream().allMatch(face -> face.normal().dot(normal) >= FLAT);
        places = faces.stream().mapToDouble(face -> !flat ? 0.5
                : Math.max(0, Math.min(1, (face.place().minus(origin).dot(along) - reach[0]) / span))).toArray();
    }

    /** Sets a row to the closure at the plate's middle, given each point's. */
    void middle(List<Face> faces, List<Row> closures, Row middle) {
        Comparator<Integer> central = Comparator.<Integer>comparingDouble(i -> Math.abs(places[i] - 0.5))
                .thenComparingDouble(i -> faces.get(i).distance());
        int before = IntStream.range(0, places.length).filter(i -> places[i] <= 0.5).boxed().min(central).orElseThrow();
        int after = IntStream.range(0, places.length).filter(i -> places[i] >= 0.5).boxed().min(central).orElseThrow();
        double share = before == after ? 0 : (0.5 - places[before]) / (places[after] - places[before]);
        middle.mix(1 - share, closures.get(before), share, closures.get(after));
    }

    /** Gives each touching point its part of the law's force. */
    void share(List<ContactPoint> points, ForceLaw law) {
        double depth = press(points);
        double rate = 0;
        double firstSpeed = 0;
        for (int i = 0; i < places.length; i++) {
            ContactPoint point = points.get(i);
            rate += point.share() * point.rate();
            firstSpeed += point.share() * point.firstSpeed();
        }
        double force = law.force(depth, rate, firstSpeed);
        double elastic = law.elastic(depth);
        for (int i = 0; i < places.length; i++) {
            points.get(i).carry(force, elastic);
        }
    }

    /** Sets each point's share from the indentations as they were last measured, and gives the side's indentation. */
    double press(List<ContactPoint> points) {
        double deepest = -Double.MAX_VALUE;
        for (int i = 0; i < places.length; i++) {
            touching[i] = points.get(i).touching();
            depths[i] = points.get(i).depth();
            deepest = touching[i] ? Math.max(deepest, depths[i]) : deepest;
        }
        if (deepest == -Double.MAX_VALUE) {
            return 0;
        }
        double lift = Math.max(0, SHALLOW - deepest);
        Point ends = rest(lift);
        double depth = Math.sqrt((1 + SOFTNESS) * square(ends, lift));
        for (int i = 0; i < places.length; i++) {
            points.get(i).takeShare(pressed(i, ends, lift) * (1 + SOFTNESS) / (SOFTNESS * depth));
        }
        return depth * deepest / (deepest + lift);
    }

    /** The depths of the plate's two ends, by Newton's method, whose steps are halved until they lower the energy. */
    private Point rest(double lift) {
        Point ends = Point.ORIGIN;
        double least = square(ends, lift);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Point next = balance(ends, lift);
            if (samePressing(ends, next, lift)) {
                return next;
            }
            double square = square(next, lift);
            for (int halving = 0; square >= least && halving < MOST_ROUNDS; halving++) {
                next = ends.toward(next, 0.5);
                square = square(next, lift);
            }
            if (square >= least) {
                break;
            }
            ends = next;
            least = square;
        }
        return ends;
    }

    /** Where the plate would rest under the points that press on it now, could they also pull. */
    private Point balance(Point ends, double lift) {
        double first = SOFTNESS / 2;
        double mixed = 0;
        double second = SOFTNESS / 2;
        double onFirst = 0;
        double onSecond = 0;
        for (int i = 0; i < places.length; i++) {
            if (pressed(i, ends, lift) > 0) {
                double x = places[i];
                first += (1 - x) * (1 - x);
                mixed += x * (1 - x);
                second += x * x;
                onFirst += (1 - x) * (depths[i] + lift);
                onSecond += x * (depths[i] + lift);
            }
        }
        return new Point(second * onFirst - mixed * onSecond, first * onSecond - mixed * onFirst)
                .times(1 / (first * second - mixed * mixed));
    }

    private boolean samePressing(Point ends, Point others, double lift) {
        for (int i = 0; i < places.length; i++) {
            if (pressed(i, ends, lift) > 0 != pressed(i, others, lift) > 0) {
                return false;
            }
        }
        return true;
    }

    /** What the plate's place makes least. */
    private double square(Point ends, double lift) {
        double square = ends.dot(ends) / 2;
        for (int i = 0; i < places.length; i++) {
            double pressed = pressed(i, ends, lift);
            square += pressed * pressed / SOFTNESS;
        }
        return square;
    }

    /** How far a point's own spring is pressed. */
    private double pressed(int point, Point ends, double lift) {
        return touching[point]
                ? Math.max(0, depths[point] + lift - ends.x() - places[point] * (ends.y() - ends.x())) : 0;
    }
}
