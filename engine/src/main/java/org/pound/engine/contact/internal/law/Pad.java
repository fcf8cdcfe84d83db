package org.pound.engine.contact.internal.law;

/**
 * The spring and the damper of one interface, of which a {@link Formula} makes its force.
 *
 * @param damping as the law defines it
 * @param dashpot 2ξ√(k m)
 */
public record Pad(boolean hertzian, double stiffness, double damping, double dashpot) {
    public double elastic(double indentation) {
        return hertzian ? stiffness * indentation * Math.sqrt(Math.max(0, indentation)) : stiffness * indentation;
    }

    /** Beside a Hertz spring the dashpot grows with the root of the secant stiffness. */
    double viscous(double indentation, double rate) {
        return dashpot * rate * (hertzian ? Math.sqrt(Math.sqrt(Math.max(0, indentation))) : 1);
    }
}
