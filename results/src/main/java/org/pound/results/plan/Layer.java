package org.pound.results.plan;

/** The parts of a plan's drawing that can be left out. */
public enum Layer {
    /** Springs, columns, frames, walls, isolators, dampers, links and foundations. */
    MEMBERS,
    /** The centres of mass and of stiffness. */
    CENTRES,
    GAPS,
    IMPACTS
}
