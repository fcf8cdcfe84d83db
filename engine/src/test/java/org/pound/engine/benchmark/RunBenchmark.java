package org.pound.engine.benchmark;

import java.util.Optional;
import java.util.stream.IntStream;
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
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.record.RecordException;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.PlainIntegrator;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Shaking;
import org.pound.engine.solver.Sites;
import org.pound.engine.solver.Solver;
import org.pound.engine.structure.Site;

/** One run of each reference model under the linear law, beside a plain fixed-step integrator of equal accuracy. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 1, time = 15)
@Measurement(iterations = 5, time = 1)
public class RunBenchmark {
    private static final double STIFFNESS = 5e9;

    @Param({"shear", "torsion", "row", "yielding"})
    public String model = "";

    /** The kind that a study uses. */
    private final Solver solver = Solver.brief();
    private Analysis analysis;
    private Accelerogram record;
    private PlainIntegrator plain;
    private double plainStep;

    /** Counts one thread's runs, so that each can differ from the last. */
    @State(Scope.Thread)
    public static class Counter {
        private int runs;
    }

    @Setup
    public void prepare(Workload workload) throws RecordException {
        Site site = switch (model) {
            case "torsion" -> Sites.torsion();
            case "row" -> Sites.row(10, point -> point);
            default -> Sites.shear(3, model.equals("yielding"));
        };
        record = workload.accelerogram();
        analysis = Analysis.of(site, Shaking.of(record), Optional.of(Contact.of(Law.LINEAR, STIFFNESS, 1)));
        plain = new PlainIntegrator(site, STIFFNESS);
        RunResult converged = new Solver().run(analysis);
        int parts = 60;
        while (parts > 1 && accurate(plain.run(record, record.step() / (parts - 1)), converged)) {
            parts--;
        }
        plainStep = record.step() / parts;
    }

    /**
     * The baseline's step is the longest that, with every shorter one, keeps the roofs within 1 % and the force 2 %.
     */
    private boolean accurate(PlainIntegrator.Peaks peaks, RunResult converged) {
        double force = converged.impacts().stream().mapToDouble(impact -> impact.peakForce().orElseThrow()).max()
                .orElse(0);
        return Math.abs(peaks.force() - force) <= 0.02 * force && IntStream.range(0, converged.buildings().size())
                .allMatch(i -> {
                    int roof = plain.offset(i + 1) - analysis.site().buildings().get(i).freedomsPerFloor();
                    return Math.abs(peaks.displacements()[roof] / converged.buildings().get(i).roof().peaks()
                            .u() - 1) <= 0.01;
                });
    }

    /** A run in a study that varies the joint or the contact, so that the modes and the free swing are shared. */
    @Benchmark
    public RunResult inStudy(Counter counter) {
        double stiffness = STIFFNESS * (1 + 1e-9 * ++counter.runs);
        return solver.run(analysis.withContact(Optional.of(Contact.of(Law.LINEAR, stiffness, 1))));
    }

    /** A run in a study that varies the shaking, so that only the modes are shared. */
    @Benchmark
    public RunResult newShaking(Counter counter) {
        return solver.run(analysis.withShaking(Shaking.of(record).withScale(1 + 1e-9 * ++counter.runs)));
    }

    @Benchmark
    public PlainIntegrator.Peaks plainFixedStep() {
        return plain.run(record, plainStep);
    }
}
