package org.pound.engine.contact.internal.law;

/** Hertz's spring. */
public final class Hertz implements Formula {
    @Override
    public String text() {
        return "F = k δ^1.5";
    }

    @Override
    public String source() {
        return "Pantelides & Ma (1998), as cited by Mahmoud";
    }

    @Override
    public boolean hertzian() {
        return true;
    }
}
