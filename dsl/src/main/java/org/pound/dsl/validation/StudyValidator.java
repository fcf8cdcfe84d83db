package org.pound.dsl.validation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.pound.dsl.generator.ModelException;
import org.pound.dsl.model.Choice;
import org.pound.dsl.model.ContactStiffness;
import org.pound.dsl.model.StudyBlock;
import org.pound.dsl.model.Sweep;
import org.pound.dsl.model.Variation;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Spelling;
import org.pound.dsl.units.Dimension;
import org.pound.engine.contact.Law;
import org.pound.engine.study.Factor;
import org.pound.engine.study.Study;

/** What a study varies is there in its case to be varied, so that no sweep runs to no effect. */
public class StudyValidator extends TopicValidator {
    @Check
    public void checkLaws(Choice choice) {
        List<String> known = Stream.of(Law.values()).map(Law::keyword).toList();
        choice.getLaws().stream().filter(law -> !known.contains(law)).forEach(law -> refuse(choice,
                IssueCodes.UNKNOWN_NAME,
                "there is no law " + law + "; " + Spelling.advice(law, known)));
    }

    @Check
    public void checkLinkStiffness(Sweep sweep) {
        EcoreUtil2.getAllContentsOfType(sweep, ContactStiffness.class).stream()
                .filter(value -> sweep.getLink() != null && Dimension.HERTZ_STIFFNESS.fits(value.getUnit()))
                .forEach(value -> refuse(value, IssueCodes.WRONG_UNIT, Dimension.STIFFNESS.complaint(value.getUnit())));
    }

    @Check(CheckType.NORMAL)
    public void checkStudy(StudyBlock block) {
        attempt(() -> generator(block).study(block)).ifPresent(study -> {
            block.getVariations().forEach(variation -> checkVariation(variation, block, study));
            attempt(() -> ModelException.blame(block.getVariations().stream()
                    .filter(line -> List.of("gap", "contact").contains(line.getKind())).<EObject>map(line -> line)
                    .findFirst().orElse(block), IssueCodes.BAD_STUDY, study::requireBumpersToFit));
            // A later run may fail for its own values, and is then a row with its reason.
            if (!study.varying(Factor.Kind.LAW).isEmpty() && !study.laws().isEmpty()) {
                attempt(() -> ModelException.blame(block, IssueCodes.BAD_STUDY, study::requireLawsToFit));
            }
        });
    }

    private void checkVariation(Variation line, StudyBlock block, Study study) {
        Factor factor = generator(block).factor(line);
        factor.variable().fault(factor, study, "case " + block.getBase().getName()).ifPresentOrElse(
                fault -> refuse(line, IssueCodes.BAD_STUDY, fault),
                () -> EcoreUtil2.getAllContentsOfType(line, ContactStiffness.class)
                        .forEach(value -> checkUnit(value, factor.subject().isEmpty() ? study.laws() : List.of())));
    }

    private void checkUnit(ContactStiffness value, List<Law> laws) {
        laws.stream().filter(law -> law.hasStiffness() && !Dimension.ofStiffness(law).fits(value.getUnit())).findFirst()
                .ifPresent(law -> refuse(value, IssueCodes.WRONG_UNIT, "law " + law.keyword() + " takes "
                        + Dimension.ofStiffness(law).noun() + "; use "
                        + Spelling.choices(Dimension.ofStiffness(law).units())));
    }
}
