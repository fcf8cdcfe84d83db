package org.pound.dsl.validation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;
import org.pound.dsl.generator.Generator;
import org.pound.dsl.generator.ModelException;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.Factor;
import org.pound.dsl.model.Quantity;
import org.pound.dsl.model.Ratio;
import org.pound.dsl.model.Time;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.Fix;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Limits;
import org.pound.dsl.source.Places;
import org.pound.dsl.source.Source;
import org.pound.dsl.units.Quantities;
import org.pound.engine.motion.text.Figures;

/** The base of every topic's checks, with the wording that they share. */
public abstract class TopicValidator extends AbstractDeclarativeValidator {
    /** {@link PoundValidator} is registered, and calls the topics. */
    @Override
    public void register(EValidatorRegistrar registrar) {
    }

    /** Xtext would swallow a null pointer, and a check that was skipped would look like one that passed. */
    @Override
    protected void handleExceptionDuringValidation(Throwable failure) {
        throw new IllegalStateException(failure);
    }

    /** Reports an error at a feature of an element, or with a null feature at the element's name or head. */
    protected void refuse(EObject element, EStructuralFeature feature, String code, String message, List<Fix> fixes) {
        if (element.eResource() != getCurrentObject().eResource()) {
            Source.of(getCurrentObject()).imports().statementFor(element)
                    .ifPresent(statement -> refuse(statement, code, message));
            return;
        }
        ITextRegion place = Places.of(element, feature);
        acceptError(message, element, place.getOffset(), place.getLength(), code, Fix.encode(fixes));
    }

    protected void refuse(EObject element, EStructuralFeature feature, String code, String message) {
        refuse(element, feature, code, message, List.of());
    }

    protected void refuse(EObject element, String code, String message) {
        refuse(element, null, code, message);
    }

    protected void warn(EObject element, EStructuralFeature feature, String code, String message, List<Fix> fixes) {
        ITextRegion place = Places.of(element, feature);
        acceptWarning(message, element, place.getOffset(), place.getLength(), code, Fix.encode(fixes));
    }

    protected void warn(EObject element, EStructuralFeature feature, String code, String message) {
        warn(element, feature, code, message, List.of());
    }

    /** Reports that a block lacks a property, and offers to add the example. */
    protected void missing(EObject block, String message, String example) {
        List<Fix> fixes = Places.addition(block, example).map(edit -> new Fix("Add '" + example + "'", edit)).stream()
                .toList();
        refuse(block, null, IssueCodes.MISSING_PROPERTY, message + "; add one, such as '" + example + "'", fixes);
    }

    /** Refuses a quantity whose SI value fails a test, unless it is absent or its unit has been refused already. */
    protected void require(Quantity quantity, DoublePredicate test, String rule) {
        if (Quantities.isSound(quantity) && !test.test(Quantities.si(quantity))) {
            refuse(quantity, IssueCodes.OUT_OF_RANGE, rule + ", not " + Places.text(quantity));
        }
    }

    protected void require(Factor factor, DoublePredicate test, String rule) {
        if (factor != null && !test.test(factor.getValue())) {
            refuse(factor, IssueCodes.OUT_OF_RANGE, rule + ", not " + Places.text(factor));
        }
    }

    protected void positive(Quantity quantity, String what) {
        require(quantity, value -> value > 0, what + " must be above zero");
    }

    /** Warns of a percentage that is not zero, yet so small that a plain ratio was probably meant. */
    protected void doubtFraction(Ratio ratio, double leastUsual, String what) {
        double size = Quantities.isSound(ratio) ? Math.abs(Quantities.si(ratio)) : 0;
        if (size > 0 && size < leastUsual * (1 - 1e-9)) {
            String meant = Figures.of(100 * ratio.getValue()) + " %";
            ITextRegion place = Places.of(ratio, null);
            warn(ratio, null, IssueCodes.ODD_PERCENTAGE, what + " of " + Places.text(ratio) + " is all but none; if a "
                    + "ratio of " + Figures.of(ratio.getValue()) + " is meant, write " + meant,
                    List.of(new Fix("Change to " + meant, new Edit(place.getOffset(), place.getLength(), meant))));
        }
    }

    protected void checkDuration(Time duration) {
        require(duration, seconds -> seconds > 0 && seconds <= Limits.DURATION,
                "a duration must be above zero and at most " + (int) Limits.DURATION + " s");
    }

    protected void checkScale(Factor factor) {
        require(factor, scale -> scale != 0 && Math.abs(scale) <= 1000,
                "the scale must be at most 1000 in size and other than zero");
    }

    /** A name to put in an example. */
    protected static String firstName(EObject from, Class<? extends Declaration> kind, String otherwise) {
        return Declarations.of(from, kind).stream().map(Declaration::getName).findFirst().orElse(otherwise);
    }

    /** The generator of the file that is being checked. */
    protected Generator generator(EObject element) {
        return Generator.of(element);
    }

    /** Runs a step of the generator, and reports its refusal. */
    protected <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (ModelException failure) {
            refuse(failure.element(), failure.feature(), failure.code(), failure.getMessage());
            return Optional.empty();
        }
    }
}
