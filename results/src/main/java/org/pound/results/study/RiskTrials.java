package org.pound.results.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.motion.text.Hashes;
import org.pound.engine.risk.Risk;
import org.pound.results.files.Json;
import org.pound.results.files.Provenance;

/**
 * Runs the trials of a risk and of its cures, one after the other: in memory, or like a study into a folder, in one go
 * or in shards. The results are by risk, and then by trial.
 */
public final class RiskTrials {
    private final String name;
    private final String stem;
    private final List<Risk> risks;
    private final Provenance provenance;
    /** The number of each risk's first trial among all, and then that of all. */
    private final int[] firsts;

    private record Inputs(String risk, List<Integer> widths, @Json.Inline Provenance.Keys provenance) {
    }

    /** The stem names its files, and differs from every other risk's in any letter case. */
    public RiskTrials(String name, String stem, List<Risk> risks, Provenance provenance) {
        this.name = name;
        this.stem = stem;
        this.risks = List.copyOf(risks);
        this.provenance = provenance;
        firsts = IntStream.rangeClosed(0, risks.size())
                .map(count -> risks.subList(0, count).stream().mapToInt(Risk::trials).sum()).toArray();
    }

    private int size() {
        return firsts[risks.size()];
    }

    public List<List<double[]>> run(int threads, StudyFolder.Listener listener) {
        List<double[]> results = new ArrayList<>();
        run(Shard.WHOLE, 0, threads, listener, results::add);
        return split(results);
    }

    /** Goes on from where an earlier attempt in the folder stopped, unless it is to restart. */
    public List<List<double[]>> run(Path folder, int threads, boolean restart, StudyFolder.Listener listener)
            throws IOException {
        Journal<double[]> journal = journal(folder.resolve(stem + ".unfinished"), Shard.WHOLE);
        fill(journal, Shard.WHOLE, threads, restart, listener);
        List<List<double[]>> results = read(List.of(journal));
        Files.delete(journal.file());
        return results;
    }

    /** Runs one shard into a file of its own, which it gives. */
    public Path run(Path folder, Shard shard, int threads, boolean restart, StudyFolder.Listener listener)
            throws IOException {
        Journal<double[]> journal = journal(shard.file(folder, stem), shard);
        fill(journal, shard, threads, restart, listener);
        return journal.file();
    }

    public List<List<double[]>> merge(Path folder) throws IOException {
        return read(Shard.allIn(folder, stem, "risk " + name).stream()
                .map(shard -> journal(shard.file(folder, stem), shard)).toList());
    }

    private void run(Shard shard, int next, int threads, StudyFolder.Listener listener, Consumer<double[]> receiver) {
        int from = shard.from(size());
        int to = shard.to(size());
        AtomicInteger done = new AtomicInteger(next - from);
        IntConsumer report = count -> {
            if (!listener.proceed(count, to - from)) {
                throw new CancellationException("the risk was stopped");
            }
        };
        report.accept(done.get());
        for (int i = 0; i < risks.size(); i++) {
            risks.get(i).run(Math.max(next, firsts[i]) - firsts[i], Math.min(to, firsts[i + 1]) - firsts[i], threads,
                    result -> {
                        receiver.accept(result);
                        report.accept(done.incrementAndGet());
                    });
        }
    }

    private void fill(Journal<double[]> journal, Shard shard, int threads, boolean restart,
            StudyFolder.Listener listener) throws IOException {
        journal.complete(restart, (next, rows) -> run(shard, next, threads, listener, result -> rows.accept(
                Arrays.stream(result).mapToObj(Double::toString).collect(Collectors.joining(",", "", "\n")))));
    }

    private Journal<double[]> journal(Path file, Shard shard) {
        String inputs = Json.print(Json.of(new Inputs(name, risks.stream().map(Risk::width).toList(),
                provenance.at(Optional.empty()).keys())));
        return new Journal<>(file, Hashes.sha256(inputs.getBytes(StandardCharsets.UTF_8)), this::parse,
                shard.from(size()), shard.to(size()));
    }

    private Optional<double[]> parse(int trial, String line) {
        int width = risks.get((int) Arrays.stream(firsts).filter(first -> first <= trial).count() - 1).width();
        try {
            return Optional.of(Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
                    .filter(figures -> figures.length == width);
        } catch (NumberFormatException torn) {
            return Optional.empty();
        }
    }

    private List<List<double[]>> read(List<Journal<double[]>> journals) throws IOException {
        List<double[]> results = new ArrayList<>();
        for (Journal<double[]> journal : journals) {
            journal.read((trial, line, figures) -> results.add(figures));
        }
        return split(results);
    }

    private List<List<double[]>> split(List<double[]> results) {
        return IntStream.range(0, risks.size()).mapToObj(i -> results.subList(firsts[i], firsts[i + 1])).toList();
    }
}
