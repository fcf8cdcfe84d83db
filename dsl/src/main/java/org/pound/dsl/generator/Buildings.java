package org.pound.dsl.generator;

import static org.pound.dsl.units.Quantities.si;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.DampingRule;
import org.pound.dsl.model.FloorBlock;
import org.pound.dsl.model.LinkBlock;
import org.pound.dsl.model.WallBlock;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.units.Quantities;
import org.pound.engine.geometry.Edge;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Damping;
import org.pound.engine.structure.Facade;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Link;
import org.pound.engine.structure.Modes;
import org.pound.engine.structure.NamedPoint;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.StructureException;
import org.pound.engine.structure.Wall;

/** Turns building and wall blocks into the engine's. */
final class Buildings {
    private Buildings() {
    }

    static Building building(BuildingBlock block, Generator generator) {
        Members members = new Members(block);
        List<Floor> floors = Floors.of(block).stream().map(floor -> new Floor(
                si(floor.get(FloorBlock::getHeight).orElseThrow()), si(floor.get(FloorBlock::getMass).orElseThrow()),
                generator.outline(floor.get(FloorBlock::getOutline).orElseThrow()),
                floor.get(FloorBlock::getCentre).map(Outlines::point),
                Quantities.optional(floor.get(FloorBlock::getInertia).orElse(null)),
                members.of(floor, generator))).toList();
        Building.Builder building = Building.named(block.getName(), floors, damping(block.getDamping()))
                .planar(block.isPlanar()).base(si(block.getBase(), 0)).pDelta(block.isPdelta()).facades(facades(block))
                .eccentricity(eccentricity(block, false), eccentricity(block, true))
                .points(block.getPoints().stream().map(point -> new NamedPoint(point.getName(), Floors.of(point),
                        Outlines.point(point.getAt()))).toList());
        Quantities.optional(block.getPeriod()).ifPresent(building::period);
        if (block.getMatrix() != null) {
            building.matrix(Matrices.read(block.getMatrix(), block.isPlanar(), generator));
        }
        if (block.getFoundation() != null) {
            building.foundation(Foundations.foundation(block.getFoundation()));
        }
        return building.build();
    }

    /** What each storey states of its columns and its stretches of wall. */
    static List<Facade> facades(BuildingBlock block) {
        return Floors.of(block).stream().map(floor -> new Facade(floor.number(),
                Quantities.optional(floor.get(FloorBlock::getColumnShear).orElse(null)),
                floor.lines(FloorBlock::getWalls).stream().map(wall -> ModelException.blame(wall,
                        IssueCodes.BAD_OUTLINE, () -> Edge.straight(Outlines.point(wall.getPoints().get(0)),
                                Outlines.point(wall.getPoints().get(1))))).toList()))
                .filter(facade -> facade.columnShear().isPresent() || !facade.walls().isEmpty()).toList();
    }

    /** Refuses a link whose ends are on no slab of these buildings. */
    static Link link(LinkBlock block, List<Building> buildings) {
        return ModelException.blame(block, IssueCodes.BAD_LINK, () -> {
            Link link = new Link(block.getName(), block.getFirst().getName(), block.getSecond().getName(),
                    si(block.getLevel()), Outlines.point(block.getFrom()), Outlines.point(block.getTo()),
                    si(block.getStiffness(), 0), si(block.getDamping(), 0));
            return new Site(buildings, List.of(), List.of(link)).links().get(0);
        });
    }

    /** A building that has only its shape. The rest stands in for what is not known, and must never be read. */
    static Building outlineOnly(BuildingBlock block, Generator generator) {
        return Building.named(block.getName(), Floors.of(block).stream().map(floor -> new Floor(
                si(floor.get(FloorBlock::getHeight).orElseThrow()), 1,
                generator.outline(floor.get(FloorBlock::getOutline).orElseThrow()), List.of())).toList(),
                new Damping.Modal(0)).planar(true).base(si(block.getBase(), 0)).period(1).facades(facades(block))
                .build();
    }

    static Wall wall(WallBlock block, Generator generator) {
        return new Wall(block.getName(), generator.outline(block.getOutline()), block.getHeight() == null
                ? OptionalDouble.empty() : OptionalDouble.of(si(block.getBase(), 0) + si(block.getHeight())));
    }

    /** Lays a mechanism at the door of the block that describes its storey. */
    static Modes modes(BuildingBlock block, Building building) {
        try {
            return building.modes();
        } catch (StructureException fault) {
            EObject place = fault.inFoundation() ? block.getFoundation() : fault.floor() == 0 ? block
                    : Floors.of(block).get(fault.floor() - 1).blocks().stream().reduce((earlier, later) -> later)
                            .orElseThrow();
            throw new ModelException(place, null, IssueCodes.BAD_STRUCTURE, fault.getMessage());
        } catch (IllegalArgumentException fault) {
            // The soil's springs are found with the modes, since they depend on the first frequency.
            throw new ModelException(block.getFoundation() == null ? block : block.getFoundation(), null,
                    IssueCodes.BAD_STRUCTURE, fault.getMessage());
        }
    }

    private static Damping damping(DampingRule rule) {
        return ModelException.blame(rule, IssueCodes.OUT_OF_RANGE, () -> rule.isRayleigh()
                ? new Damping.Rayleigh(si(rule.getRatio()), rule.getFirstMode(), rule.getSecondMode())
                : rule.isProportional() ? new Damping.Proportional(si(rule.getRatio()), rule.getFirstMode())
                : new Damping.Modal(si(rule.getRatio())));
    }

    private static double eccentricity(BuildingBlock block, boolean alongY) {
        return block.getEccentricities().stream().filter(each -> each.isAlongY() == alongY)
                .mapToDouble(each -> si(each.getShare())).sum();
    }
}
