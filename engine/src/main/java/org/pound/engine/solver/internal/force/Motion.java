package org.pound.engine.solver.internal.force;

/** What an {@link Element} feels at one instant: a relative motion along each of its one or two axes. */
public interface Motion {
    double displacement(int axis);

    double velocity(int axis);

    double acceleration(int axis);

    /** One of its {@link Element#variables}. */
    double variable(int index);
}
