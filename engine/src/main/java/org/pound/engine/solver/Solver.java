package org.pound.engine.solver;

import java.util.List;
import java.util.Optional;
import org.pound.engine.solver.internal.run.Clearances;
import org.pound.engine.solver.internal.run.Run;
import org.pound.engine.solver.internal.run.Shared;
import org.pound.engine.structure.Site;

/** Runs analyses. One solver may serve many threads, and shares among its runs what they have in common. */
public final class Solver {
    private final Shared shared;

    public Solver() {
        this(Shared.full());
    }

    private Solver(Shared shared) {
        this.shared = shared;
    }

    /**
     * A faster solver for those who tabulate many runs. Its joints have no levels. Of the floors' displacements,
     * rotations, velocities, accelerations and shears, only the largest in each building holds, and the shear of
     * isolators: a floor may be given a higher one of another. All else is the same.
     */
    public static Solver brief() {
        return new Solver(Shared.brief());
    }

    /** Runs an analysis and keeps its peaks and impacts. */
    public RunResult run(Analysis analysis) {
        return run(analysis, false, Progress.NONE);
    }

    /**
     * Runs an analysis, and keeps its histories too if asked.
     *
     * @throws IllegalArgumentException if buildings overlap or one is a mechanism
     * @throws AnalysisException if the run cannot give a trustworthy answer
     * @throws java.util.concurrent.CancellationException if the progress asks to stop
     */
    public RunResult run(Analysis analysis, boolean histories, Progress progress) {
        return Run.of(aligned(analysis), shared, histories, progress);
    }

    /**
     * The joints of a run with no contact, for less work than the whole run where the buildings are linear. There are
     * none if a storey becomes unstable. It throws as {@link #run(Analysis, boolean, Progress)} does.
     */
    public Optional<List<JointResult>> freeJoints(Analysis analysis, Progress progress) {
        Analysis free = analysis.withContact(Optional.empty());
        return Clearances.of(aligned(free), shared, progress).or(() -> Optional.of(run(free, false, progress))
                .filter(result -> result.instability().isEmpty()).map(RunResult::joints));
    }

    /** A round storey is as strong one way as another, so its axes follow the shaking and not the survey. */
    private static Analysis aligned(Analysis analysis) {
        double direction = analysis.shaking().map(Shaking::direction).orElse(0.0);
        Site site = analysis.site();
        return direction == 0 ? analysis : analysis.withSite(new Site(site.buildings().stream()
                .map(building -> building.withRoundStoreysAlong(direction)).toList(), site.walls(), site.links()));
    }
}
