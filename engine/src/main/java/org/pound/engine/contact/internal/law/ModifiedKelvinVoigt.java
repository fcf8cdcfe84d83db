package org.pound.engine.contact.internal.law;

/** Mahmoud's linear spring and dashpot, which never pulls. */
public final class ModifiedKelvinVoigt implements Formula.DampedInApproach {
    @Override
    public String text() {
        return "F = k δ + 2ξ√(k m) δ̇, damped only while closing, with ξ = (1 − e²) / (π e)";
    }

    @Override
    public String source() {
        return "Mahmoud, eq. 2.1 and 2.14";
    }

    @Override
    public double damping(double e) {
        return (1 - e * e) / (Math.PI * e);
    }
}
