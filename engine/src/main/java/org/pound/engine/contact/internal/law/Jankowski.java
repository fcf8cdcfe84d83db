package org.pound.engine.contact.internal.law;

/** Jankowski's nonlinear viscoelastic law. */
public final class Jankowski implements Formula.DampedInApproach {
    @Override
    public String text() {
        return "F = k δ^1.5 + 2ξ√(k √δ m) δ̇, damped only while closing, with "
                + "ξ = (9√5 / 2) (1 − e²) / (e (e (9π − 16) + 16))";
    }

    @Override
    public String source() {
        return "Naderpour, Khatami & Barros, eq. 17–19";
    }

    @Override
    public boolean hertzian() {
        return true;
    }

    @Override
    public double damping(double e) {
        return 9 * Math.sqrt(5) / 2 * (1 - e * e) / (e * (e * (9 * Math.PI - 16) + 16));
    }
}
