package org.pound.dsl.validation;

import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.pound.dsl.model.HazardBlock;
import org.pound.dsl.model.RiskBlock;
import org.pound.dsl.model.SuiteBlock;
import org.pound.dsl.source.IssueCodes;

/** A hazard says one thing of its curve, and a risk has what its answer needs. */
public class RiskValidator extends TopicValidator {
    @Check
    public void checkHazard(HazardBlock block) {
        long measures = count(block.isPeak(), block.getPeriod() != null, !block.getPeriods().isEmpty());
        long values = count(block.isRates(), block.isReturnPeriods(), block.getYears() != null);
        if (measures > 1 || values > 1) {
            refuse(block, IssueCodes.CONFLICTING_PROPERTY, "a hazard has one of " + (measures > 1
                    ? "'pga', 'sa' and 'average sa'" : "'annual rates', 'probabilities' and 'return periods'")
                    + "; remove the others");
        }
        if (block.getFile() == null && block.getPoints().isEmpty()) {
            missing(block, "hazard " + block.getName() + " has no file and no points", "at 0.25 g every 475 years");
        } else if (!block.getPoints().isEmpty() && (block.getFile() != null || block.getRow() != null || values > 0
                || block.getAccelerationUnit() != null)) {
            refuse(block, IssueCodes.CONFLICTING_PROPERTY, "a hazard has either points, or a file with its row, unit "
                    + "and kind of values; remove one of the two");
        } else if (block.getFile() == null && measures == 0) {
            missing(block, "hazard " + block.getName() + " does not say what its points measure", "pga");
        }
        require(block.getYears(), years -> years > 0, "the years must be above zero");
        block.getPoints().forEach(point -> require(point.getYears(), years -> years > 0,
                "the years must be above zero"));
    }

    private static long count(Boolean... stated) {
        return Stream.of(stated).filter(Boolean::booleanValue).count();
    }

    @Check
    public void checkRisk(RiskBlock block) {
        String name = "risk " + block.getName();
        if (block.getRecords() == null) {
            missing(block, name + " has no records", "records " + firstName(block, SuiteBlock.class, "Suite"));
        }
        if (block.getHazard() == null) {
            missing(block, name + " has no hazard", "hazard " + firstName(block, HazardBlock.class, "Site"));
        }
        if (block.getYears() == null) {
            missing(block, name + " has no years", "years 50");
        }
        if (block.getUncertainties().isEmpty() && (block.getSamples() != null || block.getSeed() != null)) {
            refuse(block, IssueCodes.CONFLICTING_PROPERTY, "nothing is sampled in " + name + "; remove its samples "
                    + "and seed, or add a line such as 'uncertain period of A from 0.8 s to 1.2 s'");
        }
    }

    @Check(CheckType.NORMAL)
    public void checkCurve(HazardBlock block) {
        attempt(() -> generator(block).hazard(block));
    }

    @Check(CheckType.NORMAL)
    public void checkTrials(RiskBlock block) {
        attempt(() -> generator(block).risks(block));
    }
}
