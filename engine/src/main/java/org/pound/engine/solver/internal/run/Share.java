package org.pound.engine.solver.internal.run;

import java.util.concurrent.CancellationException;
import org.pound.engine.solver.Progress;

/** The part of a run's progress that one of its stages takes. */
record Share(Progress progress, double from, double to) {
    /** Reports the share of the stage that is done, and ends the run if it is to stop. */
    void reach(double done) {
        if (!progress.proceed(from + done * (to - from))) {
            throw new CancellationException("the run was cancelled");
        }
    }
}
