package org.pound.engine.solver.internal.force;

import java.util.function.DoubleUnaryOperator;

/** Drives one element along a given motion in short segments, as a stepper would, and adds up the work done on it. */
final class Rig {
    private static final double STEP = 1e-3;

    private final Element element;
    private final double stiffness;
    private final DoubleUnaryOperator path;
    private double time;
    private double work;

    /** Takes the element's initial stiffness, and its deformation against time. */
    Rig(Element element, double stiffness, DoubleUnaryOperator path) {
        this.element = element;
        this.stiffness = stiffness;
        this.path = path;
        element.startFrom(at(0));
        element.settle(at(0));
    }

    private Motion at(double instant) {
        double h = 1e-5;
        return new Motion() {
            @Override
            public double displacement(int axis) {
                return path.applyAsDouble(instant);
            }

            @Override
            public double velocity(int axis) {
                return (path.applyAsDouble(instant + h) - path.applyAsDouble(instant - h)) / (2 * h);
            }

            @Override
            public double acceleration(int axis) {
                return (path.applyAsDouble(instant + h) + path.applyAsDouble(instant - h) - 2 * displacement(0))
                        / (h * h);
            }

            @Override
            public double variable(int index) {
                return element.variable(index);
            }
        };
    }

    private double forceAt(double instant) {
        double[] relief = new double[1];
        element.relieve(at(instant), relief);
        return stiffness * path.applyAsDouble(instant) - relief[0];
    }

    /** Goes on to a time, and gives the force there. */
    double until(double end) {
        while (time < end) {
            double h = Math.min(STEP, end - time);
            double share = element.firstEvent(at(time), at(time + h), h, 2);
            double next = time + (share < 1 ? Math.min(h, h * share + 1e-7) : h);
            work += (forceAt(time) + forceAt(next)) / 2 * (path.applyAsDouble(next) - path.applyAsDouble(time));
            time = next;
            if (!element.steady()) {
                element.accept(at(time));
            }
            element.settle(at(time));
        }
        return forceAt(time);
    }

    double work() {
        return work;
    }

    /** What the element says it has stored and lost. */
    double accounted() {
        double deformation = path.applyAsDouble(time);
        return stiffness * deformation * deformation / 2 + element.stored(at(time)) + element.lost();
    }
}
