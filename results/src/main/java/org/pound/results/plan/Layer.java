package org.pound.results.plan;

/** The parts of a plan's drawing that can be left out. */
public enum Layer {
    /** Springs, columns, frames and shear walls. */
    MEMBERS,
    /** The centres of mass and of stiffness. */
    CENTRES,
    GAPS,
    IMPACTS
}
