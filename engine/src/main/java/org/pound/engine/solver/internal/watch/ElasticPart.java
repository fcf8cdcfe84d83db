package org.pound.engine.solver.internal.watch;

import java.util.Arrays;
import org.pound.engine.solver.internal.body.FloorGauges;
import org.pound.engine.solver.internal.body.ModalSystem;

/** Turns a body's state into the vector that the gauges of its shears read; see {@link FloorGauges#shears}. */
record ElasticPart(double[] flexibility, int length) {
    static ElasticPart of(ModalSystem system) {
        return new ElasticPart(Arrays.stream(system.stiffness()).map(stiffness -> 1 / stiffness).toArray(),
                system.gauges().shears().get(0)[0].length);
    }

    /** Takes the modal displacements and the elements' load. */
    double[] of(double[] q, double[] load, double[] target) {
        for (int j = 0; j < flexibility.length; j++) {
            target[j] = q[j] - load[j] * flexibility[j];
        }
        if (length > flexibility.length) {
            System.arraycopy(q, 0, target, flexibility.length, flexibility.length);
        }
        return target;
    }

    /** The modal displacements that the elements' load accounts for. */
    double[] rest(double[] load) {
        double[] rest = new double[flexibility.length];
        Arrays.setAll(rest, j -> load[j] * flexibility[j]);
        return rest;
    }
}
