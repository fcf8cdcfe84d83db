package org.pound.engine.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/**
 * The faces between an arc and a side of nearly the same curvature. The least twist or slide sends their point of touch
 * far along them, so no single face can follow it. They get a row of straight faces instead, as parallel edges get two.
 */
final class Conforming {
    /** Metres. On an arc of a larger radius, a twist moves the point of touch by more than a slab's sway. */
    private static final double SHALLOW = 20;
    /** The share of its radius by which a hollow may be wider than what it holds, and still be snug. */
    private static final double SNUG = 0.1;
    /** Radians between two faces. A closure between their normals is missed by 0.06 % at most. */
    private static final double SPACING = Math.toRadians(4);
    /** Metres by which the joint may be narrower between two faces than at them. */
    private static final double STRAY = 2e-4;
    private static final int MOST_FACES = 2000;

    private final Piece arc;
    private final Piece side;
    private final boolean arcFirst;
    private final double mismatch;

    private Conforming(Piece one, Piece other) {
        arcFirst = other.straight() || !one.straight() && (other.fullCircle() || !one.fullCircle());
        arc = arcFirst ? one : other;
        side = arcFirst ? other : one;
        mismatch = Tolerances.TWIST + (shallow(one) && shallow(other) ? 0 : SNUG);
    }

    /** The faces in their order along the arc, or none if the pieces do not conform or are not abreast. */
    static List<Face> faces(Piece one, Piece other, double tolerance) {
        return conform(one, other, tolerance) ? new Conforming(one, other).faces() : List.of();
    }

    private static boolean conform(Piece one, Piece other, double tolerance) {
        if (one.corner() || other.corner() || one.straight() && other.straight()) {
            return false;
        }
        double sum = one.radius() + other.radius();
        if (one.fullCircle() && other.fullCircle()) {
            return one.span() * other.span() < 0 && sum > -Tolerances.TOUCH && sum < 4 * tolerance;
        }
        if (shallow(one) && shallow(other)) {
            return true;
        }
        double radius = Math.min(Math.abs(one.radius()), Math.abs(other.radius()));
        double apart = one.centre().distance(other.centre());
        return one.span() * other.span() < 0 && Math.abs(sum) <= SNUG * radius
                && (!one.fullCircle() && !other.fullCircle() || sum > -2 * tolerance
                        || apart * apart <= 2 * radius * Tolerances.ROUNDING);
    }

    private static boolean shallow(Piece piece) {
        return Math.abs(piece.curvature()) <= 1 / SHALLOW;
    }

    private List<Face> faces() {
        double length = arc.length();
        double spacing = Math.min(SPACING * Math.abs(arc.radius()),
                Math.sqrt(8 * STRAY / Math.abs(arc.curvature() + side.curvature())));
        TreeSet<Double> ends = new TreeSet<>(List.of(0.0, length));
        if (!side.fullCircle()) {
            ends.add(arc.abreastOf(side.start()));
            ends.add(arc.abreastOf(side.end()));
        }
        Point across = side.straight() ? side.normal().times(-Math.signum(arc.radius()))
                : side.centre().minus(arc.centre());
        List<Double> marks = List.copyOf(ends.subSet(0.0, true, length, true));
        TreeSet<Double> places = new TreeSet<>(List.of(arc.abreastOf(arc.centre().plus(across)),
                arc.abreastOf(arc.centre().minus(across))));
        for (int i = 1; i < marks.size(); i++) {
            double span = marks.get(i) - marks.get(i - 1);
            int count = (int) Math.max(2, Math.min(MOST_FACES, Math.ceil(span / spacing)));
            for (int j = 0; j <= count; j++) {
                places.add(j == count ? marks.get(i) : marks.get(i - 1) + span * j / count);
            }
        }
        List<Face> faces = new ArrayList<>();
        double last = -Double.MAX_VALUE;
        for (double place : places.subSet(0.0, true, length, !arc.fullCircle())) {
            Optional<Face> face = place - last > Tolerances.ROUNDING ? faceAt(place) : Optional.empty();
            if (face.isPresent()) {
                faces.add(face.get());
                last = place;
            }
        }
        return faces;
    }

    private Optional<Face> faceAt(double place) {
        Point point = arc.pointAt(place);
        double foot = side.abreastOf(point);
        double clamped = Math.max(0, Math.min(side.length(), foot));
        Point outward = arc.normalAt(place);
        Point back = side.normalAt(clamped).times(-1);
        Point opposite = side.pointAt(clamped);
        double beyond = Math.abs(foot - clamped);
        boolean atEnd = side.fullCircle() || Math.abs(opposite.minus(point).cross(outward)) <= Tolerances.ROUNDING;
        if (beyond > Tolerances.ROUNDING && !atEnd || Math.abs(outward.angleTo(back)) > mismatch) {
            return Optional.empty();
        }
        Point normal = outward.plus(back).unit();
        double gap = Face.touching(opposite.minus(point).dot(normal));
        Border upper = Border.NONE;
        Border lower = Border.NONE;
        if (!arc.fullCircle() && !side.fullCircle()) {
            double ahead = side.length() - clamped + arc.length() - place;
            upper = Border.ending(new Point(gap, place + clamped), new Point(0, -1), Point.X,
                    Math.min(arc.turnBefore(), side.turnBefore()));
            lower = Border.ending(new Point(gap, -ahead), Point.Y, Point.X,
                    Math.min(arc.turnAfter(), side.turnAfter()));
        }
        Face.Anchor onArc = new Face.Anchor(point, 0);
        Face.Anchor onSide = new Face.Anchor(opposite, 0);
        Point forward = arcFirst ? normal : normal.times(-1);
        return Optional.of(new Face(forward, arcFirst ? onArc : onSide, arcFirst ? onSide : onArc, gap, 0, Point.ORIGIN,
                lower, upper, false, forward.times(gap), Face.Kind.FLUSH));
    }
}
