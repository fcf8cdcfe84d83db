package org.pound.dsl.validation;

import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.pound.dsl.generator.Designs;
import org.pound.dsl.generator.Floors;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.Length;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.units.Quantities;
import org.pound.results.sheet.Words;

/** What a building states for the codes is in range, and belongs together. */
public class DesignValidator extends TopicValidator {
    /** Metres. A larger displacement is one whose unit has slipped. */
    private static final double FARTHEST = 10;

    @Check
    public void checkFactors(BuildingBlock building) {
        Designs.factors(building).forEach((kind, factor) -> require(factor, kind::allows, kind.range()));
        if (building.getMultiplier() != null && building.getDisplacements().isEmpty()) {
            refuse(building.getMultiplier(), IssueCodes.CONFLICTING_PROPERTY, "a multiplier is for a stated "
                    + "displacement, and Pound's own are not reduced; add a 'displacement', or put a 'factor' in the "
                    + "separation");
        }
    }

    @Check
    public void checkDisplacements(BuildingBlock building) {
        List<Length> stated = building.getDisplacements();
        stated.forEach(each -> require(each, metres -> metres >= 0 && metres <= FARTHEST,
                "a peak displacement must be from 0 m to 10 m"));
        int floors = Floors.count(building);
        if (stated.size() > 1 && floors > 0 && stated.size() != floors) {
            refuse(stated.get(stated.size() - 1), IssueCodes.BAD_FLOORS, "building " + building.getName() + " has "
                    + Words.count(floors, "floor") + " and " + stated.size() + " displacements; give one for each "
                    + "floor from the lowest, or one for the whole height");
        } else if (stated.size() > 1 && stated.stream().allMatch(Quantities::isSound)
                && Quantities.si(stated.get(stated.size() - 1)) < Quantities.si(stated.get(0))) {
            warn(stated.get(0), null, IssueCodes.OUT_OF_RANGE, "the displacements of " + building.getName()
                    + " fall with height; list them from the lowest floor up, and as displacements, not storey drifts");
        }
    }
}
