package org.pound.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.git.Commits;
import org.pound.results.draw.SheetText;
import org.pound.results.files.AnswerFolder;
import org.pound.results.files.Json;
import org.pound.results.files.OutputFolder;
import org.pound.results.files.Provenance;
import org.pound.results.sheet.Answer;
import org.pound.results.sheet.Sheet;
import picocli.CommandLine.Option;

/** A command whose answer is a sheet: printed as text or JSON, and saved with its plots on request. */
abstract class AnswerCommand extends ResultCommand {
    @Option(names = "--out", paramLabel = "DIR", order = 90,
            description = "Also write the answer to this folder: JSON, a web page, CSV tables and SVG plots.")
    private Optional<Path> folder = Optional.empty();

    @Option(names = "--json", order = 91, description = "Print one JSON object, in SI.")
    private boolean json;

    Optional<Path> folder() {
        return folder;
    }

    boolean printsJson() {
        return json;
    }

    /** Whether the JSON is printed or saved. */
    boolean givesJson() {
        return json || folder.isPresent();
    }

    /** Gives one answer, whose files are named after the stem. */
    void give(String stem, Answer given) {
        Answer answer = new Answer(given.sheet().in(units(given.sheet().units())), given.json());
        folder.ifPresent(place -> onDisk(() -> {
            AnswerFolder.write(place, stem, answer);
            return place;
        }));
        print(answer, json);
    }

    /** The answers to several blocks. The one key of the map is the command's word for them. */
    private record Several(@Json.Inline JsonObject overall, @Json.Inline Provenance.Keys provenance,
            @Json.Inline Map<String, List<JsonObject>> answers) {
    }

    /** Gives the answers to several blocks of a model as a list under a key. */
    void give(String stem, ModelFile file, String key, List<Answer> answers) {
        give(stem, file, key, answers, new JsonObject());
    }

    /** The same, after what holds for them all. */
    void give(String stem, ModelFile file, String key, List<Answer> answers, JsonObject overall) {
        JsonObject whole = givesJson() ? Json.document(new Several(overall, Commits.provenance(file).keys(),
                Map.of(key, answers.stream().map(Answer::json).toList()))) : new JsonObject();
        List<Sheet> sheets = answers.stream().map(answer -> answer.sheet().in(file.units())).toList();
        folder.ifPresent(place -> onDisk(() -> {
            new OutputFolder(place, stem).write(AnswerFolder.files(stem, sheets, whole));
            return place;
        }));
        out().print(json ? Json.print(whole) : sheets.stream().map(SheetText::of).collect(Collectors.joining("\n\n")));
    }
}
