package org.pound.results.study;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.pound.engine.motion.text.Hashes;
import org.pound.engine.solver.Solver;
import org.pound.engine.study.Factor;
import org.pound.engine.study.Study;
import org.pound.results.files.AnswerFolder;
import org.pound.results.files.Csv;
import org.pound.results.files.Disk;
import org.pound.results.files.Json;
import org.pound.results.files.OutputFolder;
import org.pound.results.files.Provenance;
import org.pound.results.sheet.Answer;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Units;
import org.pound.results.study.StudyColumns.Row;

/** Runs one study into a folder, in one go or in shards, and goes on from where an earlier attempt stopped. */
public final class StudyFolder {
    private final Path folder;
    private final StudyName naming;
    private final String name;
    private final String stem;
    private final Study study;
    private final Provenance provenance;
    private final List<String> modelWarnings;
    private final StudyColumns columns;
    private final Units units;

    /** Takes what the model warned of, such as a doubtful record, to stand in the summary. */
    public StudyFolder(Path folder, StudyName naming, Study study, Provenance provenance, List<String> modelWarnings,
            Units units) {
        this.folder = folder;
        this.naming = naming;
        this.name = naming.name();
        this.stem = naming.stem();
        this.study = study;
        this.provenance = provenance;
        this.modelWarnings = Stream.concat(modelWarnings.stream(), naming.warning().stream()).toList();
        this.columns = new StudyColumns(study);
        this.units = units;
    }

    /** Hears of each run that is done, on the calling thread, and can stop the study. */
    @FunctionalInterface
    public interface Listener {
        /** The first call gives the runs that were done before. On false the study ends in a CancellationException. */
        boolean proceed(int done, int total);
    }

    /** The file with a row a run. */
    public Path table() {
        return folder.resolve(stem + ".csv");
    }

    /** The web page with the summary and the plots. */
    public Path page() {
        return folder.resolve(stem + ".html");
    }

    /** Runs the whole study, and writes its table, statistics and plots. With restart, unfinished work is dropped. */
    public Answer run(int threads, boolean restart, Listener listener) throws IOException {
        naming.requireFree(folder);
        output().requireFree(List.of(stem + ".csv", stem + ".json", stem + ".html"));
        Journal<Row> journal = journal(folder.resolve(stem + ".unfinished"), Shard.WHOLE);
        fill(journal, Shard.WHOLE, threads, restart, listener);
        Answer answer = publish(List.of(journal));
        Files.delete(journal.file());
        return answer;
    }

    /** Runs one shard into a file of its own, which it gives. */
    public Path run(Shard shard, int threads, boolean restart, Listener listener) throws IOException {
        Journal<Row> journal = journal(shard);
        fill(journal, shard, threads, restart, listener);
        return journal.file();
    }

    /** Joins the shards in the folder into the same files that {@link #run(int, boolean, Listener)} writes. */
    public Answer merge() throws IOException {
        return publish(Shard.allIn(folder, stem, "study " + name).stream().map(this::journal).toList());
    }

    private OutputFolder output() {
        return new OutputFolder(folder, "study-" + stem);
    }

    private Journal<Row> journal(Shard shard) {
        return journal(shard.file(folder, stem), shard);
    }

    /** What unfinished work is known by. */
    private record Inputs(String study, List<String> columns, @Json.Inline Provenance.Keys provenance) {
    }

    private record Keys(@Json.Inline JsonObject summary, @Json.Inline Provenance.Keys provenance, String table) {
    }

    private Journal<Row> journal(Path file, Shard shard) {
        // A commit changes no input, so unfinished work and shards outlive it.
        String inputs = Json.print(Json.of(new Inputs(name, columns.headings(),
                provenance.at(Optional.empty()).keys())));
        return new Journal<>(file, Hashes.sha256(inputs.getBytes(StandardCharsets.UTF_8)), columns::parse,
                shard.from(study.size()),
                shard.to(study.size()));
    }

    private void fill(Journal<Row> journal, Shard shard, int threads, boolean restart, Listener listener)
            throws IOException {
        int from = shard.from(study.size());
        int to = shard.to(study.size());
        IntConsumer report = done -> {
            if (!listener.proceed(done, to - from)) {
                throw new CancellationException("the study was stopped");
            }
        };
        journal.complete(restart, (next, rows) -> {
            AtomicInteger done = new AtomicInteger(next - from);
            report.accept(done.get());
            study.run(Solver.brief(), next, to, threads, columns::row, row -> {
                rows.accept(row);
                report.accept(done.incrementAndGet());
            });
        });
    }

    private Answer publish(List<Journal<Row>> journals) throws IOException {
        naming.requireFree(folder);
        StudySummary summary = new StudySummary(study, columns, units);
        read(journals, (run, line, row) -> summary.add(run, row));
        Answer answer = summary.answer(name, modelWarnings);
        Answer whole = new Answer(answer.sheet(), Json.of(new Keys(answer.json(), provenance.keys(), stem + ".csv")));
        Map<String, Disk.Content> files = new LinkedHashMap<>();
        // The page and the JSON that come with the joined charts give way to the summary's own.
        files.putAll(AnswerFolder.files(stem, new Answer(new Sheet("", Sheet.Tone.NEUTRAL, "",
                List.copyOf(summary.joinedCharts()), units), whole.json())));
        files.putAll(AnswerFolder.files(stem, whole));
        files.put(stem + ".csv", out -> {
            out.write(Csv.headings(columns.headings()));
            for (Journal<Row> journal : journals) {
                journal.copy(out);
            }
        });
        if (!study.varying(Factor.Kind.RECORD).isEmpty()) {
            files.put(stem + "-statistics.csv", out -> read(journals, new RecordStatistics(study, columns, out)));
        }
        output().write(files);
        return whole;
    }

    private static void read(List<Journal<Row>> journals, Journal.RowReader<Row> reader) throws IOException {
        for (Journal<Row> journal : journals) {
            journal.read(reader);
        }
    }
}
