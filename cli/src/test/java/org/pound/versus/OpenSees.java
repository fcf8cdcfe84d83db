package org.pound.versus;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An installed OpenSees, run on one thread. */
final class OpenSees {
    private static final Pattern DONE = Pattern.compile("ANALYZE status 0 seconds (\\S+)");
    private static final Pattern VERSION = Pattern.compile("Version (\\S+)");
    /** Each joint has contact at the levels of the lower building. */
    private static final int LEVELS = 7;

    private final Path program;
    private final Path scripts;
    private final Path folder;
    private final Motion motion;
    private String name = "OpenSees";

    OpenSees(Path program, Path scripts, Path folder, Motion motion) {
        this.program = program;
        this.scripts = scripts;
        this.folder = folder;
        this.motion = motion;
    }

    /** The program that is named, as a path or as a command, or else the one on the search path. */
    static Path find(Optional<String> named, String searchPath) {
        String word = named.orElse("OpenSees");
        Stream<Path> places = word.contains(File.separator) ? Stream.of(Path.of(word))
                : Stream.of(searchPath.split(File.pathSeparator)).map(place -> Path.of(place).resolve(word));
        return places.filter(place -> Files.isRegularFile(place) && Files.isExecutable(place)).findFirst()
                .orElseThrow(() -> new Failure(named.isPresent() ? "there is no program " + word
                        + "; name OpenSees's executable file" : "OpenSees is not on the PATH; install it (conda-forge "
                        + "has it as opensees), and name it with --opensees FILE or in OPENSEES")).toAbsolutePath();
    }

    /** With its version, once it has run. */
    String name() {
        return name;
    }

    /** The seconds of a tuned analysis alone, which keeps nothing but envelopes. */
    double time(Model model) throws IOException, InterruptedException {
        return run(model, model.tunedStep(), "envelope");
    }

    /** An interface's force is the sum of its ends at one instant, so this run keeps the forces of every step. */
    Peaks answer(Model model, double step) throws IOException, InterruptedException {
        run(model, step, "history");
        List<String> envelope = Files.readAllLines(folder.resolve("roof.txt"));
        List<Double> roofs = Stream.of(envelope.get(envelope.size() - 1).trim().split("\\s+"))
                .map(word -> word.matches("[-+.\\deE]+") ? Double.valueOf(word) : Double.valueOf(Double.NaN)).toList();
        int each = model.twists() ? 2 : 1;
        int buildings = roofs.size() / each;
        Path history = folder.resolve("contact.bin");
        double force = peakForce(history, (buildings - 1) * LEVELS, each);
        Files.delete(history);
        return new Peaks(IntStream.range(0, buildings).mapToObj(i -> roofs.get(each * i)).toList(),
                IntStream.range(0, model.twists() ? buildings : 0).mapToObj(i -> roofs.get(2 * i + 1)).toList(), force);
    }

    /** Reads a binary recorder's file, in which each step is its doubles and then a line feed. */
    static double peakForce(Path history, int interfaces, int ends) throws IOException {
        byte[] row = new byte[Double.BYTES * interfaces * ends + 1];
        if (Files.size(history) == 0 || Files.size(history) % row.length != 0) {
            throw new Failure("OpenSees's file of contact forces is cut short or of an unknown layout; is there room "
                    + "in " + history.getParent() + "?");
        }
        ByteBuffer values = ByteBuffer.wrap(row).order(ByteOrder.nativeOrder());
        double peak = 0;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(history), 1 << 16)) {
            while (in.readNBytes(row, 0, row.length) == row.length) {
                values.rewind();
                for (int i = 0; i < interfaces; i++) {
                    double total = 0;
                    for (int end = 0; end < ends; end++) {
                        total -= values.getDouble();
                    }
                    peak = Math.max(peak, total);
                }
            }
        }
        return peak;
    }

    private double run(Model model, double step, String forces) throws IOException, InterruptedException {
        Path log = folder.resolve("opensees.log");
        ProcessBuilder call = new ProcessBuilder(program.toString(), scripts.resolve(model + ".tcl").toString(),
                Motion.FILE, motion.step(), Double.toString(step), forces).directory(folder.toFile())
                .redirectErrorStream(true).redirectOutput(log.toFile());
        call.environment().put("OMP_NUM_THREADS", "1");
        Process process = call.start();
        process.getOutputStream().close();
        process.waitFor();
        String said = Scratch.text(log);
        Matcher done = DONE.matcher(said);
        if (!done.find()) {
            throw Scratch.failure(program + " did not finish the model " + model, log);
        }
        VERSION.matcher(said).results().findFirst().ifPresent(found -> name = "OpenSees " + found.group(1));
        return Double.parseDouble(Objects.requireNonNull(done.group(1)));
    }
}
