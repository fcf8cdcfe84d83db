package org.pound.engine.study;

import java.util.List;
import java.util.Optional;
import org.pound.engine.contact.Contact;

/** The case's whole contact. */
final class ContactFactor implements Variable {
    static Factor of(List<String> names, List<Contact> contacts) {
        return Factor.named(Factor.Kind.CONTACT, names, (draft, level) -> draft.setContact(contacts.get(level)));
    }

    @Override
    public Role role() {
        return Role.MODEL;
    }

    @Override
    public Reading reading(Factor factor, Study study) {
        return Reading.plain("Contact");
    }

    @Override
    public Optional<String> fault(Factor factor, Study study, String base) {
        return Needs.generalJoint(study, base);
    }
}
