package org.pound.engine.solver;

/** Runs analyses. One solver may serve many threads, and shares among its runs what they have in common. */
public final class Solver {
    /** Runs an analysis and keeps its peaks and impacts. */
    public RunResult run(Analysis analysis) {
        return run(analysis, false, Progress.NONE);
    }

    /** Runs an analysis, and keeps its histories too if asked. */
    public RunResult run(Analysis analysis, boolean histories, Progress progress) {
        throw new AnalysisException("the solver cannot run yet");
    }
}
