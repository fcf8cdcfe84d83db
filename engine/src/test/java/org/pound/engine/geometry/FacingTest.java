package org.pound.engine.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pound.engine.solver.Sites.polygon;
import static org.pound.engine.solver.Sites.rectangle;

import java.util.List;
import org.junit.jupiter.api.Test;

class FacingTest {
    private static final Outline SQUARE = rectangle(0, 0, 10, 10);

    private static Patch only(Outline first, Outline second) {
        List<Patch> patches = Facing.between(first, second, 1);
        assertEquals(1, patches.size());
        return patches.get(0);
    }

    @Test
    void flushEdgesMeetAtTheEndsOfTheirCommonStretch() {
        Patch patch = only(SQUARE, rectangle(10.05, 4, 20, 30));
        assertEquals(List.of(4.0, 10.0), patch.faces().stream().map(face -> face.place().y()).toList());
        assertEquals(0.05, patch.distance(), 1e-12);
        assertEquals(1, patch.closest().normal().x(), 1e-12);
    }

    @Test
    void aNeedlessCornerChangesNothing() {
        assertEquals(2, only(polygon(10, 5, 10, 10, 0, 10, 0, 0, 10, 0), rectangle(10.05, 0, 20, 10)).faces().size());
    }

    @Test
    void aCornerOnAnEdgeTakesTheEdgesNormal() {
        Face face = only(polygon(10.05, 3, 15, -2, 20, 3, 15, 8), SQUARE).closest();
        assertEquals(Face.Kind.LONE, face.kind());
        assertEquals(-1, face.normal().x(), 1e-12);
        assertEquals(0.05, face.gap(), 1e-12);
    }

    @Test
    void cornersOnADiagonalCanPassEachOther() {
        List<Face> faces = Facing.between(SQUARE, rectangle(10.03, 10.04, 20, 20), 1).stream().map(Patch::closest)
                .toList();
        assertEquals(3, faces.size());
        assertEquals(1, faces.stream().filter(face -> face.kind() == Face.Kind.TIP).count());
        for (Face face : faces) {
            assertEquals(0.05, face.distance(), 1e-12);
            double closure = 0.5 * face.normal().x();
            double slide = -0.5 * face.normal().y();
            assertTrue(Math.min(face.indentation(closure, slide), face.margin(closure, slide)) < 0);
        }
    }

    @Test
    void circlesTouchAlongTheLineOfTheirCentres() {
        Face face = only(Outline.of(Ring.circle(Point.ORIGIN, 2)), Outline.of(Ring.circle(new Point(3, 4), 2.9)))
                .closest();
        assertEquals(0.1, face.distance(), 1e-12);
        assertEquals(0, face.normal().distance(new Point(0.6, 0.8)), 1e-12);
        assertEquals(4.9 - Math.hypot(4.8, 1), face.indentation(0.2, 1), 1e-12);
    }

    @Test
    void aRoundCourtyardIsEquallyNearAllAround() {
        Outline court = new Outline(Ring.circle(Point.ORIGIN, 20), List.of(Ring.circle(Point.ORIGIN, 5.1)));
        Face face = only(Outline.of(Ring.circle(Point.ORIGIN, 5)), court).closest();
        assertEquals(0.1, face.distance(), 1e-12);
        assertEquals(0.4, face.indentation(-0.3, 0.4), 1e-12);
    }
}
