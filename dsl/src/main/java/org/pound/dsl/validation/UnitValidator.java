package org.pound.dsl.validation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.validation.Check;
import org.pound.dsl.model.ContactBlock;
import org.pound.dsl.model.Quantity;
import org.pound.dsl.model.Ratio;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.Fix;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Places;
import org.pound.dsl.source.Spelling;
import org.pound.dsl.units.Dimension;
import org.pound.engine.contact.Law;
import org.pound.engine.motion.text.Figures;

/** Every quantity has a unit that fits it. */
public class UnitValidator extends TopicValidator {
    private static final int MOST_FIXES = 5;

    /** Checks every feature that the grammar fills with a unit, in whatever element. */
    @Check
    public void checkUnits(EObject element) {
        for (EAttribute feature : element.eClass().getEAllAttributes()) {
            String name = feature.getName();
            if (name.equals("unit") && element instanceof Quantity || name.endsWith("Unit")
                    && element.eIsSet(feature)) {
                check(element, feature, Dimension.ofUnit(element.eClass().getName(), name));
            }
        }
    }

    private void check(EObject element, EAttribute feature, List<Dimension> allowed) {
        String unit = (String) element.eGet(feature);
        if (allowed.isEmpty() || allowed.stream().anyMatch(dimension -> dimension.fits(unit))) {
            return;
        }
        Dimension dimension = allowed.get(0);
        if (element.eContainer() instanceof ContactBlock contact && allowed.size() > 1) {
            dimension = Law.named(contact.getLaw()).map(Dimension::ofStiffness).orElse(dimension);
        }
        Stream<String> offered = dimension.units().stream().limit(MOST_FIXES);
        Optional<UnitSlips.Slip> slip = unit != null && element instanceof Quantity quantity
                ? UnitSlips.of(quantity, dimension) : Optional.empty();
        if (slip.isPresent()) {
            refuse(element, feature, IssueCodes.WRONG_UNIT, dimension.complaint(unit) + "; " + slip.get().clause(),
                    slip.get().unit().map(Fix::replacement).stream().toList());
        } else if (unit == null && element instanceof Ratio ratio && Math.abs(ratio.getValue()) < 1) {
            String meant = Figures.of(100 * ratio.getValue()) + " %";
            refuse(element, null, IssueCodes.MISSING_UNIT, dimension.complaint(null) + ", in which a ratio of "
                    + Figures.of(ratio.getValue()) + " is " + meant, List.of(Fix.replacement(meant)));
        } else if (unit == null) {
            ITextRegion number = Places.of(element, null);
            int end = number.getOffset() + number.getLength();
            refuse(element, null, IssueCodes.MISSING_UNIT, dimension.complaint(null), offered
                    .map(each -> new Fix("Add the unit " + each, new Edit(end, 0, " " + each))).toList());
        } else {
            refuse(element, feature, IssueCodes.WRONG_UNIT, dimension.complaint(unit),
                    Stream.concat(Spelling.nearest(unit, dimension.units()).stream(), offered).distinct()
                            .map(Fix::replacement).toList());
        }
    }
}
