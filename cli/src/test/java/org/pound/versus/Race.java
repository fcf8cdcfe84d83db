package org.pound.versus;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Times both programs in turn. One {@code pound study --threads 1} does a short study and a long one in each round.
 * Their difference, over that of their runs, is the time of a run with all that a study spends on its row. The first
 * rounds warm Java up, and do not count. Between the others Pound is suspended while OpenSees runs, so that the two
 * never compete, and a drift in the machine's speed reaches both.
 */
final class Race {
    /** Studies are sized as if Pound were this many times as fast as OpenSees. No result depends on it. */
    private static final double NOMINAL_RATIO = 30;
    /** The warm-up has rounds enough for a Pound that is this many times faster still. */
    private static final double SPARE = 2;
    private static final int MOST_SPARE_ROUNDS = 600;
    private static final int SHORT_SHARE = 10;
    private static final int LEAST_RUNS = 20;
    private static final int MOST_RUNS = 100_000;
    /** OpenSees is run again between two rounds until it has taken this share of a round. */
    private static final double OPENSEES_SHARE = 0.25;

    private final Launcher pound;
    private final OpenSees openSees;
    private final int rounds;
    private final double seconds;
    private final double warmUp;

    /** Takes the seconds that a long study and the warm-up should roughly last. */
    Race(Launcher pound, OpenSees openSees, int rounds, double seconds, double warmUp) {
        this.pound = pound;
        this.openSees = openSees;
        this.rounds = rounds;
        this.seconds = seconds;
        this.warmUp = warmUp;
    }

    Timing time(Model model, Sweep sweep) throws IOException, InterruptedException {
        int runs = (int) Math.max(LEAST_RUNS, Math.min(MOST_RUNS, seconds * NOMINAL_RATIO / openSees.time(model)));
        int few = runs / SHORT_SHARE;
        int spare = (int) Math.min(MOST_SPARE_ROUNDS, Math.ceil(SPARE * warmUp / seconds));
        StringBuilder studies = new StringBuilder();
        for (int round = 0; round < spare + rounds; round++) {
            // The suspension falls into a study of its own, which is not timed.
            studies.append(sweep.study("Pause" + round, model, few)).append(sweep.study("Short" + round, model, few))
                    .append(sweep.study("Long" + round, model, few + runs));
        }
        Path out = pound.folder().resolve("studies");
        Process process = pound.start(model, studies.toString(), "study", "--threads", "1", "--out", out.toString());
        List<Double> theirs = new ArrayList<>();
        List<Double> ours = new ArrayList<>();
        try (BufferedReader said = process.inputReader(StandardCharsets.UTF_8)) {
            int round = 0;
            for (long start = System.nanoTime(); round < spare && System.nanoTime() - start < 1e9 * warmUp; round++) {
                difference(said, model);
            }
            for (double before = meanwhile(process, model); ours.size() < rounds; round++) {
                ours.add(difference(said, model) / runs);
                double after = meanwhile(process, model);
                theirs.add((before + after) / 2);
                before = after;
                requireAllRuns(out.resolve("Long" + round + ".json"), model, few + runs);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        Scratch.delete(out);
        if (ours.stream().anyMatch(time -> time <= 0)) {
            throw new Failure("a short study of " + model + " took longer than a long one; raise --seconds");
        }
        return new Timing(theirs, ours);
    }

    /** Waits for a round, and gives the seconds by which its long study outlasted its short one. */
    private double difference(BufferedReader said, Model model) throws IOException {
        long start = endOfStudy(said, model);
        long middle = endOfStudy(said, model);
        return 1e-9 * (endOfStudy(said, model) - middle - (middle - start));
    }

    /** Waits for the line with which Pound ends a study, and gives the time. */
    private long endOfStudy(BufferedReader said, Model model) throws IOException {
        for (String line = said.readLine(); line != null; line = said.readLine()) {
            if (line.startsWith("Wrote ")) {
                return System.nanoTime();
            }
        }
        throw pound.failure(model);
    }

    /** OpenSees's median time while Pound is suspended. */
    private double meanwhile(Process suspended, Model model) throws IOException, InterruptedException {
        signal("STOP", suspended);
        List<Double> times = new ArrayList<>();
        double spent = 0;
        while (spent < OPENSEES_SHARE * seconds && times.size() < LEAST_RUNS) {
            times.add(openSees.time(model));
            spent += times.get(times.size() - 1);
        }
        signal("CONT", suspended);
        return Timing.median(times);
    }

    private static void signal(String name, Process process) throws IOException, InterruptedException {
        if (process.isAlive() && new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process.pid()).start()
                .waitFor() != 0 && process.isAlive()) {
            throw new Failure("could not send Pound the signal " + name);
        }
    }

    /** A run that fails early would flatter Pound. */
    private static void requireAllRuns(Path summary, Model model, int runs) throws IOException {
        JsonObject counts = JsonParser.parseString(Files.readString(summary)).getAsJsonObject();
        int done = counts.get("runs").getAsInt() - counts.get("failed").getAsInt();
        if (done != runs) {
            throw new Failure("only " + done + " of " + runs + " runs of " + model + " gave an answer in Pound");
        }
    }
}
