package org.pound.engine.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Finds where two outlines that at most touch can meet. It sees them cleaned; see {@link Tolerances#SURVEY}.
 *
 * <p>The relative displacements at which two slabs overlap form a region, the Minkowski difference of their outlines.
 * Its boundary is made of the pairs of pieces whose normals can oppose each other, and each such pair is a
 * {@link Face}. The construction is our own; the cases that it covers are those of Žugić & Brčić, fig. 5.
 *
 * <p>It takes two passes over the pairs that are near. The first finds the rows of faces along pieces that
 * {@linkplain Conforming conform}. The second gives the other pairs their {@link StraightFaces} or {@link RoundFaces},
 * and has to come second because the end of a row stands in for the corner there.
 */
public final class Facing {
    private final double range;
    private final double tolerance;
    private final Widths widths;
    private final List<Patch> patches = new ArrayList<>();
    /** The number of each pair of sides that face each other, in the order in which they were met. */
    private final Map<List<Integer>, Integer> sides = new HashMap<>();
    /** The faces that run along each piece of either outline, where it conforms to a piece of the other. */
    private final Map<Piece, List<Face>> rows = new IdentityHashMap<>(0);

    /** A piece of the first outline, and one of the second. */
    private record Pair(Piece one, Piece other, boolean mayBeInRange) {
    }

    private Facing(Outline first, Outline second, double range) {
        this.range = range;
        tolerance = first.tolerance(second);
        widths = new Widths(first, second);
        List<Pair> unmatched = keepRows(nearPairs(first, second, range));
        keepSingles(unmatched);
    }

    /** The patches that are within a distance of touching, in a fixed order. */
    public static List<Patch> between(Outline first, Outline second, double range) {
        Facing facing = new Facing(first, second, range);
        return facing.widths.settle(facing.patches);
    }

    /** The most by which a stretch within the distance is taken narrower than it is drawn, to make it parallel. */
    public static double evened(Outline first, Outline second, double range) {
        Facing facing = new Facing(first, second, range);
        facing.widths.settle(facing.patches);
        return facing.widths.evened();
    }

    private static List<Pair> nearPairs(Outline first, Outline second, double range) {
        List<Outlook> others = near(second, first.bounds(), range);
        List<Pair> pairs = new ArrayList<>();
        for (Outlook one : near(first, second.bounds(), range)) {
            double reach = range + one.extent();
            for (Outlook other : others) {
                if (one.mayOppose(other)
                        && one.piece().centre().distance(other.piece().centre()) <= reach + other.extent()) {
                    pairs.add(new Pair(one.piece(), other.piece(), one.mayBeWithin(other, range)));
                }
            }
        }
        return pairs;
    }

    private static List<Outlook> near(Outline outline, Bounds other, double range) {
        List<Outlook> near = new ArrayList<>();
        for (Outlook outlook : outline.outlooks()) {
            Point centre = outlook.piece().centre();
            if (other.distance(new Bounds(centre, centre)) <= range + outlook.extent()) {
                near.add(outlook);
            }
        }
        return near;
    }

    /** The first pass. It gives back the pairs that do not conform. */
    private List<Pair> keepRows(List<Pair> pairs) {
        List<Pair> unmatched = new ArrayList<>();
        for (Pair pair : pairs) {
            List<Face> row = Conforming.faces(pair.one, pair.other, tolerance);
            if (row.isEmpty()) {
                unmatched.add(pair);
                continue;
            }
            List<Face> exposed = row.stream().filter(face -> !widths.behind(face)).toList();
            if (!exposed.isEmpty()) {
                rows.computeIfAbsent(pair.one, piece -> new ArrayList<>()).addAll(exposed);
                rows.computeIfAbsent(pair.other, piece -> new ArrayList<>()).addAll(exposed);
                keep(pair, exposed);
            }
        }
        return unmatched;
    }

    /** The second pass. */
    private void keepSingles(List<Pair> pairs) {
        for (Pair pair : pairs) {
            if (!pair.mayBeInRange || endsRow(pair.one, pair.other, Face::first)
                    || endsRow(pair.other, pair.one, Face::second)) {
                continue;
            }
            if (pair.one.straight() || pair.other.straight()) {
                keep(pair, new StraightFaces(pair.one, pair.other, tolerance).faces());
            } else {
                new RoundFaces(pair.one, pair.other).faces().forEach(face -> keep(pair, List.of(face)));
            }
        }
    }

    /** Whether a piece is a corner at which a row of faces along the opposite piece ends. */
    private boolean endsRow(Piece piece, Piece opposite, Function<Face, Face.Anchor> anchorOnPiece) {
        return piece.corner() && rows.containsKey(opposite) && rows.get(opposite).stream()
                .anyMatch(face -> anchorOnPiece.apply(face).at().distance(piece.centre()) <= 2 * tolerance);
    }

    /** Makes one patch of the faces, if there are any, they are in range, and none lies behind the outlines. */
    private void keep(Pair pair, List<Face> faces) {
        boolean inRange = false;
        for (Face face : faces) {
            if (widths.behind(face)) {
                return;
            }
            inRange |= face.distance() <= range;
        }
        if (inRange) {
            Point normal = faces.get(faces.size() / 2).normal();
            List<Integer> facing = List.of(pair.one.sideAt(normal), pair.other.sideAt(normal.times(-1)));
            patches.add(new Patch(faces, sides.computeIfAbsent(facing, absent -> sides.size()), tolerance));
        }
    }
}
