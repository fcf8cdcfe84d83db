package org.pound.engine.contact.internal.law;

/** Jankowski's force, with the damping of Naderpour, Khatami and Barros. */
public final class Naderpour implements Formula.DampedInApproach {
    @Override
    public String text() {
        return "F = k δ^1.5 + 2ξ√(k √δ m) δ̇, damped only while closing, with "
                + "ξ = ((1 − e²) / (e (√π (e / 2 + 1 / π) − e)))²";
    }

    @Override
    public String source() {
        return "Naderpour, Khatami & Barros, eq. 17–18 and 39";
    }

    @Override
    public boolean hertzian() {
        return true;
    }

    @Override
    public double damping(double e) {
        return StrictMath.pow((1 - e * e) / (e * (Math.sqrt(Math.PI) * (e / 2 + 1 / Math.PI) - e)), 2);
    }
}
