package org.pound.results.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Point;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;

/** A site as it is drawn, level by level. Levels are the distinct elevations of slabs, and count from 1. */
public interface Layout {
    /** The metres in one unit of the coordinates. */
    double unit();

    String unitName();

    /** A coordinate as the model would have it. */
    String coordinate(double metres);

    /** The elevation of each level. There is always one. */
    List<Double> levels();

    /** Every floor of every building, and every wall. */
    Stream<? extends SlabLayout> slabs();

    /** What each building or wall has at a level: its slab, or else the storey that passes there. */
    List<? extends SlabLayout> slabsAt(int level);

    Optional<? extends SlabLayout> slab(String body, int floor);

    /** The spot that a handle names, if the site still has it. A joint has a {@link #gap} instead. */
    Optional<? extends Grip> spot(Handle handle);

    /** The joints at all levels. The index of each one's handle is its level. */
    List<Gap> gaps();

    List<Site.Overlap> overlaps();

    /** The links that are stated in full. */
    List<Tie> ties();

    List<Footing> footings();

    /** The building as the engine has it, if it is known to be sound. */
    Optional<Building> building(String name);

    /** What is wrong with a building or wall that has a slab, in words. */
    List<String> faults(String body);

    default double elevation(int level) {
        return levels().get(level - 1);
    }

    default int levelNear(double elevation) {
        return 1 + IntStream.range(0, levels().size()).boxed()
                .min(Comparator.comparingDouble(level -> Math.abs(levels().get(level) - elevation))).orElseThrow();
    }

    /** The level to show first: the highest at which neighbours face each other, where they close the most. */
    default int usualLevel() {
        return gaps().stream().mapToInt(gap -> gap.handle().index()).max().orElse(levels().size());
    }

    default List<Gap> gapsAt(int level) {
        return gaps().stream().filter(gap -> gap.handle().index() == level).toList();
    }

    default Optional<Gap> gap(Handle handle) {
        return gaps().stream().filter(gap -> gap.handle().equals(handle)).findFirst();
    }

    default Bounds bounds() {
        List<Point> points = Stream.concat(slabs().map(SlabLayout::contour).distinct()
                .flatMap(contour -> contour.rings().get(0).stream()),
                footings().stream().flatMap(footing -> footing.corners().stream())).toList();
        return Bounds.of(points.isEmpty() ? List.of(Point.ORIGIN, new Point(30, 20)) : points);
    }

    /** A gap in millimetres, or in inches where the coordinates are in feet or inches. */
    default String gapText(double width) {
        boolean inches = Set.of("ft", "in").contains(unitName());
        return BigDecimal.valueOf(width / (inches ? 0.0254 : 0.001)).setScale(inches ? 2 : 1, RoundingMode.HALF_EVEN)
                .stripTrailingZeros().toPlainString() + (inches ? " in" : " mm");
    }

    /** How far a case's own gaps have moved a building or wall from where it is drawn. */
    default Point shiftIn(Site run, String body) {
        return slab(body, 1).map(slab -> run.outlines(run.indexOf(body)).get(0).centroid()
                .minus(slab.contour().middle())).orElse(Point.ORIGIN);
    }

    /** The two ends of an edge. */
    default List<Point> ends(Handle edge) {
        List<Point> corners = slab(edge.body(), edge.floor()).orElseThrow().corners(edge.part());
        return List.of(corners.get(edge.index()), corners.get((edge.index() + 1) % corners.size()));
    }

    /** The unit vector along which an edge moves. */
    default Point across(Handle edge) {
        return across(ends(edge), 0);
    }

    /** The unit vector at right angles to the edge that leaves one of a ring's corners. */
    static Point across(List<Point> corners, int edge) {
        Point along = corners.get((edge + 1) % corners.size()).minus(corners.get(edge));
        return along.length() == 0 ? Point.X : along.unit().left();
    }
}
