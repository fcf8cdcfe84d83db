package org.pound.dsl.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.pound.dsl.generator.Designs;
import org.pound.dsl.generator.Floors;
import org.pound.dsl.generator.StatedFloor;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.DampingRule;
import org.pound.dsl.model.Eccentricity;
import org.pound.dsl.model.FloorBlock;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.model.ReportedPoint;
import org.pound.dsl.model.SpectrumBlock;
import org.pound.dsl.source.IssueCodes;
import org.pound.engine.structure.Modes;

/** A building has all its floors, each floor has what it needs, and the whole can stand. */
public class BuildingValidator extends TopicValidator {
    /** The least shares that people mean, other than zero. */
    private static final double LEAST_DAMPING = 0.005;
    private static final double LEAST_ECCENTRICITY = 0.005;

    @Check
    public void checkBuilding(BuildingBlock building) {
        String name = "building " + building.getName();
        positive(building.getPeriod(), "the period");
        if (building.getDamping() == null && !Designs.isOutlineOnly(building)) {
            missing(building, name + " has no damping", "damping modal 5 %");
        }
        if (building.getFloors().isEmpty()) {
            missing(building, name + " has no floor",
                    "floor 1 { height 3 m  mass 100 t  outline rectangle (0, 0) to (10, 10) }");
        } else if (building.getFloors().stream().allMatch(block -> Floors.range(block.getRange()).isPresent())) {
            checkFloors(building, Floors.of(building));
        }
    }

    private void checkFloors(BuildingBlock building, List<StatedFloor> floors) {
        for (StatedFloor floor : floors) {
            if (floor.blocks().isEmpty()) {
                refuse(building, IssueCodes.BAD_FLOORS, "building " + building.getName() + " has no floor "
                        + floor.number() + "; its floors must run from 1 to " + floors.size() + " with none left out");
                return;
            }
        }
        requireOfEach(floors, FloorBlock::getHeight, "height 3 m");
        requireOfEach(floors, FloorBlock::getOutline, "outline rectangle (0, 0) to (10, 10)");
        if (Designs.isOutlineOnly(building)) {
            return;
        }
        requireOfEach(floors, FloorBlock::getMass, "mass 100 t");
        if (building.getPeriod() == null && building.getMatrix() == null
                && floors.stream().allMatch(floor -> floor.memberLines().isEmpty())) {
            missing(building, "building " + building.getName() + " has no stiffness: no period, storey stiffness, "
                    + "springs, columns, frames, shear walls or matrix", "period 0.5 s");
        }
        Set<String> names = new HashSet<>();
        for (ReportedPoint point : building.getPoints()) {
            if (!names.add(point.getName())) {
                refuse(point, IssueCodes.DUPLICATE_NAME, "this building already has a point " + point.getName()
                        + "; give this one another name");
            }
            if (Floors.of(point) < 1 || Floors.of(point) > floors.size()) {
                refuse(point.getFloor(), IssueCodes.BAD_FLOORS, "the floors run from 1 to " + floors.size());
            }
        }
    }

    private void requireOfEach(List<StatedFloor> floors, Function<FloorBlock, EObject> property, String example) {
        floors.stream().filter(floor -> floor.get(property).isEmpty()).findFirst().ifPresent(floor -> missing(
                floor.blocks().get(0), "floor " + floor.number() + " has no " + example.split(" ")[0], example));
    }

    @Check
    public void checkFloorBlock(FloorBlock block) {
        if (Floors.range(block.getRange()).isEmpty()) {
            refuse(block, ModelPackage.Literals.FLOOR_BLOCK__RANGE, IssueCodes.BAD_FLOORS, Floors.RULE);
        }
        require(block.getHeight(), height -> height >= 0.01 && height <= 1000,
                "a storey's height must be from 10 mm to 1000 m");
        positive(block.getMass(), "a floor's mass");
        positive(block.getInertia(), "a floor's rotational inertia");
    }

    @Check
    public void checkDamping(DampingRule damping) {
        require(damping.getRatio(), ratio -> ratio >= 0 && ratio <= 1, "damping must be from 0 % to 100 %");
        doubtFraction(damping.getRatio(), LEAST_DAMPING, "a damping");
    }

    @Check
    public void checkSpectrumDamping(SpectrumBlock spectrum) {
        doubtFraction(spectrum.getDamping(), LEAST_DAMPING, "a damping");
    }

    @Check
    public void checkEccentricity(Eccentricity eccentricity) {
        require(eccentricity.getShare(), share -> Math.abs(share) <= 0.5, "eccentricity must be from -50 % to 50 %");
        doubtFraction(eccentricity.getShare(), LEAST_ECCENTRICITY, "an eccentricity");
        Eccentricity first = ((BuildingBlock) eccentricity.eContainer()).getEccentricities().stream()
                .filter(other -> other.isAlongY() == eccentricity.isAlongY()).findFirst().orElseThrow();
        if (first != eccentricity) {
            refuse(eccentricity, IssueCodes.REPEATED_PROPERTY,
                    "the eccentricity along this axis is already given; remove one of the two");
        }
    }

    @Check(CheckType.NORMAL)
    public void checkModes(BuildingBlock building) {
        if (Designs.isOutlineOnly(building)) {
            return;
        }
        attempt(() -> generator(building).modes(building)).flatMap(Modes::warning)
                .ifPresent(warning -> warn(building, null, IssueCodes.ODD_PERIOD, warning));
    }
}
