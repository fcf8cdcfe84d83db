package org.pound.engine.solver;

import org.pound.engine.contact.Contact;

/** The contact at the joint between two neighbours, in place of an analysis's general one. */
public record JointContact(String first, String second, Contact contact) {
    /** Whether these are its two neighbours, in either order. */
    public boolean between(String one, String other) {
        return first.equals(one) && second.equals(other) || first.equals(other) && second.equals(one);
    }
}
