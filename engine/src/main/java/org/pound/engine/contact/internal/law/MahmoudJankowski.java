package org.pound.engine.contact.internal.law;

/** The modified Kelvin–Voigt force, with the damping of Mahmoud and Jankowski. */
public final class MahmoudJankowski implements Formula.DampedInApproach {
    @Override
    public String text() {
        return "F = k δ + 2ξ√(k m) δ̇, damped only while closing, with ξ = (1 − e²) / (e (e (π − 2) + 2))";
    }

    @Override
    public String source() {
        return "Naderpour, Khatami & Barros, eq. 20";
    }

    @Override
    public double damping(double e) {
        return (1 - e * e) / (e * (e * (Math.PI - 2) + 2));
    }
}
