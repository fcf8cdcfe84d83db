package org.pound.dsl.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.pound.dsl.generator.Floors;
import org.pound.dsl.generator.Outlines;
import org.pound.dsl.generator.StatedFloor;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.CircleShape;
import org.pound.dsl.model.Coordinates;
import org.pound.dsl.model.FloorBlock;
import org.pound.dsl.model.Plan;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Limits;
import org.pound.dsl.source.Places;
import org.pound.dsl.units.Quantities;
import org.pound.engine.geometry.Bounds;

/** Outlines are proper shapes, and what belongs to a slab lies on it. */
public class PlanValidator extends TopicValidator {
    /** Metres by which a member may stand off its slab without a warning, as a facade column does. */
    private static final double OVERHANG = 1;

    @Check
    public void checkCoordinates(Coordinates point) {
        if (!isInRange(point)) {
            refuse(point, IssueCodes.OUT_OF_RANGE, "a coordinate may be at most 1e8 m from the origin");
        }
    }

    @Check
    public void checkPlan(Plan plan) {
        List<Coordinates> points = EcoreUtil2.getAllContentsOfType(plan, Coordinates.class);
        List<CircleShape> circles = EcoreUtil2.getAllContentsOfType(plan, CircleShape.class);
        circles.forEach(circle -> require(circle.getRadius(), radius -> radius <= Limits.COORDINATE,
                "a radius may be at most 1e8 m"));
        if (points.size() > Limits.CORNERS) {
            refuse(points.get(Limits.CORNERS), IssueCodes.TOO_LARGE, "an outline may have at most " + Limits.CORNERS
                    + " corners; draw a curve as an arc");
        } else if (points.stream().allMatch(PlanValidator::isInRange) && circles.stream().map(CircleShape::getRadius)
                .allMatch(radius -> Quantities.isSound(radius) && Quantities.si(radius) <= Limits.COORDINATE)) {
            attempt(() -> generator(plan).outline(plan));
        }
    }

    /** A point far off its slab is mostly one that was left behind when the outline was moved. */
    @Check(CheckType.NORMAL)
    public void checkPointsOnSlabs(BuildingBlock building) {
        List<StatedFloor> floors = Floors.of(building);
        Set<Coordinates> onSlab = new HashSet<>();
        Set<Coordinates> all = new LinkedHashSet<>();
        for (StatedFloor floor : floors) {
            List<Coordinates> points = new ArrayList<>();
            floor.memberLines().forEach(line -> points.addAll(EcoreUtil2.getAllContentsOfType(line,
                    Coordinates.class)));
            floor.get(FloorBlock::getCentre).ifPresent(points::add);
            building.getPoints().stream().filter(point -> Floors.of(point) == floor.number())
                    .forEach(point -> points.add(point.getAt()));
            Bounds slab = generator(building).outline(floor.get(FloorBlock::getOutline).orElseThrow()).bounds();
            all.addAll(points);
            points.stream().filter(point -> slab.distance(Bounds.of(List.of(Outlines.point(point)))) <= OVERHANG)
                    .forEach(onSlab::add);
        }
        all.stream().filter(point -> !onSlab.contains(point)).forEach(point -> warn(point, null,
                IssueCodes.OUTSIDE_OUTLINE, Places.text(point) + " lies outside building " + building.getName()
                        + "; coordinates are those of the site, not of the building"));
    }

    private static boolean isInRange(Coordinates point) {
        return Math.max(Math.abs(point.getX()), Math.abs(point.getY())) * Quantities.coordinateUnit(point)
                <= Limits.COORDINATE;
    }
}
