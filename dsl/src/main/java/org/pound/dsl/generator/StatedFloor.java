package org.pound.dsl.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.pound.dsl.model.FloorBlock;

/**
 * One floor as the text states it.
 *
 * @param blocks those whose range holds the floor, in the order of the text
 */
public record StatedFloor(int number, List<FloorBlock> blocks) {
    public StatedFloor {
        blocks = List.copyOf(blocks);
    }

    /** A property, from the last block that names it. */
    public <T> Optional<T> get(Function<FloorBlock, T> property) {
        return blocks.stream().map(property).filter(Objects::nonNull).reduce((earlier, later) -> later);
    }

    /** The lines of one kind of member, from the last block that has any. */
    public <T> List<T> lines(Function<FloorBlock, List<T>> kind) {
        return blocks.stream().map(kind).filter(lines -> !lines.isEmpty()).reduce((earlier, later) -> later)
                .orElse(List.of());
    }

    /** Every line that holds this floor. */
    public List<EObject> memberLines() {
        List<EObject> all = new ArrayList<>(get(FloorBlock::getStorey).stream().toList());
        all.addAll(lines(FloorBlock::getSprings));
        all.addAll(lines(FloorBlock::getColumns));
        all.addAll(lines(FloorBlock::getFrames));
        all.addAll(lines(FloorBlock::getShearWalls));
        all.addAll(lines(FloorBlock::getIsolators));
        all.addAll(lines(FloorBlock::getDampers));
        return all;
    }
}
