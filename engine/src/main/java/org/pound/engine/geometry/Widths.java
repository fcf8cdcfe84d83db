package org.pound.engine.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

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
        List<Patch> patches = new ArrayList<>(found);
        patches.replaceAll(this::parallel);
        double least = leastWidth(patches);
        boolean changed = Math.max(evened, Math.max(first.stray(), second.stray())) > Tolerances.TOUCH;
        double drawn = changed && least < DEEPEST * tolerance ? Face.touching(first.distance(second)) : least;
        double floor = changed ? Math.min(drawn, tolerance) : 0;
        double excess = Math.max(0, least - WIDENED * drawn);
        patches.replaceAll(patch -> patch.with(changed(patch.faces(), face -> {
            double width = -face.indentation(0, 0);
            boolean moves = face.kind() != Face.Kind.TIP && face.inPlace()
                    && (width < floor - 1e-9 || excess > 0 && width <= least + 2 * tolerance);
            return moves ? face.withWidth(Math.max(floor, width - excess)) : face;
        })));
        return List.copyOf(patches);
    }

    private static double leastWidth(List<Patch> patches) {
        double least = Double.MAX_VALUE;
        for (Patch patch : patches) {
            for (Face face : patch.faces()) {
                least = Math.min(least, face.inPlace() ? Math.max(0, -face.indentation(0, 0)) : face.distance());
            }
        }
        return least;
    }

    private static List<Face> changed(List<Face> faces, UnaryOperator<Face> change) {
        Face[] changed = new Face[faces.size()];
        Arrays.setAll(changed, i -> change.apply(faces.get(i)));
        return List.of(changed);
    }

    /** Two arcs are parallel if they are concentric, or if one is the other shifted. */
    private Patch parallel(Patch patch) {
        List<Face> faces = patch.faces();
        if (faces.size() < 2) {
            return patch;
        }
        Point axis = faces.get(0).normal().plus(faces.get(faces.size() - 1).normal());
        List<Face> best = shaped(faces, face -> 1);
        if (faces.size() > 2 && faces.stream().allMatch(face -> face.normal().dot(axis) > 0.2 * axis.length())) {
            List<Face> shifted = shaped(faces, face -> face.normal().dot(axis));
            best = Double.compare(narrowing(faces, shifted), narrowing(faces, best)) < 0 ? shifted : best;
        }
        double narrowing = narrowing(faces, best);
        if (narrowing == 0 || narrowing > 2 * tolerance) {
            return patch;
        }
        evened = Math.max(evened, narrowing);
        return patch.with(best);
    }

    private static List<Face> shaped(List<Face> faces, ToDoubleFunction<Face> shape) {
        double least = Double.POSITIVE_INFINITY;
        for (Face face : faces) {
            least = Math.min(least, face.gap() / shape.applyAsDouble(face));
        }
        double size = least;
        return changed(faces, face -> face.withWidth(size * shape.applyAsDouble(face)));
    }

    private static double narrowing(List<Face> faces, List<Face> shaped) {
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < faces.size(); i++) {
            most = Math.max(most, faces.get(i).gap() - shaped.get(i).gap());
        }
        return most;
    }
}
