package org.pound.dsl.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.pound.dsl.generator.Designs;
import org.pound.dsl.generator.ModelException;
import org.pound.dsl.generator.WalledSites;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.ContactBlock;
import org.pound.dsl.model.EstimateBlock;
import org.pound.dsl.model.ImpactBlock;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.model.PropertyLineBlock;
import org.pound.dsl.model.SeparationBlock;
import org.pound.dsl.model.SpectrumBlock;
import org.pound.dsl.model.WallBlock;
import org.pound.dsl.model.Whole;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Spelling;
import org.pound.engine.assessment.SeparationRule;

/** A separation, an estimate and an impact each have what their answer needs. */
public class AnswerValidator extends TopicValidator {
    @Check
    public void checkLine(PropertyLineBlock line) {
        if (line.getFrom() == null || line.getTo() == null) {
            missing(line, "property line " + line.getName() + " lacks an end", line.getFrom() == null ? "from (0, 0)"
                    : "to (0, 10)");
        }
    }

    @Check(CheckType.NORMAL)
    public void checkEnds(PropertyLineBlock line) {
        attempt(() -> generator(line).propertyLine(line));
    }

    @Check
    public void checkSeparation(SeparationBlock block) {
        checkRules(block, ModelPackage.Literals.SEPARATION_BLOCK__RULES, block.getRules());
        checkRules(block, ModelPackage.Literals.SEPARATION_BLOCK__COMPARED, block.getCompared());
        require(block.getFactor(), factor -> factor >= 1 && factor <= 10, "the factor on a gap must be from 1 to 10");
        require(block.getAllowance(), metres -> metres >= 0 && metres <= 10, "an allowance must be from 0 m to 10 m");
        within(block.getZone(), 1, 3, "the zone of Mexico City");
        within(block.getIntensity(), 6, 9, "the intensity of GB 50011");
        boolean still = block.getRecords() == null && block.getSpectrum() == null && lacksEarthquake(block.getBase());
        if (block.getTarget() != null && (still || block.getSpectrum() != null)) {
            refuse(block, ModelPackage.Literals.SEPARATION_BLOCK__TARGET, IssueCodes.CONFLICTING_PROPERTY,
                    "a target is what records are held to; remove it, or name 'records' and no 'spectrum'");
        }
        if (block.getRecords() != null && block.getSpectrum() != null) {
            refuse(block, ModelPackage.Literals.SEPARATION_BLOCK__SPECTRUM, IssueCodes.CONFLICTING_PROPERTY,
                    "records and a spectrum both say what shakes the site; keep one, or write two separations");
        } else if (still && needsShaking(block)) {
            missing(block, "separation " + block.getName() + " has no records, spectrum or case with an earthquake",
                    "spectrum " + firstName(block, SpectrumBlock.class, "Design"));
        } else if (block.isTwoComponents() && block.getSpectrum() == null) {
            refuse(block, ModelPackage.Literals.SEPARATION_BLOCK__TWO_COMPONENTS, IssueCodes.CONFLICTING_PROPERTY,
                    "this is for a spectrum; a record takes its second component in its earthquake");
        }
    }

    private void checkRules(SeparationBlock block, EStructuralFeature feature, List<String> rules) {
        List<String> known = Stream.of(SeparationRule.values()).map(SeparationRule::keyword).toList();
        rules.stream().filter(rule -> !known.contains(rule)).forEach(rule -> refuse(block, feature,
                IssueCodes.UNKNOWN_NAME, "there is no rule " + rule + "; " + Spelling.advice(rule, known)));
    }

    private void within(Whole number, int least, int most, String what) {
        if (number != null && (number.getValue() < least || number.getValue() > most)) {
            refuse(number, IssueCodes.OUT_OF_RANGE, what + " must be from " + least + " to " + most + ", not "
                    + number.getValue());
        }
    }

    /** Whether some building has to be analysed for some deciding rule. */
    private static boolean needsShaking(SeparationBlock block) {
        List<BuildingBlock> buildings = Declarations.of(block, BuildingBlock.class);
        return (block.getRules().isEmpty() || block.getRules().stream().map(SeparationRule::named)
                .flatMap(Optional::stream).anyMatch(rule -> !rule.goesByHeight())) && (buildings.isEmpty() || buildings
                .stream().anyMatch(each -> each.getDisplacements().isEmpty() && !Designs.isOutlineOnly(each)));
    }

    private static boolean lacksEarthquake(CaseBlock base) {
        return base == null || !base.eIsProxy() && base.getEarthquake() == null;
    }

    @Check
    public void checkEstimate(EstimateBlock block) {
        require(block.getAlpha(), alpha -> alpha >= 0 && alpha <= 1000, "alpha must be from 0 to 1000");
        if (block.getSpectrum() == null && lacksEarthquake(block.getBase())) {
            missing(block, "estimate " + block.getName() + " has no spectrum or case with an earthquake",
                    "spectrum " + firstName(block, SpectrumBlock.class, "Design"));
        }
        Set<WallBlock> walls = new HashSet<>();
        block.getContacts().stream().filter(contact -> !walls.add(contact.getWall())).forEach(contact -> refuse(contact,
                IssueCodes.REPEATED_PROPERTY, "this wall's contact is already given; remove one of the two"));
    }

    @Check(CheckType.NORMAL)
    public void checkScope(EstimateBlock block) {
        attempt(() -> ModelException.blame(block, IssueCodes.OUT_OF_SCOPE, () -> WalledSites.site(generator(block),
                block)));
    }

    @Check
    public void checkImpact(ImpactBlock block) {
        String name = "impact " + block.getName();
        positive(block.getMass(), "the mass");
        positive(block.getVelocity(), "the velocity");
        positive(block.getDrop(), "the drop");
        positive(block.getPendulum(), "the pendulum's length");
        positive(block.getPeakForce(), "the peak force");
        if (block.getContacts().isEmpty()) {
            missing(block, name + " has no contacts", "contacts " + firstName(block, ContactBlock.class, "C"));
        }
        if (block.getMass() == null) {
            missing(block, name + " has no mass", "mass 60 t");
        }
        if (block.getVelocity() == null && block.getDrop() == null) {
            missing(block, name + " has no velocity or drop", "velocity 0.5 m/s");
        } else if (block.getDrop() != null && (block.getVelocity() != null || block.getPendulum() != null)) {
            refuse(block.getDrop(), IssueCodes.CONFLICTING_PROPERTY,
                    "a mass that is dropped takes no velocity or pendulum");
        }
    }

    @Check(CheckType.NORMAL)
    public void checkMeasured(ImpactBlock block) {
        attempt(() -> generator(block).measured(block));
    }
}
