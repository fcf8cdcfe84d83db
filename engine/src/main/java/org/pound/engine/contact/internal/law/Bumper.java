package org.pound.engine.contact.internal.law;

/** A soft spring that bottoms out onto a stiff one, and comes back the same way. */
public final class Bumper implements Formula.Buffered {
    @Override
    public String text() {
        return "F = k₁ δ up to d, then k₁ d + k₂ (δ − d)";
    }

    @Override
    public String source() {
        return "a bilinear elastic spring";
    }
}
