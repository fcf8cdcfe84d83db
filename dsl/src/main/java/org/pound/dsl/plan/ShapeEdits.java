package org.pound.dsl.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.Coordinates;
import org.pound.dsl.model.Corner;
import org.pound.dsl.model.PolygonShape;
import org.pound.dsl.model.RectangleShape;
import org.pound.dsl.model.Shape;
import org.pound.dsl.source.Edit;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Layout;

/** Edits of one shape's text. A rectangle stays one for as long as it has four corners. */
final class ShapeEdits {
    private final ModelFile file;
    private final Numbers numbers;
    private final Shape shape;
    private final List<Point> corners;

    ShapeEdits(SitePlan plan, Shape shape) {
        file = plan.file();
        numbers = new Numbers(plan.unit());
        this.shape = shape;
        corners = Shapes.corners(shape);
    }

    List<Edit> moveCorner(int index, Point by) {
        if (shape instanceof RectangleShape rectangle) {
            Coordinates ofX = index == 1 || index == 2 ? rectangle.getTo() : rectangle.getFrom();
            Coordinates ofY = index < 2 ? rectangle.getFrom() : rectangle.getTo();
            return Stream.concat(numbers.shift(ofX, new Point(by.x(), 0)).stream(),
                    numbers.shift(ofY, new Point(0, by.y())).stream()).toList();
        }
        return written(index).flatMap(corner -> numbers.shift(corner.getAt(), by).stream()).toList();
    }

    /** A polygon's corner, and the repetition of it that may close the polygon. */
    private Stream<Corner> written(int index) {
        List<Corner> all = ((PolygonShape) shape).getCorners();
        return index == 0 && all.size() > corners.size() ? Stream.of(all.get(0), all.get(all.size() - 1))
                : Stream.of(all.get(index));
    }

    /** The unit vector at right angles to an edge. */
    /** Moves an edge by the part of a shift that is at right angles to it. */
    List<Edit> moveEdge(int index, Point by) {
        Point across = Layout.across(corners, index);
        Point shift = across.times(by.dot(across));
        return shape instanceof RectangleShape || corners.size() == 1 ? moveCorner(index, shift)
                : Stream.concat(moveCorner(index, shift).stream(),
                        moveCorner((index + 1) % corners.size(), shift).stream()).toList();
    }

    List<Edit> addCorner(int edge, Point at) {
        if (shape instanceof PolygonShape polygon) {
            int end = NodeModelUtils.getNode(polygon.getCorners().get(edge)).getEndOffset();
            return List.of(new Edit(end, 0, " " + numbers.of(at)));
        }
        List<Point> more = new ArrayList<>(corners);
        more.add(edge + 1, at);
        return asPolygon(more);
    }

    List<Edit> removeCorner(int index) {
        if (corners.size() <= 3) {
            throw new IllegalArgumentException("an outline needs at least three corners");
        }
        if (shape instanceof PolygonShape) {
            return written(index).map(corner -> Removals.of(file, corner)).toList();
        }
        List<Point> fewer = new ArrayList<>(corners);
        fewer.remove(index);
        return asPolygon(fewer);
    }

    /** Makes an arc a straight edge. */
    List<Edit> straighten(int index) {
        Corner corner = ((PolygonShape) shape).getCorners().get(index);
        int from = NodeModelUtils.getNode(corner.getAt()).getEndOffset();
        return List.of(new Edit(from, NodeModelUtils.getNode(corner).getEndOffset() - from, ""));
    }

    /** Rewrites a rectangle, and keeps any comment inside it. */
    private List<Edit> asPolygon(List<Point> points) {
        INode node = NodeModelUtils.getNode(shape);
        StringBuilder text = new StringBuilder("polygon");
        points.forEach(point -> text.append(' ').append(numbers.of(point)));
        for (ILeafNode leaf : node.getLeafNodes()) {
            if (leaf.isHidden() && leaf.getOffset() > node.getOffset() && !leaf.getText().isBlank()) {
                text.append(' ').append(leaf.getText()).append(leaf.getText().startsWith("//")
                        ? file.lines().separator() : "");
            }
        }
        return List.of(new Edit(node.getOffset(), node.getLength(), text.toString()));
    }
}
