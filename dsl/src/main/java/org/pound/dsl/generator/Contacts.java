package org.pound.dsl.generator;

import static org.pound.dsl.units.Quantities.si;

import java.util.Optional;
import org.pound.dsl.model.ContactBlock;
import org.pound.dsl.model.Factor;
import org.pound.dsl.model.Restitution;
import org.pound.dsl.units.Quantities;
import org.pound.engine.contact.Buffer;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
import org.pound.engine.contact.Loss;

/** Turns contact blocks into contacts. */
final class Contacts {
    private Contacts() {
    }

    static Contact contact(ContactBlock block) {
        Restitution stated = block.getRestitution();
        double restitution = stated != null && stated.getSpeeds().isEmpty() ? stated.getValues().get(0).getValue() : 1;
        return new Contact(Law.named(block.getLaw()).orElseThrow(), Quantities.optional(block.getStiffness()),
                restitution, block.isCalibrated(), Quantities.value(block.getFriction(), 0), loss(block),
                buffer(block));
    }

    private static Optional<Buffer> buffer(ContactBlock block) {
        return block.getDepth() != null
                ? Optional.of(new Buffer.Bottoming(si(block.getDepth()), si(block.getBottomed())))
                : Optional.ofNullable(block.getYieldForce()).map(force -> new Buffer.Crushing(si(force)));
    }

    private static Optional<Loss> loss(ContactBlock block) {
        if (block.getDamping() != null) {
            return Optional.of(new Loss.Ratio(si(block.getDamping())));
        }
        if (block.getDashpot() != null) {
            return Optional.of(new Loss.Dashpot(si(block.getDashpot())));
        }
        return Optional.ofNullable(block.getRestitution()).filter(table -> !table.getSpeeds().isEmpty())
                .map(table -> new Loss.BySpeed(table.getSpeeds().stream().map(speed -> si(speed)).toList(),
                        table.getValues().stream().map(Factor::getValue).toList()));
    }
}
