package org.pound.dsl.validation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.pound.dsl.model.ContactBlock;
import org.pound.dsl.model.ContactStiffness;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.source.Fix;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Places;
import org.pound.dsl.source.Spelling;
import org.pound.dsl.units.Dimension;
import org.pound.dsl.units.Quantities;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;

/** A contact has a law, and the properties that its law takes. */
public class ContactValidator extends TopicValidator {
    @Check
    public void checkContact(ContactBlock contact) {
        positive(contact.getStiffness(), "the contact stiffness");
        require(contact.getRestitution(), value -> value >= 0 && value <= 1, "restitution must be from 0 to 1");
        require(contact.getFriction(), value -> value >= 0 && value <= 2, "friction must be from 0 to 2");
        if (contact.getLaw() == null) {
            missing(contact, "contact " + contact.getName() + " has no law", "law kelvin_voigt");
            return;
        }
        List<String> laws = Stream.of(Law.values()).map(Law::keyword).toList();
        Law.named(contact.getLaw()).ifPresentOrElse(law -> checkLaw(contact, law),
                () -> refuse(contact, ModelPackage.Literals.CONTACT_BLOCK__LAW, IssueCodes.UNKNOWN_NAME,
                        "there is no law " + contact.getLaw() + "; " + Spelling.advice(contact.getLaw(), laws),
                        Spelling.fixes(contact.getLaw(), laws)));
    }

    private void checkLaw(ContactBlock contact, Law law) {
        String name = "law " + law.keyword();
        ContactStiffness stiffness = contact.getStiffness();
        Dimension dimension = Dimension.ofStiffness(law);
        if (stiffness != null && !law.hasStiffness()) {
            refuse(stiffness, IssueCodes.CONFLICTING_PROPERTY, name + " has no stiffness; remove it, or choose a "
                    + "force law");
        } else if (stiffness != null && Quantities.isSound(stiffness) && !dimension.fits(stiffness.getUnit())) {
            refuse(stiffness, ModelPackage.Literals.QUANTITY__UNIT, IssueCodes.WRONG_UNIT, name + " takes "
                    + dimension.noun() + "; use " + Spelling.choices(dimension.units()));
        }
        if (law.hasRestitution() && contact.getRestitution() == null) {
            missing(contact, name + " needs a restitution", "restitution 0.65");
        } else if (!law.hasRestitution() && contact.getRestitution() != null
                && contact.getRestitution().getValue() != 1) {
            refuse(contact.getRestitution(), IssueCodes.CONFLICTING_PROPERTY, name + " loses no energy, so it takes "
                    + "no restitution; remove it, or choose a law with a damper");
        }
    }

    @Check(CheckType.NORMAL)
    public void checkRestitution(ContactBlock contact) {
        attempt(() -> generator(contact).contact(contact)).flatMap(Contact::warning).ifPresent(warning -> warn(contact,
                ModelPackage.Literals.CONTACT_BLOCK__RESTITUTION, IssueCodes.MISSED_RESTITUTION, warning,
                Places.addition(contact, "calibrated").map(edit -> new Fix("Add 'calibrated'", edit)).stream()
                .toList()));
    }
}
