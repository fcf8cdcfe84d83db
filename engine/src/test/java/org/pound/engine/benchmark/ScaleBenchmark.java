package org.pound.engine.benchmark;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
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
import org.pound.engine.contact.Joints;
import org.pound.engine.contact.Law;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.record.RecordException;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Shaking;
import org.pound.engine.solver.Sites;
import org.pound.engine.solver.Solver;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Site;

/** How the time of a run, free swing included, grows with the model. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 1, time = 15)
@Measurement(iterations = 1, time = 8)
public class ScaleBenchmark {
    @Param({"torsion", "row10", "row100", "record10", "corners200", "towers100", "chatter", "terrace10", "terrace100",
        "padded10", "padded100"})
    public String model = "";

    private final Solver solver = new Solver();
    private Analysis analysis;
    private int runs;

    @Setup
    public void prepare(Workload workload) throws RecordException {
        Accelerogram once = workload.accelerogram();
        boolean houses = model.startsWith("terrace") || model.startsWith("padded");
        Accelerogram record = new Accelerogram(once.step(),
                IntStream.range(0, model.equals("record10") ? 10 * once.size() : houses ? once.size() / 5 : once.size())
                .mapToDouble(i -> once.sample(i % once.size())).toArray());
        Site site = switch (model) {
            case "row10" -> Sites.row(10, point -> point);
            case "row100" -> Sites.row(100, point -> point);
            case "corners200" -> Joints.withGap(rebuilt(1, ScaleBenchmark::oval), "A1", "B2", 0.05);
            case "towers100" -> rebuilt(100, outline -> outline);
            case "chatter" -> Joints.withGap(Sites.torsion(), "A1", "B2", 0);
            case "terrace10", "padded10" -> Sites.terrace(10, List.of());
            case "terrace100", "padded100" -> Sites.terrace(100, List.of());
            default -> Sites.torsion();
        };
        analysis = Analysis.of(site, Shaking.of(record),
                Optional.of(model.equals("chatter") || model.startsWith("terrace") ? Contact.impulse(0.1)
                        : model.startsWith("padded") ? Contact.of(Law.KELVIN_VOIGT, 1e9, 0.1)
                        : Contact.of(Law.LINEAR, 5e9, 1)));
    }

    /** The twisting pair with other outlines, and with at least so many storeys. */
    private static Site rebuilt(int leastFloors, UnaryOperator<Outline> reshape) {
        return new Site(Sites.torsion().buildings().stream().map(building -> {
            Floor floor = building.floor(1);
            return Sites.tower(building.name(), Math.max(leastFloors, building.floors().size()), 3, floor.mass(),
                    floor.mass(), reshape.apply(floor.outline()), floor.members()).build();
        }).toList(), List.of());
    }

    private static Outline oval(Outline rectangle) {
        Point half = rectangle.bounds().size().times(0.5);
        return Outline.of(Ring.polygon(IntStream.range(0, 200).mapToObj(i -> Point.direction(i * Math.PI / 100))
                .map(unit -> rectangle.centroid().plus(new Point(half.x() * unit.x(), half.y() * unit.y()))).toList()));
    }

    @Benchmark
    public RunResult run() {
        return solver.run(analysis.withShaking(analysis.shaking().orElseThrow().withScale(1 + 1e-9 * ++runs)));
    }
}
