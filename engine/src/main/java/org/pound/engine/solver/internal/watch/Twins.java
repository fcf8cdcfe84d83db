package org.pound.engine.solver.internal.watch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Plain faces that are equally wide and open equally fast. Only the deepest of them can decide a required gap. */
final class Twins {
    private final Map<List<Double>, Deepest> known = new HashMap<>();

    /** The largest indentation that any of them has had. */
    static final class Deepest {
        private double indentation = -Double.MAX_VALUE;

        double indentation() {
            return indentation;
        }

        void raise(double reached) {
            indentation = Math.max(indentation, reached);
        }
    }

    Deepest of(double width, double opens) {
        return known.computeIfAbsent(List.of(width, opens), any -> new Deepest());
    }
}
