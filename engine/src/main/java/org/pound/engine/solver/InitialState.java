package org.pound.engine.solver;

/** A floor's displacement and velocity at t = 0. Floors without one start at rest where they stand. */
public record InitialState(String building, int floor, SlabMotion displacement, SlabMotion velocity) {
}
