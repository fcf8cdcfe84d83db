package org.pound.dsl.plan;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.pound.dsl.generator.Floors;
import org.pound.dsl.generator.StatedFloor;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.Coordinates;
import org.pound.dsl.model.FloorBlock;
import org.pound.dsl.model.Plan;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.Lines;
import org.pound.dsl.source.Places;

/** Which floors an edit of an outline or a member applies to. */
public enum Scope {
    /** Every floor that takes it from the same block. */
    RANGE,
    /** The one floor, which gets a line of its own if it shares the block. */
    FLOOR;

    /** The floors that share an outline, a centre or a line of members with a slab. */
    static List<Integer> sharing(Slab slab, EObject property) {
        if (!(slab.body() instanceof BuildingBlock building)) {
            return List.of(1);
        }
        return Floors.of(building).stream().filter(floor -> floor.memberLines().contains(property)
                || floor.lines(FloorBlock::getWalls).contains(property)
                || floor.get(FloorBlock::getOutline).orElse(null) == property
                || floor.get(FloorBlock::getCentre).orElse(null) == property).map(StatedFloor::number).toList();
    }

    /** Turns edits inside a property that several floors may share into edits of this scope. */
    List<Edit> confine(SitePlan plan, Slab slab, EObject property, List<Edit> edits) {
        if (this == RANGE || edits.isEmpty() || sharing(slab, property).size() == 1) {
            return edits;
        }
        // A later block replaces all the lines of one kind of member, so all of them are copied.
        List<EObject> copied = property.eContainer().eContents().stream()
                .filter(sibling -> sibling.eContainingFeature() == property.eContainingFeature()).toList();
        String text = copied.stream().map(each -> edited(plan, each, each == property ? edits : List.of()))
                .filter(line -> !line.isBlank()).collect(Collectors.joining("  "));
        if (text.isEmpty()) {
            throw new IllegalArgumentException("one floor cannot go without what its range gives it; "
                    + "split the range in the text");
        }
        return List.of(override(plan, slab, (property instanceof Plan ? "outline "
                : property instanceof Coordinates ? "centre " : "") + text));
    }

    /** Gives one floor a property: in its own block if that is its last, and otherwise on a new line. */
    static Edit override(SitePlan plan, Slab slab, String property) {
        FloorBlock last = slab.stated().blocks().get(slab.stated().blocks().size() - 1);
        if (Floors.range(last.getRange()).filter(range -> range.first() == range.last()).isPresent()) {
            return Places.addition(last, property).orElseThrow();
        }
        List<FloorBlock> blocks = ((BuildingBlock) slab.body()).getFloors();
        INode after = NodeModelUtils.getNode(blocks.get(blocks.size() - 1));
        Lines lines = plan.file().lines();
        int end = lines.offset(lines.line(after.getEndOffset()), Integer.MAX_VALUE);
        String rest = plan.file().text().substring(after.getEndOffset(), end).strip();
        String block = "floor " + slab.floor() + " { " + property + " }";
        return rest.isEmpty() || rest.startsWith("//")
                ? new Edit(end, 0, lines.separator() + lines.indentation(after.getOffset()) + block)
                : new Edit(after.getEndOffset(), 0, "  " + block);
    }

    /** An element's text with edits, each cut down to that text. */
    private static String edited(SitePlan plan, EObject element, List<Edit> edits) {
        INode node = NodeModelUtils.getNode(element);
        int start = node.getOffset();
        return Edit.apply(plan.file().text().substring(start, node.getEndOffset()), edits.stream().map(edit -> {
            int from = Math.max(start, edit.offset());
            return new Edit(from - start, Math.min(node.getEndOffset(), edit.offset() + edit.length()) - from,
                    edit.text());
        }).toList());
    }
}
