package org.pound.engine.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The shortcuts of the search for faces change nothing that it finds. */
class OutlookTest {
    private final Random random = new Random(1);

    /** A circle, a ring, or a polygon whose sides may bulge or be hollow, from 10 cm to 100 m across. */
    private Outline outline(double size) {
        Point centre = new Point(random.nextGaussian(), random.nextGaussian()).times(2 * size);
        int corners = 1 + random.nextInt(9);
        if (corners < 3) {
            return new Outline(Ring.circle(centre, size), corners == 1 ? List.of()
                    : List.of(Ring.circle(centre, 0.9 * size)));
        }
        double start = random.nextBoolean() ? 0 : 0.1 * random.nextDouble();
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < corners; i++) {
            points.add(centre.plus(Point.direction(start + 2 * Math.PI * i / corners).times(size)));
        }
        double[] sweeps = {0, 0, 0, 0.02, -0.02, 0.5, -0.5, 2 * Math.PI / corners};
        return Outline.of(new Ring(Ring.polygon(points).edges().stream()
                .map(edge -> new Edge(edge.from(), edge.to(), sweeps[random.nextInt(sweeps.length)])).toList()));
    }

    @Test
    void noPairWithAFaceIsRuledOutAndMostOthersAre() {
        int pairs = 0;
        int ruledOut = 0;
        int rows = 0;
        for (int trial = 0; trial < 600; trial++) {
            double size = 0.05 * Math.pow(1000, random.nextDouble());
            Outline first = outline(size);
            Outline second = outline(size);
            double tolerance = first.tolerance(second);
            for (Outlook one : first.outlooks()) {
                for (Outlook other : second.outlooks()) {
                    List<Face> row = Conforming.faces(one.piece(), other.piece(), tolerance);
                    List<Face> singles = one.piece().straight() || other.piece().straight()
                            ? new StraightFaces(one.piece(), other.piece(), tolerance).faces()
                            : new RoundFaces(one.piece(), other.piece()).faces();
                    assertTrue(one.mayOppose(other) || row.isEmpty() && singles.isEmpty(), "trial " + trial);
                    assertTrue(singles.stream().allMatch(face -> one.mayBeWithin(other, face.distance())),
                            "trial " + trial);
                    pairs++;
                    ruledOut += one.mayOppose(other) ? 0 : 1;
                    rows += row.isEmpty() ? 0 : 1;
                }
            }
        }
        assertTrue(rows > 0 && 2 * ruledOut > pairs, rows + " rows; " + ruledOut + " of " + pairs + " ruled out");
    }

    @Test
    void aSquareAngleIsTheArcTangentsToTheLastBit() {
        double[] values = {0.0, -0.0, 1, -1, 3e-200, -7e200, Double.POSITIVE_INFINITY, Double.NaN};
        for (double x : values) {
            for (double y : values) {
                assertEquals(StrictMath.atan2(y, x), new Point(x, y).angle(), x + ", " + y);
            }
        }
    }

    @Test
    void aLineMeetsAnOutlineWhereItsDistanceIsZero() {
        int met = 0;
        for (int trial = 0; trial < 400; trial++) {
            Outline outline = outline(0.2);
            Point from = new Point(random.nextGaussian(), random.nextGaussian());
            Point to = trial % 10 == 0 ? from : new Point(random.nextGaussian(), random.nextGaussian());
            assertEquals(outline.distance(from, to) == 0, outline.meets(from, to), "trial " + trial);
            met += outline.meets(from, to) ? 1 : 0;
        }
        assertTrue(met > 20, met + " met");
    }
}
