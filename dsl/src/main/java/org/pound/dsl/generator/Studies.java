package org.pound.dsl.generator;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.Choice;
import org.pound.dsl.model.ContactBlock;
import org.pound.dsl.model.Quantity;
import org.pound.dsl.model.StudyBlock;
import org.pound.dsl.model.Sweep;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.units.Dimension;
import org.pound.dsl.units.Quantities;
import org.pound.engine.contact.Law;
import org.pound.engine.study.Factor;
import org.pound.engine.study.Study;

/** Turns study blocks into studies. */
final class Studies {
    private Studies() {
    }

    static Study study(StudyBlock block, Generator generator) {
        return new Study(generator.analysis(block.getBase()), Cases.gaps(block.getBase()), block.getVariations()
                .stream().map(variation -> ModelException.blame(variation, IssueCodes.BAD_STUDY,
                () -> variation instanceof Sweep sweep
                        ? factor(sweep) : factor((Choice) variation, block.getBase(), generator))).toList());
    }

    private static Factor factor(Sweep sweep) {
        List<Double> range = sweep.getRange().stream().map(Studies::value).toList();
        List<Double> values = range.isEmpty() ? sweep.getValues().stream().map(Studies::value).toList()
                : Factor.range(range.get(0), range.get(1), range.get(2));
        return switch (sweep.getKind()) {
            case "gap" -> Factor.gap(sweep.getFirst().getName(), sweep.getSecond().getName(), values);
            case "period" -> Factor.period(sweep.getBuilding().getName(), values);
            case "direction" -> Factor.direction(values);
            case "pga" -> Factor.pga(values);
            case "stiffness" -> Factor.stiffness(values, Dimension.HERTZ_STIFFNESS.fits(
                    ((Quantity) (range.isEmpty() ? sweep.getValues() : sweep.getRange()).get(0)).getUnit()));
            case "scale" -> Factor.scale(values);
            default -> Factor.restitution(values);
        };
    }

    private static double value(EObject number) {
        return number instanceof Quantity quantity ? Quantities.si(quantity) : ((org.pound.dsl.model.Factor) number)
                .getValue();
    }

    private static Factor factor(Choice choice, CaseBlock base, Generator generator) {
        if (!choice.getLaws().isEmpty()) {
            return Factor.law(choice.getLaws().stream().map(law -> Law.named(law).orElseThrow()).toList());
        }
        if (!choice.getContacts().isEmpty()) {
            return Factor.contact(choice.getContacts().stream().map(ContactBlock::getName).toList(),
                    choice.getContacts().stream().map(generator::contact).toList());
        }
        return Factor.record(choice.getRecords().stream()
                .flatMap(source -> generator.excitations(source, Optional.of(base)).stream()).toList());
    }
}
