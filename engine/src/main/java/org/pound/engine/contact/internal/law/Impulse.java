package org.pound.engine.contact.internal.law;

/** Newton's rule: an impact takes no time, and reverses the share e of the approach speed. */
public final class Impulse implements Formula {
    @Override
    public String text() {
        return "I = (1 + e) m δ̇";
    }

    @Override
    public String source() {
        return "Žugić & Brčić, eq. 24–26";
    }

    @Override
    public boolean hasStiffness() {
        return false;
    }
}
