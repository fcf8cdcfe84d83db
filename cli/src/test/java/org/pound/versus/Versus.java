package org.pound.versus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.pound.engine.motion.record.AccelerationUnit;
import org.pound.engine.motion.record.ReadOptions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command's options, and the order of its work. */
@Command(name = "releng/versus", sortOptions = false, description = "Runs Pound and an installed OpenSees on the same "
        + "models, and prints the differences in their answers and the ratios of their times.", footer = {"",
    "Example: releng/versus elCentro.AT2 --models shear,torsion --no-answers"})
public final class Versus implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "RECORD", description = "Any record file that Pound reads. Without one, "
            + "a synthetic motion.")
    private Optional<Path> file = Optional.empty();

    @Option(names = "--unit", paramLabel = "U", description = "The record's unit, where the file does not say.")
    private Optional<String> unit = Optional.empty();

    @Option(names = "--dt", paramLabel = "SECONDS", description = "Its time step, where the file does not say.")
    private Optional<Double> step = Optional.empty();

    @Option(names = "--channel", paramLabel = "C", description = "Its channel, counted from 1.")
    private Optional<Integer> channel = Optional.empty();

    @Option(names = "--opensees", paramLabel = "FILE", description = "The program. Without this, the one that "
            + "OPENSEES names, or else OpenSees on the PATH.")
    private Optional<String> program = Optional.ofNullable(System.getenv("OPENSEES")).filter(name -> !name.isEmpty());

    @Option(names = "--models", split = ",", paramLabel = "M", description = "Of ${COMPLETION-CANDIDATES}; all unless "
            + "stated.")
    private List<Model> models = new ArrayList<>();

    @Option(names = "--studies", split = ",", paramLabel = "S", description = "What is timed: gap, record, or both "
            + "unless stated.")
    private List<Sweep> sweeps = new ArrayList<>();

    @Option(names = "--no-answers", description = "Leave out the answers, and so OpenSees's slow converged run.")
    private boolean noAnswers;

    @Option(names = "--no-times", description = "Leave out the times.")
    private boolean noTimes;

    @Option(names = "--converged-step", paramLabel = "SECONDS", description = "The step of OpenSees's converged run; "
            + "0.00025 unless stated.")
    private double convergedStep = 0.00025;

    @Option(names = "--rounds", paramLabel = "N", description = "How often each is timed; 5 unless stated.")
    private int rounds = 5;

    @Option(names = "--seconds", paramLabel = "S", description = "Roughly how long Pound runs in a round; 1 unless "
            + "stated.")
    private double seconds = 1;

    @Option(names = "--warm-up", paramLabel = "S", description = "Roughly how long it runs before the first round, "
            + "while Java compiles it; 15 seconds unless stated.")
    private double warmUp = 15;

    @Option(names = {"-h", "--help"}, usageHelp = true, description = "Show this help.")
    private boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Versus()).setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((wrong, words) -> complain(wrong.getMessage() + "; see --help", 2))
                .execute(arguments));
    }

    private static int complain(String message, int status) {
        System.err.println("versus: error: " + message);
        return status;
    }

    @Override
    public Integer call() throws InterruptedException {
        Optional<String> wrong = wrongCall();
        if (wrong.isPresent()) {
            return complain(wrong.get(), 2);
        }
        try {
            compare();
            return 0;
        } catch (Failure | IOException failure) {
            return Scratch.isEnding() ? 1 : complain(String.valueOf(failure.getMessage()), 1);
        }
    }

    private Optional<String> wrongCall() {
        if (noAnswers && noTimes) {
            return Optional.of("--no-answers with --no-times leaves nothing to do");
        }
        if (rounds < 1 || rounds > 100 || !(seconds > 0 && seconds <= 60)) {
            return Optional.of("--rounds must be from 1 to 100, and --seconds above 0 and at most 60");
        }
        if (!(warmUp >= 0 && warmUp <= 600)) {
            return Optional.of("--warm-up must be from 0 to 600");
        }
        if (!(convergedStep >= 1e-5 && convergedStep <= 1e-3)) {
            return Optional.of("--converged-step must be from 0.00001 to 0.001");
        }
        if (file.isEmpty() && (unit.isPresent() || step.isPresent() || channel.isPresent())) {
            return Optional.of("--unit, --dt and --channel describe a record file; name one");
        }
        return unit.filter(word -> AccelerationUnit.parse(word).isEmpty())
                .map(word -> "--unit must be g, m/s2, cm/s2, gal, mm/s2, in/s2 or ft/s2, not " + word);
    }

    private void compare() throws IOException, InterruptedException {
        Path found = OpenSees.find(program, Objects.requireNonNullElse(System.getenv("PATH"), ""));
        Motion motion = file.map(path -> Motion.read(path, new ReadOptions(unit.flatMap(AccelerationUnit::parse),
                step.stream().mapToDouble(Double::doubleValue).findAny(),
                channel.stream().mapToInt(Integer::intValue).findAny()))).orElseGet(Motion::synthetic);
        motion.warnings().forEach(warning -> System.err.println("versus: warning: " + warning));
        Path root = Path.of(System.getProperty("pound.root", "."));
        Path sources = root.resolve("releng/opensees");
        Path folder = Scratch.create();
        motion.writeInto(folder);
        OpenSees openSees = new OpenSees(found, sources, folder, motion);
        Launcher pound = new Launcher(root.resolve("target/home/pound"), sources, folder, motion);
        List<Model> chosen = models.isEmpty() ? List.of(Model.values()) : models.stream().distinct().toList();
        // This first run shows that the program works, and brings it into memory.
        openSees.time(chosen.get(0));
        System.out.println("Pound beside " + openSees.name() + "\n" + motion.description());
        if (!noAnswers) {
            printAnswers(chosen, pound, openSees);
        }
        if (!noTimes) {
            printTimes(chosen, new Race(pound, openSees, rounds, seconds, warmUp));
        }
    }

    private void printAnswers(List<Model> chosen, Launcher pound, OpenSees openSees)
            throws IOException, InterruptedException {
        System.out.printf(Locale.ROOT, "%nErrors against OpenSees at a step of %.3g ms, each at its worst roof. "
                + "A ! marks%none beyond 1 %% in a displacement or a twist, or 2 %% in a force.%n%n%s",
                1e3 * convergedStep, Report.ANSWER_HEADING);
        for (Model model : chosen) {
            Peaks ours = pound.answer(model);
            System.out.print(Report.answers(model, openSees.answer(model, convergedStep), ours,
                    openSees.answer(model, model.tunedStep())));
        }
    }

    private void printTimes(List<Model> chosen, Race race) throws IOException, InterruptedException {
        System.out.printf(Locale.ROOT, "%nThe time of one run on one thread: medians of %d round%s, taken in turn. "
                + "OpenSees's%nis its tuned analysis alone, and Pound's is a whole row of a study. A new record%n"
                + "is the same one at another scale.%n%n%s", rounds, rounds == 1 ? "" : "s",
                Report.TIME_HEADING);
        for (Model model : chosen) {
            for (Sweep sweep : sweeps.isEmpty() ? List.of(Sweep.values()) : sweeps.stream().distinct().toList()) {
                System.out.print(Report.time(model, sweep, race.time(model, sweep)));
            }
        }
    }
}
