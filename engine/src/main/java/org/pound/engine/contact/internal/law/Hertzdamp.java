package org.pound.engine.contact.internal.law;

/** Hertz's spring with hysteresis. Its damping is the factor on δ̇ / δ̇₀, δ̇₀ being the speed at first touch. */
public final class Hertzdamp implements Formula.Damped {
    @Override
    public String text() {
        return "F = k δ^1.5 (1 + 3 (1 − e²) δ̇ / (4 δ̇₀)), never below zero";
    }

    @Override
    public String source() {
        return "Muthukumar & DesRoches (2006), as cited by Mahmoud, with Lankarani and Nikravesh's damping";
    }

    @Override
    public boolean hertzian() {
        return true;
    }

    @Override
    public double damping(double e) {
        return 3 * (1 - e * e) / 4;
    }

    @Override
    public boolean viscous() {
        return false;
    }

    @Override
    public double force(Pad pad, double indentation, double rate, double firstSpeed, boolean closing) {
        return pad.elastic(indentation) * Math.max(0, 1 + pad.damping() * rate / firstSpeed);
    }
}
