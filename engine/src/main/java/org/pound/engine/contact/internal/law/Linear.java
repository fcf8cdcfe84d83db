package org.pound.engine.contact.internal.law;

/** A linear spring. */
public final class Linear implements Formula {
    @Override
    public String text() {
        return "F = k δ";
    }

    @Override
    public String source() {
        return "Maison & Kasai (1990), as cited by Mahmoud";
    }
}
