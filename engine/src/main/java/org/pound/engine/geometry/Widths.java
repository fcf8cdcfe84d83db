package org.pound.engine.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Takes the noise of a survey out of the widths between two outlines. A stretch that is parallel within the tolerance
 * takes its least width throughout, a small overlap is touching, and a drawn gap stays open.
 */
final class Widths {
    /** In tolerances: the deepest that two cleaned outlines can overlap if the drawn ones only touch. */
    private static final double DEEPEST = 4;
    /** A narrow joint is at most this many times as wide as it was drawn, so what was drawn touching still touches. */
    private static final double WIDENED = 3;

    private final Outline first;
    private final Outline second;
    private final double tolerance;
    private double evened;

    Widths(Outline first, Outline second) {
        this.first = first;
        this.second = second;
        tolerance = first.tolerance(second);
    }

    /** The most by which a stretch was narrowed to make it parallel. */
    double evened() {
        return evened;
    }

    /** Whether a face is indented at rest by more than noise: it lies on a far side, behind the slabs themselves. */
    boolean behind(Face face) {
        return face.inPlace() && face.indentation(0, 0) > (face.kind() == Face.Kind.TIP ? Tolerances.TOUCH
                : DEEPEST * tolerance);
    }

    List<Patch> settle(List<Patch> found) {
        List<Patch> patches = found.stream().map(this::parallel).toList();
        double least = patches.stream().flatMap(patch -> patch.faces().stream())
                .mapToDouble(face -> face.inPlace() ? Math.max(0, -face.indentation(0, 0)) : face.distance()).min()
                .orElse(Double.MAX_VALUE);
        boolean changed = Math.max(evened, Math.max(first.stray(), second.stray())) > Tolerances.TOUCH;
        double drawn = changed && least < DEEPEST * tolerance ? Face.touching(first.distance(second)) : least;
        double floor = changed ? Math.min(drawn, tolerance) : 0;
        double excess = Math.max(0, least - WIDENED * drawn);
        return patches.stream().map(patch -> patch.with(patch.faces().stream().map(face -> {
            double width = -face.indentation(0, 0);
            boolean moves = face.kind() != Face.Kind.TIP && face.inPlace()
                    && (width < floor - 1e-9 || excess > 0 && width <= least + 2 * tolerance);
            return moves ? face.withWidth(Math.max(floor, width - excess)) : face;
        }).toList())).toList();
    }

    /** Two arcs are parallel if they are concentric, or if one is the other shifted. */
    private Patch parallel(Patch patch) {
        List<Face> faces = patch.faces();
        if (faces.size() < 2) {
            return patch;
        }
        Point axis = faces.get(0).normal().plus(faces.get(faces.size() - 1).normal());
        List<ToDoubleFunction<Face>> shapes = new ArrayList<>(List.of(face -> 1));
        if (faces.size() > 2 && faces.stream().allMatch(face -> face.normal().dot(axis) > 0.2 * axis.length())) {
            shapes.add(face -> face.normal().dot(axis));
        }
        List<Face> best = shapes.stream().map(shape -> shaped(faces, shape))
                .min(Comparator.comparingDouble(shaped -> narrowing(faces, shaped))).orElseThrow();
        double narrowing = narrowing(faces, best);
        if (narrowing == 0 || narrowing > 2 * tolerance) {
            return patch;
        }
        evened = Math.max(evened, narrowing);
        return patch.with(best);
    }

    private static List<Face> shaped(List<Face> faces, ToDoubleFunction<Face> shape) {
        double size = faces.stream().mapToDouble(face -> face.gap() / shape.applyAsDouble(face)).min().orElseThrow();
        return faces.stream().map(face -> face.withWidth(size * shape.applyAsDouble(face))).toList();
    }

    private static double narrowing(List<Face> faces, List<Face> shaped) {
        return Stream.iterate(0, i -> i + 1).limit(faces.size())
                .mapToDouble(i -> faces.get(i).gap() - shaped.get(i).gap()).max().orElseThrow();
    }
}
