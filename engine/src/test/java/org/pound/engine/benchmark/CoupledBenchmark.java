package org.pound.engine.benchmark;

import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
import org.pound.engine.motion.record.RecordException;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Cures;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Shaking;
import org.pound.engine.solver.Sites;
import org.pound.engine.solver.Solver;
import org.pound.engine.structure.Site;

/** The twisting pair as it is, and with each linear part that couples its modes. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 1, time = 15)
@Measurement(iterations = 5, time = 1)
public class CoupledBenchmark {
    private static final double STIFFNESS = 5e9;

    @Param({"plain", "pdelta", "dampers", "links", "soil"})
    public String part = "";

    private final Solver solver = new Solver();
    private Analysis analysis;
    private int runs;

    @Setup
    public void prepare(Workload workload) throws RecordException {
        Site site = switch (part) {
            case "pdelta" -> Cures.withPDelta(Sites.torsion());
            case "dampers" -> Cures.damped(false);
            case "links" -> Cures.linked();
            case "soil" -> Cures.onSoil(Sites.torsion());
            default -> Sites.torsion();
        };
        analysis = Analysis.of(site, Shaking.of(workload.accelerogram()),
                Optional.of(Contact.of(Law.LINEAR, STIFFNESS, 1)));
    }

    /** A whole run under a new shaking, with its free swing. */
    @Benchmark
    public RunResult coupled() {
        return solver.run(analysis.withShaking(analysis.shaking().orElseThrow().withScale(1 + 1e-9 * ++runs)));
    }
}
