package org.pound.dsl.plan;

import static org.pound.dsl.units.Quantities.si;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.pound.dsl.generator.Outlines;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.Coordinates;
import org.pound.dsl.model.LinkBlock;
import org.pound.dsl.model.Model;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.units.Quantities;
import org.pound.engine.geometry.Point;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Foundation;
import org.pound.engine.structure.Impedance;
import org.pound.results.plan.Footing;
import org.pound.results.plan.Tie;

/** The links and foundations of a text, as far as they can be drawn. It takes any model, checked or not. */
final class Fittings {
    /** Metres. A side or a level beyond this is a slip, and is not drawn. */
    private static final double LARGEST = 1e4;

    private Fittings() {
    }

    /** Those between bodies that are drawn. */
    static List<Tie> ties(Model model, Set<String> drawn) {
        return Declarations.of(model, LinkBlock.class).stream()
                .filter(link -> link.getFirst() != null && link.getFrom() != null && link.getTo() != null
                        && drawn.contains(link.getFirst().getName()) && drawn.contains(link.getSecond().getName())
                        && Quantities.isSound(link.getLevel()) && Math.abs(si(link.getLevel())) < LARGEST)
                .map(link -> new Tie(link.getName(), link.getFirst().getName(), link.getSecond().getName(),
                        si(link.getLevel()), Outlines.point(link.getFrom()), Outlines.point(link.getTo()))).toList();
    }

    /** The ends of links that lie on a building, and so move with it. */
    static Stream<Coordinates> linkEnds(Model model, EObject building) {
        return EcoreUtil2.typeSelect(model.getDeclarations(), LinkBlock.class).stream().flatMap(link -> Stream.of(
                link.getFirst() == building ? link.getFrom() : null,
                link.getSecond() == building ? link.getTo() : null)).filter(Objects::nonNull);
    }

    /** The engine places the rectangle under a building of that shape; its mass and springs play no part in that. */
    static Optional<Footing> footing(BuildingBlock block, Building shape) {
        return Optional.ofNullable(block.getFoundation()).map(stated -> {
            boolean sized = Stream.of(stated.getLength(), stated.getWidth())
                    .allMatch(side -> Quantities.isSound(side) && si(side) > 0 && si(side) < LARGEST);
            Foundation foundation = new Foundation(1, OptionalDouble.empty(),
                    sized ? Optional.of(new Point(si(stated.getLength()), si(stated.getWidth()))) : Optional.empty(),
                    block.isPlanar() ? OptionalDouble.of(0)
                            : Quantities.optional(Quantities.isSound(stated.getAngle()) ? stated.getAngle() : null),
                    new Foundation.Springs(new Impedance(1, 0), new Impedance(1, 0)));
            Point size = foundation.sizeUnder(shape);
            Point along = foundation.axisUnder(shape).times(size.x() / 2);
            Point across = foundation.axisUnder(shape).left().times(size.y() / 2);
            Point centre = shape.floor(1).outline().centroid();
            return new Footing(shape.name(), shape.elevation(0), List.of(centre.minus(along).minus(across),
                    centre.plus(along).minus(across), centre.plus(along).plus(across),
                    centre.minus(along).plus(across)));
        });
    }
}
