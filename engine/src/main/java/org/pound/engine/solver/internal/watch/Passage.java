package org.pound.engine.solver.internal.watch;

import java.util.function.DoubleBinaryOperator;
import org.pound.engine.geometry.Face;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Tolerances;

/** How a free swing passes a face that it can miss: a corner, a step or a curve. */
final class Passage {
    /** What {@link #move} gives where the face is not in the way. */
    static final double MISSED = -Double.MAX_VALUE;
    /** A face whose normal has less than this along the joint's direction is not opened by widening the joint. */
    static final double OPENS = 0.01;

    /** Metres. Corners that pass this close may be struck in a run. */
    private static final double GRAZE = 3 * Tolerances.TOUCH;
    private static final double OPENS_WELL = 0.5;
    private static final int PARTS = 16;
    private static final int HALVINGS = 12;

    private final Face face;
    /** The direction in which the joint is widened, as (closure, slide). */
    private final Point way;

    Passage(Face face, Point direction) {
        this.face = face;
        way = new Point(direction.dot(face.normal()), direction.dot(face.normal().left()));
    }

    /** How fast widening the joint opens this face. */
    double opens() {
        return way.x();
    }

    /** The indentation where this face is the nearest way out, and less the distance to it elsewhere. */
    double overlap(double closure, double slide) {
        double indentation = face.indentation(closure, slide);
        double margin = face.margin(closure, slide);
        if (indentation > 0) {
            return face.gap() < 0 || margin < -Tolerances.TOUCH ? Math.min(indentation, margin) : indentation;
        }
        return -new Point(indentation, Math.min(0, face.beside(closure, slide))).length();
    }

    /** The move along the joint's direction that puts the slabs just outside this face; below zero if they are. */
    double move(double closure, double slide) {
        double move = reach(closure, slide);
        return move > MISSED && face.beside(closure - move * way.x(), slide - move * way.y()) >= -GRAZE ? move
                : MISSED;
    }

    /** The same, were the face without ends. */
    private double reach(double closure, double slide) {
        if (!face.curved()) {
            return way.x() > OPENS ? (closure - face.gap()) / way.x() : MISSED;
        }
        Point centre = face.centre().minus(new Point(closure, slide));
        double square = face.radius() * face.radius() - centre.cross(way) * centre.cross(way);
        return face.radius() > 0 && square >= 0 ? Math.sqrt(square) - centre.dot(way) : MISSED;
    }

    /** A bound on {@link #move}, given one on the indentation. */
    double mostMove(double indentation) {
        if (face.curved()) {
            return face.radius() < 0 ? MISSED : indentation <= 0 ? indentation : Double.MAX_VALUE;
        }
        return way.x() > OPENS ? indentation / way.x() : MISSED;
    }

    /** Whether widening the joint opens this face, or slides off it within a length. */
    boolean clears(double length) {
        return way.x() > OPENS || !face.curved() && face.beside(face.gap(), -length * way.y()) < 0;
    }

    /** Whether it lies along the joint's direction more than across it, as the cheek of a step does. */
    boolean cheek() {
        return !face.curved() && way.x() < OPENS_WELL;
    }

    /**
     * The gap after a move, if this face is then closer than the rest of the joint. A cheek counts only as far as the
     * move has slid off it, so that a millimetre never decides more than a millimetre.
     */
    double gapAfter(double move, double otherwise) {
        double closure = -move * way.x();
        double slide = -move * way.y();
        double past = Math.max(0, -face.beside(closure, slide));
        double width = new Point(face.indentation(closure, slide), past).length();
        return width <= face.distance() ? otherwise
                : Math.min(otherwise, Math.max(width, cheek() ? otherwise - past : 0));
    }

    /** The largest overlap along a series of half steps, or a higher floor. */
    double deepest(double[] closure, double[] slide, double floor) {
        double highest = floor;
        for (int t = 1; t < closure.length; t += 2) {
            highest = Math.max(highest, face.indentation(closure[t], slide[t]) > highest ? overlap(closure[t], slide[t])
                    : highest);
        }
        for (int t = 1; t < closure.length; t += 2) {
            double moved = moved(closure, slide, t);
            double deepest = face.indentation(closure[t], slide[t]) + moved;
            if (deepest > highest) {
                double past = Math.min(0, face.beside(closure[t], slide[t]) + moved);
                if (deepest > 0 ? past == 0 || past > highest : -new Point(deepest, past).length() > highest) {
                    highest = Math.max(highest, crest(this::overlap, closure, slide, t));
                }
            }
        }
        return highest;
    }

    /** The largest move along a series of half steps, or a higher floor. */
    double farthest(double[] closure, double[] slide, double floor) {
        double highest = floor;
        for (int t = 1; t < closure.length; t += 2) {
            highest = Math.max(highest, move(closure[t], slide[t]));
        }
        for (int t = 1; t < closure.length; t += 2) {
            double moved = moved(closure, slide, t);
            double move = reach(closure[t], slide[t]);
            if (mostMove(face.indentation(closure[t], slide[t]) + moved) > highest && (face.curved()
                    || face.beside(face.gap(), slide[t] - move * way.y()) + moved / way.x() >= -GRAZE)) {
                highest = Math.max(highest, crest(this::move, closure, slide, t));
            }
        }
        return highest;
    }

    private static double moved(double[] closure, double[] slide, int t) {
        return Math.abs(closure[t] - closure[t - 1]) + Math.abs(closure[t + 1] - closure[t])
                + Math.abs(slide[t] - slide[t - 1]) + Math.abs(slide[t + 1] - slide[t]);
    }

    /** Follows one grid step along its two parabolas. The peak is often where the slabs slip off the face's end. */
    private static double crest(DoubleBinaryOperator measure, double[] closure, double[] slide, int middle) {
        double highest = MISSED;
        double best = 0;
        for (int part = 0; part <= PARTS; part++) {
            double t = 2.0 * part / PARTS - 1;
            double value = measure.applyAsDouble(along(closure, middle, t), along(slide, middle, t));
            best = value > highest ? t : best;
            highest = Math.max(highest, value);
        }
        double step = 1.0 / PARTS;
        for (int halving = 0; halving < HALVINGS && highest > MISSED; halving++, step /= 2) {
            double from = best;
            for (int sense = -1; sense <= 1; sense += 2) {
                double t = Math.max(-1, Math.min(1, from + sense * step));
                double value = measure.applyAsDouble(along(closure, middle, t), along(slide, middle, t));
                best = value > highest ? t : best;
                highest = Math.max(highest, value);
            }
        }
        return highest;
    }

    private static double along(double[] series, int middle, double t) {
        double start = series[middle - 1];
        double end = series[middle + 1];
        return series[middle] + t * (end - start + t * (start + end - 2 * series[middle])) / 2;
    }
}
