package org.pound.engine.contact.internal.law;

/** A spring whose force is limited. The crush p never recovers; the caller keeps it, and takes it off δ. */
public final class Crushing implements Formula.Buffered {
    @Override
    public String text() {
        return "F = k (δ − p), at most the yield force; the crush p never recovers";
    }

    @Override
    public String source() {
        return "an elastic, perfectly plastic spring";
    }
}
