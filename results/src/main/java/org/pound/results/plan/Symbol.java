package org.pound.results.plan;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Point;

/** The marks of a plan, which keep their size on the screen. */
public enum Symbol {
    CORNER("corner"), SPRING("spring"), COLUMN("column"), ISOLATOR("isolator"), DAMPER("damper"), LINK("link"),
    WALL("stretch of wall"), FOUNDATION("foundation"), MASS("centre of mass"), STIFFNESS("centre of stiffness"),
    POINT("named point"), IMPACT("impact");

    private final String meaning;

    Symbol(String meaning) {
        this.meaning = meaning;
    }

    String meaning() {
        return meaning;
    }

    /** Draws the mark at a point of the screen. */
    public void draw(Painter painter, Point at) {
        switch (this) {
            case CORNER -> painter.area(List.of(regular(at, 3.2, 4, 0.5)), Ink.CORNER);
            case SPRING -> painter.area(List.of(regular(at, 6, 16, 0)), Ink.MEMBER);
            case COLUMN -> painter.area(List.of(regular(at, 5, 4, 0.5)), Ink.SOLID_MEMBER);
            case ISOLATOR -> {
                painter.area(List.of(regular(at, 7, 16, 0)), Ink.DEVICE);
                painter.area(List.of(regular(at, 2.5, 12, 0)), Ink.SOLID_DEVICE);
            }
            case DAMPER -> dashpot(painter, at, new Point(0.65, 0));
            case LINK -> link(painter, at.minus(new Point(5, 0)), at.plus(new Point(5, 0)));
            case WALL -> painter.line(List.of(at.minus(new Point(6, 0)), at.plus(new Point(6, 0))), Ink.FACE_WALL);
            case FOUNDATION -> painter.area(List.of(regular(at, 7.5, 4, 0.5)), Ink.FOUNDATION);
            case MASS -> {
                painter.area(List.of(regular(at, 5, 16, 0)), Ink.TEXT);
                cross(painter, at, new Point(5, 0), Ink.TEXT);
            }
            case STIFFNESS -> cross(painter, at, new Point(4.5, 4.5), Ink.STIFFNESS);
            case POINT -> painter.area(List.of(regular(at, 5, 3, -0.75)), Ink.TEXT);
            case IMPACT -> star(painter, at, 8);
        }
    }

    /** A piston in its pot, along a direction of the screen whose length is the mark's scale. */
    static void dashpot(Painter painter, Point at, Point along) {
        BiFunction<Integer, Integer, Point> place = (x, y) -> at.plus(along.times(x)).plus(along.left().times(y));
        List.of(List.of(place.apply(-12, 0), place.apply(-5, 0)),
                List.of(place.apply(5, -6), place.apply(-5, -6), place.apply(-5, 6), place.apply(5, 6)),
                List.of(place.apply(0, -3), place.apply(0, 3)), List.of(place.apply(0, 0), place.apply(12, 0)))
                .forEach(line -> painter.line(line, Ink.DEVICE));
    }

    static void link(Painter painter, Point from, Point to) {
        painter.line(List.of(from, to), Ink.DEVICE);
        List.of(from, to).forEach(end -> painter.area(List.of(regular(end, 2.8, 12, 0)), Ink.SOLID_DEVICE));
    }

    static void star(Painter painter, Point at, double radius) {
        painter.area(List.of(IntStream.range(0, 16).mapToObj(i -> at.plus(Point.direction(i * Math.PI / 8)
                .times(i % 2 == 0 ? radius : radius / 2.2))).toList()), Ink.FLASH);
    }

    static List<Point> regular(Point centre, double radius, int sides, double phase) {
        return IntStream.range(0, sides)
                .mapToObj(i -> centre.plus(Point.direction(2 * Math.PI * (i + phase) / sides).times(radius))).toList();
    }

    private static void cross(Painter painter, Point at, Point arm, Ink ink) {
        painter.line(List.of(at.minus(arm), at.plus(arm)), ink);
        painter.line(List.of(at.minus(arm.left()), at.plus(arm.left())), ink);
    }
}
