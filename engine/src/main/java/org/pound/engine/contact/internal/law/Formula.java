package org.pound.engine.contact.internal.law;

/** One contact law. In its text δ is the indentation, m the effective mass and e the restitution. */
public interface Formula {
    String text();

    String source();

    /** Whether it gives a force. A law that does not acts by impulses. */
    default boolean hasStiffness() {
        return true;
    }

    /** Whether its spring goes with δ^1.5 instead of δ. */
    default boolean hertzian() {
        return false;
    }

    /** The force between slabs that touch. Unless a law says otherwise, it is the spring's. */
    default double force(Pad pad, double indentation, double rate, double firstSpeed, boolean closing) {
        return pad.elastic(indentation);
    }

    /** A law whose spring has a knee; see {@link Pad}. */
    interface Buffered extends Formula {
    }

    /** A law that loses energy in a damper. */
    interface Damped extends Formula {
        /** The published damping for a restitution. */
        double damping(double e);

        /** Whether that is the ratio ξ of a dashpot. */
        default boolean viscous() {
            return true;
        }
    }

    /** A law whose dashpot acts only while the slabs close. */
    interface DampedInApproach extends Damped {
        @Override
        default double force(Pad pad, double indentation, double rate, double firstSpeed, boolean closing) {
            return closing ? pad.elastic(indentation) + pad.viscous(indentation, rate) : pad.elastic(indentation);
        }
    }
}
