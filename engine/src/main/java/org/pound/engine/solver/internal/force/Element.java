package org.pound.engine.solver.internal.force;

/**
 * A part of a building whose force depends on its history. The modes carry its initial stiffness k, so the element
 * answers only for its <i>relief</i>: k d less its true force. It follows one smooth branch at a time.
 *
 * <p>A stepper tries any number of motions with {@link #relieve}, cuts its segment short at {@link #firstEvent}, and
 * then calls {@link #accept}, and after an event {@link #settle}. Only those two change the history, and
 * {@link #restart} takes it back to the last {@link #commit}.
 *
 * <p>A history that obeys a differential equation is given to the stepper as variables, which it integrates with the
 * motion and under the same control of error.
 */
public interface Element {
    /** Takes the initial displacement as reached by pushing one way, before the run and at no loss. */
    void startFrom(Motion initial);

    /** Whether the relief is constant on the present branch, so that the building may take its exact step. */
    boolean steady();

    /** How far the deformation may move, any way, before a steady branch ends. Its region must be convex. */
    double reserve(Motion motion);

    /** Writes the relief along each axis, on the present branch continued smoothly past its ends. */
    void relieve(Motion trial, double[] relief);

    /** What its relief grows by with a unit of deformation along its one axis; NaN unless the branch is straight. */
    default double softening() {
        return Double.NaN;
    }

    /** The stiffness that it loses at yield; NaN unless it is a bilinear spring with kinematic hardening. */
    default double lostAtYield() {
        return Double.NaN;
    }

    /**
     * The share of a segment at which the present branch has just ended.
     *
     * @param before only earlier events count; this is returned if there is none, and may exceed 1
     */
    double firstEvent(Motion start, Motion end, double duration, double before);

    /** Moves along a branch that is not steady, to the end of an accepted segment. */
    void accept(Motion end);

    /** Chooses the branch that goes on from the end of the last accepted segment. */
    void settle(Motion now);

    /** The energy that it stores, less the k d² / 2 that the modes count. */
    double stored(Motion now);

    /** The energy that it has dissipated. */
    double lost();

    /**
     * For each of its variables, which are lengths, the stiffness by which an error in it is weighed. They have no rate
     * on a steady branch.
     */
    default double[] variables() {
        return new double[0];
    }

    /** The value with which a variable starts the next segment. */
    default double variable(int index) {
        throw new IndexOutOfBoundsException(index);
    }

    /** Writes the rates of its variables, on the present branch. */
    default void rates(Motion trial, double[] rates) {
        // Most elements have none.
    }

    /** Whether it holds nothing at rest, so that its force is no part of a storey's shear. It is then never steady. */
    default boolean viscous() {
        return false;
    }

    void commit();

    void restart();
}
