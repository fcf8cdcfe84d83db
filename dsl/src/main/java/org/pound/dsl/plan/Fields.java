package org.pound.dsl.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.pound.dsl.generator.Floors;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.FloorBlock;
import org.pound.dsl.model.Quantity;
import org.pound.dsl.model.SpringLine;
import org.pound.dsl.model.StoreyLine;
import org.pound.dsl.model.WallBlock;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.Places;
import org.pound.dsl.units.Dimension;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Handle;

/** The values of one thing in a plan that a form can show, each with the edit that a typed value makes. */
public final class Fields {
    private final SitePlan plan;
    private final Scope scope;
    private final PlanEdits edits;
    private final Numbers numbers;

    /**
     * One value.
     *
     * @param value as the text has it; empty if it is not stated
     * @param change refuses a wrong value with an IllegalArgumentException
     */
    public record Field(String label, String value, Function<String, List<Edit>> change) {
    }

    public Fields(SitePlan plan, Scope scope) {
        this.plan = plan;
        this.scope = scope;
        edits = new PlanEdits(plan, scope);
        numbers = new Numbers(plan.unit());
    }

    /** Its own values, and then those of its floor or wall. A thing that is no longer in the text has none. */
    public List<Field> of(Handle handle) {
        if (handle.kind() == Handle.Kind.JOINT) {
            return plan.gap(handle).map(gap -> labelled("Gap", handle)).stream().toList();
        }
        List<Field> fields = new ArrayList<>();
        plan.spot(handle).ifPresent(spot -> {
            Slab slab = plan.slab(handle.body(), handle.floor()).orElseThrow();
            if (handle.kind() == Handle.Kind.BODY) {
                fields.add(labelled("Name", handle));
            }
            fields.addAll(coordinates(spot));
            if (spot.source().eContainer() instanceof SpringLine line) {
                fields.add(quantity("Spring stiffness", slab, Dimension.STIFFNESS, Optional.of(line.getStiffness()),
                        text -> scope.confine(plan, slab, line, replace(line.getStiffness(), text))));
            }
            fields.addAll(slab.body() instanceof WallBlock wall ? List.of(ofWall(slab, wall)) : ofFloor(slab));
        });
        return fields;
    }

    private Field labelled(String label, Handle handle) {
        return new Field(label, edits.label(handle), text -> edits.relabel(handle, text));
    }

    /** A body's are those of its first corner, and an edge's those of its middle. */
    private List<Field> coordinates(Spot spot) {
        String x = numbers.of(spot.at().x());
        String y = numbers.of(spot.at().y());
        String unit = " (" + plan.unitName() + ")";
        return List.of(
                new Field("x" + unit, x, text -> edits.move(spot.handle(), new Point(length(text), spot.at().y()))),
                new Field("y" + unit, y, text -> edits.move(spot.handle(), new Point(spot.at().x(), length(text)))));
    }

    private double length(String text) {
        if (!text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            throw new IllegalArgumentException("'" + text + "' is no coordinate; write a number, such as 4.5");
        }
        return Double.parseDouble(text) * plan.unit();
    }

    private Field ofWall(Slab slab, WallBlock wall) {
        Optional<Quantity> height = Optional.ofNullable(wall.getHeight());
        return quantity("Height", slab, Dimension.LENGTH, height,
                text -> replaceOrAdd(height, text, () -> Places.addition(wall, "height " + text).orElseThrow()));
    }

    private List<Field> ofFloor(Slab slab) {
        Optional<StoreyLine> storey = slab.stated().get(FloorBlock::getStorey);
        return List.of(ofFloor("Mass", "mass", slab, Dimension.MASS, FloorBlock::getMass),
                ofFloor("Storey height", "height", slab, Dimension.LENGTH, FloorBlock::getHeight),
                quantity("Storey stiffness", slab, Dimension.STIFFNESS, storey.map(StoreyLine::getStiffness),
                        text -> storey.map(line -> scope.confine(plan, slab, line, replace(line.getStiffness(), text)))
                                .orElseGet(() -> List.of(beforeDampers(slab, addition(slab, "stiffness " + text),
                                        text)))));
    }

    /** A stiffness that follows a damper would be its brace. */
    private static Edit beforeDampers(Slab slab, Edit addition, String stiffness) {
        return slab.stated().blocks().stream().filter(block -> !block.getDampers().isEmpty()
                && NodeModelUtils.getNode(block).getTextRegion().contains(addition.offset())).findFirst()
                .map(block -> new Edit(NodeModelUtils.getNode(block.getDampers().get(0)).getOffset(), 0,
                        "stiffness " + stiffness + "  ")).orElse(addition);
    }

    private Field ofFloor(String label, String keyword, Slab slab, Dimension dimension,
            Function<FloorBlock, Quantity> property) {
        Optional<Quantity> stated = slab.stated().get(property);
        boolean alone = scope == Scope.RANGE || Floors.of((BuildingBlock) slab.body()).stream()
                .filter(floor -> floor.get(property).equals(stated)).count() == 1;
        return quantity(label, slab, dimension, stated,
                text -> replaceOrAdd(stated.filter(own -> alone), text, () -> addition(slab, keyword + " " + text)));
    }

    private Edit addition(Slab slab, String property) {
        return scope == Scope.FLOOR ? Scope.override(plan, slab, property)
                : Places.addition(slab.plan().eContainer(), property).orElseThrow();
    }

    private Field quantity(String label, Slab slab, Dimension dimension, Optional<Quantity> stated,
            Function<String, List<Edit>> write) {
        return new Field(label, stated.map(Places::text).orElse(""), text -> {
            edits.requireOwn(slab.body());
            if (!(dimension.parse(text) > 0)) {
                throw new IllegalArgumentException(dimension.noun() + " must be above zero");
            }
            return write.apply(text.strip());
        });
    }

    private static List<Edit> replaceOrAdd(Optional<Quantity> stated, String text, Supplier<Edit> addition) {
        return stated.map(known -> replace(known, text)).orElseGet(() -> List.of(addition.get()));
    }

    private static List<Edit> replace(EObject quantity, String text) {
        INode node = NodeModelUtils.getNode(quantity);
        return List.of(new Edit(node.getOffset(), node.getLength(), text));
    }
}
