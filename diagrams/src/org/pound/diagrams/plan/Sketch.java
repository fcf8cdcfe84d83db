package org.pound.diagrams.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pound.dsl.plan.Numbers;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Handle;
import org.pound.results.plan.Ink;
import org.pound.results.plan.Painter;
import org.pound.results.plan.PlanDrawing;
import org.pound.results.plan.Viewport;

/** A new building while it is drawn: one drag makes a rectangle, and clicks make a polygon. */
final class Sketch {
    private final PlanState state;
    private final List<Point> corners = new ArrayList<>();
    private Point pointer = Point.ORIGIN;
    private boolean stretching;

    Sketch(PlanState state) {
        this.state = state;
        state.listen(() -> {
            if (!state.isDrawing()) {
                corners.clear();
            }
        });
    }

    /** Adds a corner, or closes the outline if it is within a distance of the first. */
    void press(Point at, double near) {
        pointer = at;
        if (corners.size() > 2 && at.distance(corners.get(0)) <= near) {
            finish();
        } else if (corners.isEmpty() || at.distance(corners.get(corners.size() - 1)) > near) {
            corners.add(at);
        }
    }

    void point(Point at, boolean dragging) {
        pointer = at;
        stretching = dragging && corners.size() == 1;
    }

    void release(boolean dragged) {
        stretching = false;
        if (dragged && corners.size() == 1) {
            corners.add(pointer);
            finish();
        }
    }

    void finish() {
        if (corners.size() < 2) {
            return;
        }
        List<Point> drawn = List.copyOf(corners);
        corners.clear();
        String name = state.edits().freeName();
        if (state.edit(edits -> edits.addBuilding(drawn, state.level()))) {
            state.setDrawing(false);
            state.select(state.plan().stream().flatMap(plan -> plan.slabsAt(state.level()).stream())
                    .filter(slab -> slab.name().equals(name)).map(slab -> Handle.body(name, slab.floor())).findFirst());
        }
    }

    void paint(Painter painter, Viewport view) {
        if (!state.isDrawing() || state.plan().isEmpty()) {
            return;
        }
        Stream<Point> points = stretching ? Stream.of(corners.get(0), new Point(pointer.x(), corners.get(0).y()),
                pointer,
                new Point(corners.get(0).x(), pointer.y())) : Stream.concat(corners.stream(), Stream.of(pointer));
        painter.area(List.of(points.map(view::toScreen).toList()), Ink.SELECTED);
        PlanDrawing.boxed(painter, new Numbers(state.plan().get().unit()).of(pointer),
                view.toScreen(pointer).minus(new Point(0, 1.6 * Painter.LINE)), Ink.TEXT);
    }
}
