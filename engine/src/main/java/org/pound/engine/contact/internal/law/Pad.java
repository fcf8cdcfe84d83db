package org.pound.engine.contact.internal.law;

/**
 * The spring and the damper of one interface, of which a {@link Formula} makes its force.
 *
 * @param damping as the law defines it
 * @param dashpot 2ξ√(k m)
 * @param knee the indentation at which a linear spring changes its stiffness; infinite if it never does
 * @param beyond its stiffness from there on
 */
public record Pad(boolean hertzian, double stiffness, double damping, double dashpot, double knee, double beyond) {
    public double elastic(double indentation) {
        if (indentation > knee) {
            return onBranch(indentation, true);
        }
        return hertzian ? stiffness * indentation * Math.sqrt(Math.max(0, indentation)) : stiffness * indentation;
    }

    /** The force of a linear spring on one side of its knee, continued smoothly to the other. */
    public double onBranch(double indentation, boolean pastKnee) {
        return pastKnee ? stiffness * knee + beyond * (indentation - knee) : stiffness * indentation;
    }

    /** The work that presses the spring to an indentation. */
    public double work(double indentation) {
        return indentation > knee ? work(knee) + (elastic(knee) + elastic(indentation)) * (indentation - knee) / 2
                : elastic(indentation) * indentation / (hertzian ? 2.5 : 2);
    }

    /** Beside a Hertz spring the dashpot grows with the root of the secant stiffness. */
    double viscous(double indentation, double rate) {
        return dashpot * rate * (hertzian ? Math.sqrt(Math.sqrt(Math.max(0, indentation))) : 1);
    }
}
