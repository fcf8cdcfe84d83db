package org.pound.dsl.validation;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.pound.dsl.model.ContactBlock;
import org.pound.dsl.model.ContactStiffness;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.model.Quantity;
import org.pound.dsl.model.Restitution;
import org.pound.dsl.model.Velocity;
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
    private static final double LEAST_USUAL_DAMPING = 0.01;

    @Check
    public void checkContact(ContactBlock contact) {
        positive(contact.getStiffness(), "the contact stiffness");
        require(contact.getDamping(), value -> value >= 0 && value <= 10,
                "a contact's damping ratio must be from 0 % to 1000 %");
        doubtFraction(contact.getDamping(), LEAST_USUAL_DAMPING, "a contact's damping");
        require(contact.getDashpot(), value -> value >= 0, "a dashpot must be zero or more");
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
        checkLoss(contact, law, name);
        checkBuffer(contact, law, name);
    }

    private void checkBuffer(ContactBlock contact, Law law, String name) {
        positive(contact.getDepth(), "the depth at which a bumper bottoms out");
        positive(contact.getBottomed(), "a bumper's stiffness");
        positive(contact.getYieldForce(), "the force at which a filling crushes");
        if (law.hasBuffer() && contact.getStiffness() == null) {
            missing(contact, name + " needs the stiffness of its material", "stiffness 100 MN/m");
        }
        if (law == Law.BUMPER && contact.getDepth() == null) {
            missing(contact, name + " needs the depth at which it bottoms out, and its stiffness from there on",
                    "until 20 mm then 3 GN/m");
        } else if (law != Law.BUMPER && contact.getDepth() != null) {
            refuse(contact.getDepth(), IssueCodes.CONFLICTING_PROPERTY, name + " does not bottom out; remove 'until' "
                    + "and 'then', or choose law bumper");
        }
        if (law == Law.CRUSHING && contact.getYieldForce() == null) {
            missing(contact, name + " needs the force at which it crushes", "yield 3 MN");
        } else if (law != Law.CRUSHING && contact.getYieldForce() != null) {
            refuse(contact.getYieldForce(), IssueCodes.CONFLICTING_PROPERTY, name + " does not crush; remove 'yield', "
                    + "or choose law crushing");
        }
    }

    private void checkLoss(ContactBlock contact, Law law, String name) {
        List<EObject> stated = Stream.<EObject>of(contact.getRestitution(), contact.getDamping(), contact.getDashpot())
                .filter(Objects::nonNull).toList();
        if (stated.size() > 1) {
            refuse(stated.get(1), IssueCodes.CONFLICTING_PROPERTY, "a restitution, a damping and a dashpot each set "
                    + "what an impact loses; keep one");
        } else if (stated.isEmpty()) {
            if (law.hasRestitution()) {
                missing(contact, name + " needs a restitution" + (law.hasDashpot() ? " or a damping" : ""),
                        "restitution 0.65");
            }
        } else if (!law.hasRestitution() && !isElastic(contact.getRestitution())) {
            refuse(stated.get(0), IssueCodes.CONFLICTING_PROPERTY, name
                    + (law == Law.CRUSHING ? " loses energy by crushing alone" : " loses no energy")
                    + ", so it takes no "
                    + (stated.get(0) instanceof Quantity ? "damping" : "restitution")
                    + "; remove it, or choose a law with a damper");
        }
    }

    private static boolean isElastic(Restitution stated) {
        return stated != null && stated.getSpeeds().isEmpty() && stated.getValues().get(0).getValue() == 1;
    }

    @Check
    public void checkValues(Restitution stated) {
        stated.getValues().forEach(each -> require(each, value -> value >= 0 && value <= 1,
                "restitution must be from 0 to 1"));
        if (stated.getSpeeds().size() == 1) {
            refuse(stated, IssueCodes.BAD_CONTACT, "a table needs two speeds or more, as in 'restitution 0.7 at 0.1 "
                    + "m/s, 0.5 at 1 m/s'; for one restitution, leave the speed out");
        }
        Velocity before = null;
        for (Velocity speed : stated.getSpeeds()) {
            if (Quantities.isSound(before)) {
                double least = Quantities.si(before);
                require(speed, value -> value > least, "the speeds must rise, so this must be above "
                        + Places.text(before));
            } else {
                require(speed, value -> value >= 0, "a speed of approach must be zero or more");
            }
            before = speed;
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
