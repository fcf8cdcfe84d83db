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
    private final Map<Piece, List<Face>> rows = new IdentityHashMap<>();

    /** A piece of the first outline, and one of the second. */
    private record Pair(Piece one, Piece other) {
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
        List<Piece> others = near(second, first.bounds(), range);
        List<Pair> pairs = new ArrayList<>();
        for (Piece one : near(first, second.bounds(), range)) {
            double reach = range + one.extent();
            for (Piece other : others) {
                if (one.centre().distance(other.centre()) <= reach + other.extent()) {
                    pairs.add(new Pair(one, other));
                }
            }
        }
        return pairs;
    }

    private static List<Piece> near(Outline outline, Bounds other, double range) {
        return Piece.of(outline).stream().filter(
                piece -> other.distance(new Bounds(piece.centre(), piece.centre())) <= range + piece.extent()).toList();
    }

    /** The first pass. It gives back the pairs that do not conform. */
    private List<Pair> keepRows(List<Pair> pairs) {
        List<Pair> unmatched = new ArrayList<>();
        for (Pair pair : pairs) {
            List<Face> row = Conforming.faces(pair.one, pair.other, tolerance);
            List<Face> exposed = row.stream().filter(face -> !widths.behind(face)).toList();
            if (row.isEmpty()) {
                unmatched.add(pair);
            } else if (!exposed.isEmpty()) {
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
            if (endsRow(pair.one, pair.other, Face::first) || endsRow(pair.other, pair.one, Face::second)) {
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
        return piece.corner() && rows.getOrDefault(opposite, List.of()).stream()
                .anyMatch(face -> anchorOnPiece.apply(face).at().distance(piece.centre()) <= 2 * tolerance);
    }

    /** Makes one patch of the faces, if there are any, they are in range, and none lies behind the outlines. */
    private void keep(Pair pair, List<Face> faces) {
        if (!faces.isEmpty() && new Patch(faces).distance() <= range && faces.stream().noneMatch(widths::behind)) {
            Point normal = faces.get(faces.size() / 2).normal();
            List<Integer> facing = List.of(pair.one.sideAt(normal), pair.other.sideAt(normal.times(-1)));
            sides.putIfAbsent(facing, sides.size());
            patches.add(new Patch(faces, sides.get(facing), tolerance));
        }
    }
}
