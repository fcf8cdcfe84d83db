package org.pound.versus;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Starts the command {@code pound} on a model under the motion. */
final class Launcher {
    static final String CASE = "Shaken";

    private final Path program;
    private final Path models;
    private final Path folder;
    private final Motion motion;

    Launcher(Path program, Path models, Path folder, Motion motion) {
        this.program = program;
        this.models = models;
        this.folder = folder;
        this.motion = motion;
    }

    /** A model's whole text, with one case. */
    static String text(Path models, Model model, Motion motion) throws IOException {
        return Files.readString(models.resolve(model + ".pound")) + "earthquake Motion { file \"" + Motion.FILE
                + "\"  unit m/s^2  step " + motion.step() + " s }\ncase " + CASE
                + " { earthquake Motion  contact Linear }\n";
    }

    Peaks answer(Model model) throws IOException, InterruptedException {
        Process process = start(model, "", "run", "--json");
        String json = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw failure(model);
        }
        return peaks(json, model);
    }

    /** Reads what {@code pound run --json} prints. */
    static Peaks peaks(String json, Model model) {
        JsonObject run = objects(JsonParser.parseString(json).getAsJsonObject(), "cases").findFirst().orElseThrow();
        List<JsonObject> roofs = objects(run, "buildings")
                .map(building -> objects(building, "floors").reduce((lower, upper) -> upper).orElseThrow()).toList();
        return new Peaks(roofs.stream().map(roof -> roof.get("peak_u_m").getAsDouble()).toList(),
                roofs.stream().filter(roof -> model.twists()).map(roof -> roof.get("peak_rotation_rad").getAsDouble())
                        .toList(),
                objects(run, "impacts").mapToDouble(impact -> impact.get("peak_force_N").getAsDouble()).max()
                        .orElse(0));
    }

    private static Stream<JsonObject> objects(JsonObject owner, String key) {
        JsonArray array = owner.getAsJsonArray(key);
        return array.asList().stream().map(element -> element.getAsJsonObject());
    }

    /** Starts a command on the model with further declarations. The caller reads its standard output. */
    Process start(Model model, String declarations, String command, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve(model + ".pound"), text(models, model, motion) + declarations);
        return new ProcessBuilder(Stream.concat(Stream.of(program.toString(), command, file.toString()),
                Stream.of(options)).toList()).directory(folder.toFile())
                .redirectError(folder.resolve("pound.log").toFile()).start();
    }

    Path folder() {
        return folder;
    }

    Failure failure(Model model) throws IOException {
        return Scratch.failure("Pound did not finish the model " + model, folder.resolve("pound.log"));
    }
}
