package org.pound.dsl.validation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.pound.dsl.generator.ModelException;
import org.pound.dsl.model.Choice;
import org.pound.dsl.model.ContactBlock;
import org.pound.dsl.model.Quantity;
import org.pound.dsl.model.StudyBlock;
import org.pound.dsl.model.Sweep;
import org.pound.dsl.model.Variation;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Spelling;
import org.pound.dsl.units.Dimension;
import org.pound.engine.contact.Joints;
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

    @Check(CheckType.NORMAL)
    public void checkStudy(StudyBlock block) {
        attempt(() -> generator(block).study(block)).ifPresent(study -> {
            block.getVariations().forEach(variation -> checkVariation(variation, block, study));
            // A later run may fail for its own values, and is then a row with its reason.
            if (study.factors().stream().anyMatch(factor -> factor.kind() == Factor.Kind.LAW)) {
                attempt(() -> ModelException.blame(block, IssueCodes.BAD_STUDY, study::requireLawsToFit));
            }
        });
    }

    private void checkVariation(Variation variation, StudyBlock block, Study study) {
        String kind = variation.getKind();
        String name = "case " + block.getBase().getName();
        List<Law> laws = laws(block, study);
        if (kind.matches("record|earthquake|scale|pga|direction") && study.base().shaking().isEmpty()) {
            refuse(variation, IssueCodes.BAD_STUDY, name + " has no earthquake; give it one");
        } else if (kind.matches("law|restitution|stiffness") && laws.isEmpty()) {
            refuse(variation, IssueCodes.BAD_STUDY, name + " has no contact; give it one, or vary contact");
        } else if (kind.equals("restitution") && laws.stream().noneMatch(Law::hasRestitution)
                || kind.equals("stiffness") && laws.stream().noneMatch(Law::hasStiffness)) {
            refuse(variation, IssueCodes.BAD_STUDY, "law " + laws.get(0).keyword() + " has no " + kind
                    + " to vary; choose "
                    + "another contact");
        } else if (variation instanceof Sweep sweep && kind.equals("stiffness")) {
            Stream.concat(sweep.getRange().stream(), sweep.getValues().stream()).map(Quantity.class::cast)
                    .forEach(value -> laws.stream().filter(law -> law.hasStiffness() && !Dimension.ofStiffness(law)
                    .fits(value.getUnit()))
                            .findFirst().ifPresent(law -> refuse(value, IssueCodes.WRONG_UNIT, "law " + law.keyword()
                            + " takes "
                                    + Dimension.ofStiffness(law).noun() + "; use "
                                    + Spelling.choices(Dimension.ofStiffness(law).units()))));
        } else if (variation instanceof Sweep sweep && kind.equals("gap")) {
            attempt(() -> ModelException.blame(sweep, IssueCodes.BAD_STUDY, () -> Joints.gapBetween(study.base().site(),
                    sweep.getFirst().getName(), sweep.getSecond().getName())));
        }
    }

    /** The laws that the study's runs use; none if they have no contact. */
    private static List<Law> laws(StudyBlock block, Study study) {
        List<Choice> choices = block.getVariations().stream().filter(Choice.class::isInstance).map(Choice.class::cast)
                .toList();
        List<String> varied = choices.stream().flatMap(choice -> choice.getLaws().stream()).toList();
        List<String> own = choices.stream().flatMap(choice -> choice.getContacts().stream()).map(ContactBlock::getLaw)
                .toList();
        if (own.isEmpty()) {
            own = study.base().contact().stream().map(contact -> contact.law().keyword()).toList();
        }
        return (own.isEmpty() || varied.isEmpty() ? own : varied).stream().map(law -> Law.named(law).orElseThrow())
                .toList();
    }
}
