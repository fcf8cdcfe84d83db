package org.pound.engine.solver.internal.body;

/**
 * Exact steps of a body under a steady load, in a few numbers: some steps of a leg of its {@link Baseline}, and how far
 * it departs from that and from its place of rest at their start. A {@link Course} works them out.
 *
 * @param from the first of the leg's steps
 * @param shifts each mode's departure in displacement
 * @param rates the same in velocity
 * @param speeds the speed that the energy of both stands for
 * @param departs whether there is any departure
 */
public record Glide(Leg leg, int from, int steps, double[] shifts, double[] rates, double[] speeds, double[] load,
        boolean departs) {
    /** Its first so many steps, safe from later changes to the load. */
    Glide first(int length) {
        return new Glide(leg, from, length, shifts, rates, speeds, load.clone(), departs);
    }

    /** Whether it is all of its leg, and nothing else. */
    public boolean wholeLeg() {
        return steps == leg.steps() && !departs && Vectors.largest(load, 0, load.length) == 0;
    }
}
