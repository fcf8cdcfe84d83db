package org.pound.dsl.importing.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pound.engine.geometry.Point;

/**
 * A line of straight and circular pieces, in the drawing's unit. A closed one ends at its start.
 *
 * @param bulges for each piece, the tangent of a quarter of the angle through which it turns anticlockwise
 * @param thickness how far it is drawn upward from its elevation
 */
record Trace(String handle, List<Point> points, List<Double> bulges, double elevation, double thickness) {
    /** Pieces of a full circle where it must be drawn as a polygon. */
    static final int PIECES = 180;

    Point start() {
        return points.get(0);
    }

    Point end() {
        return points.get(points.size() - 1);
    }

    Trace reversed() {
        List<Point> back = new ArrayList<>();
        List<Double> turns = new ArrayList<>();
        for (int i = bulges.size(); i >= 0; i--) {
            back.add(points.get(i));
            if (i > 0) {
                turns.add(-bulges.get(i - 1));
            }
        }
        return new Trace(handle, back, turns, elevation, thickness);
    }

    /** The same line in straight pieces. */
    Trace flattened() {
        List<Point> flat = new ArrayList<>(List.of(start()));
        for (int i = 0; i < bulges.size(); i++) {
            Point from = points.get(i);
            Point to = points.get(i + 1);
            double sweep = 4 * StrictMath.atan(bulges.get(i));
            int pieces = (int) Math.ceil(Math.abs(sweep) / (2 * Math.PI) * PIECES);
            Point centre = from.toward(to, 0.5).plus(to.minus(from).left().times(0.5 / StrictMath.tan(sweep / 2)));
            for (int piece = 1; piece < pieces; piece++) {
                flat.add(centre.plus(from.minus(centre).turned(sweep * piece / pieces)));
            }
            flat.add(to);
        }
        return straight(handle, flat, elevation, thickness);
    }

    static Trace straight(String handle, List<Point> points, double elevation, double thickness) {
        return new Trace(handle, points, points.stream().skip(1).map(point -> 0.0).toList(), elevation, thickness);
    }

    /** Under a linear map and a shift. Arcs stay arcs unless the map distorts them. */
    Trace mapped(UnaryOperator<Point> map, double rise, double stretch) {
        Point x = map.apply(Point.X).minus(map.apply(Point.ORIGIN));
        Point y = map.apply(Point.Y).minus(map.apply(Point.ORIGIN));
        Trace source = Math.abs(x.length() / y.length() - 1) < 1e-6 ? this : flattened();
        return new Trace(handle, source.points.stream().map(map).toList(), source.bulges.stream()
                .map(bulge -> bulge * Math.signum(x.cross(y))).toList(), rise + stretch * elevation,
                stretch * thickness);
    }

    Trace named(String other) {
        return new Trace(other, points, bulges, elevation, thickness);
    }
}
