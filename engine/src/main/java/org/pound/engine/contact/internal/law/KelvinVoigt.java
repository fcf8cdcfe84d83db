package org.pound.engine.contact.internal.law;

/** A linear spring beside a dashpot, which pulls just before the slabs part. */
public final class KelvinVoigt implements Formula.Damped {
    @Override
    public String text() {
        return "F = k δ + 2ξ√(k m) δ̇, with ξ = −ln e / √(π² + ln² e)";
    }

    @Override
    public String source() {
        return "Mahmoud, eq. 1.1–1.2";
    }

    @Override
    public double damping(double e) {
        return Math.abs(StrictMath.log(e)) / StrictMath.hypot(Math.PI, StrictMath.log(e));
    }

    @Override
    public double force(Pad pad, double indentation, double rate, double firstSpeed, boolean closing) {
        return pad.elastic(indentation) + pad.viscous(indentation, rate);
    }
}
