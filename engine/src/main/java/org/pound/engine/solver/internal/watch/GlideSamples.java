package org.pound.engine.solver.internal.watch;

import java.util.function.Function;
import org.pound.engine.solver.internal.body.Course;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.solver.internal.body.Trace;
import org.pound.engine.solver.internal.body.Vectors;

/** One trace of a course that is being reviewed, which is a part of its states. */
record GlideSamples(Course course, Trace trace, Function<State, double[]> part) implements Samples {
    @Override
    public int steps() {
        return course.glide().steps();
    }

    @Override
    public double most(double[] weights, double offset) {
        return trace.most(weights, offset);
    }

    @Override
    public boolean tighten() {
        return course.glide().departs() && trace.tighten(steps());
    }

    @Override
    public double sag(double[] weights) {
        return trace.sag(weights);
    }

    @Override
    public void combine(double[] weights, double[] series) {
        trace.combine(weights, steps(), series);
    }

    @Override
    public boolean spans(int step) {
        return true;
    }

    @Override
    public double middle(double[] weights, int step) {
        return Vectors.dot(weights, part.apply(course.middle(step)));
    }
}
