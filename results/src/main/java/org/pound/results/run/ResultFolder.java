package org.pound.results.run;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.solver.BuildingHistory;
import org.pound.engine.solver.Histories;
import org.pound.engine.solver.JointHistory;
import org.pound.engine.solver.Loop;
import org.pound.engine.solver.RunResult;
import org.pound.results.files.Disk;
import org.pound.results.files.FileNames;
import org.pound.results.files.Json;
import org.pound.results.files.OutputFolder;

/** Saves the results of a model in a folder, and reads them back. */
public final class ResultFolder {
    /** The file by which a result folder is known. */
    public static final String INDEX = "results.json";
    private static final String OWNER = "run";
    private static final String CASE_INDEX = "case.json";

    private ResultFolder() {
    }

    /** Replaces the results that Pound saved here earlier, whole or not at all. Other files are left alone. */
    public static void write(Path folder, ModelResults results) throws IOException {
        Map<String, Disk.Content> files = new LinkedHashMap<>();
        List<String> folders = FileNames.distinct(results.cases().stream().map(CaseResult::name).toList());
        for (int i = 0; i < folders.size(); i++) {
            String prefix = folders.get(i) + "/";
            files(results.cases().get(i)).forEach((name, content) -> files.put(prefix + name, content));
        }
        files.put("summary.txt", Disk.Content.of(results.summary()));
        files.put("plots.html", out -> out.write(results.plots()));
        files.put(INDEX, Disk.Content.of(Json.print(results.json())));
        new OutputFolder(folder, OWNER).write(files);
    }

    private static Map<String, Disk.Content> files(CaseResult run) {
        RunResult result = run.result();
        Map<String, Disk.Content> files = new LinkedHashMap<>();
        FileNames names = new FileNames();
        BiFunction<String, Disk.Content, String> add = (stem, content) -> {
            String name = names.take(FileNames.safe(stem)) + ".csv";
            files.put(name, content);
            return name;
        };
        add.apply("impacts", out -> ResultTables.writeImpacts(out, result.impacts()));
        List<String> ground = IntStream.range(0, run.ground().size()).mapToObj(i -> add.apply("ground-" + (i + 1),
                out -> ResultTables.writeGround(out, run.ground().get(i)))).toList();
        CaseIndex index = new CaseIndex(ground, result.histories().map(histories -> histories(result, histories, add)),
                run.thinning().map(RunJson.ThinningKeys::of),
                run.shapes().stream().map(CaseIndex.ShapeKeys::of).toList());
        files.put(CASE_INDEX, Disk.Content.of(Json.print(Json.document(index))));
        return files;
    }

    /** Adds the files of the histories, and gives their names. */
    private static CaseIndex.HistoryFiles histories(RunResult result, Histories histories,
            BiFunction<String, Disk.Content, String> add) {
        BiFunction<List<BuildingHistory>, String, List<String>> buildings = (list, prefix) -> IntStream
                .range(0, list.size()).mapToObj(i -> add.apply(prefix + list.get(i).name(),
                        out -> ResultTables.writeBuilding(out, list.get(i), result.buildings().get(i).points())))
                        .toList();
        List<String> joints = result.joints().stream().map(joint -> add.apply("joint-" + joint.first() + "-"
                + joint.second(),
                out -> ResultTables.writeJoint(out, histories.joints().stream()
                        .filter(level -> level.first().equals(joint.first()) && level.second().equals(joint.second()))
                        .toList()))).toList();
        return new CaseIndex.HistoryFiles(buildings.apply(histories.buildings(), "building-"),
                buildings.apply(histories.free(), "free-"), joints,
                add.apply("energy", out -> ResultTables.writeEnergy(out, histories.energy())),
                add.apply("impact-forces", out -> ResultTables.writeTraces(out, result.impacts())),
                Optional.of(histories.loops().stream().map(loop -> new CaseIndex.LoopFile(word(loop), loop.name(),
                        loop.floor(), loop.table().width(), add.apply("loop-" + word(loop) + "-" + loop.name(),
                                out -> ResultTables.writeLoop(out, loop)))).toList())
                        .filter(loops -> !loops.isEmpty()));
    }

    private static String word(Loop loop) {
        return loop.kind().name().toLowerCase(Locale.ROOT);
    }

    /** Reads a folder, or the folder of its {@link #INDEX}, whole. */
    public static ModelResults read(Path place) throws IOException {
        return read(place, true);
    }

    /** Reads the figures of {@link #INDEX} alone: no histories, ground motions or shapes. Any copy of it will do. */
    public static ModelResults readFigures(Path place) throws IOException {
        return read(place, false);
    }

    private static ModelResults read(Path place, boolean whole) throws IOException {
        Path folder = Files.isRegularFile(place) ? place.toAbsolutePath().resolveSibling("") : place;
        new OutputFolder(folder, OWNER).settle();
        Path file = Files.isRegularFile(place) ? place : place.resolve(INDEX);
        if (!Files.exists(file)) {
            throw new IOException(place + " holds no " + INDEX + "; name a folder that 'pound run --out' wrote");
        }
        JsonObject json = Json.read(file);
        try {
            ModelResults.Keys saved = Json.bind(json, ModelResults.Keys.class);
            List<CaseResult> cases = new ArrayList<>(saved.cases().stream().map(RunJson::read).toList());
            List<String> folders = folders(folder, cases.stream().map(CaseResult::name).toList());
            for (int i = 0; whole && i < cases.size(); i++) {
                cases.set(i, completed(cases.get(i), folder.resolve(folders.get(i))));
            }
            return saved.with(cases);
        } catch (JsonParseException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IOException("the results in " + place + " are damaged: " + e.getMessage(), e);
        }
    }

    private static List<String> folders(Path folder, List<String> cases) {
        List<String> usual = FileNames.distinct(cases);
        return Stream.of(usual, FileNames.ofFirstRelease(cases)).filter(names -> names.stream()
                .allMatch(name -> Files.exists(folder.resolve(name).resolve(CASE_INDEX)))).findFirst().orElse(usual);
    }

    private static CaseResult completed(CaseResult run, Path folder) throws IOException {
        CaseIndex index = Json.bind(Json.read(folder.resolve(CASE_INDEX)), CaseIndex.class);
        List<BuildingShape> shapes = index.buildings().stream().map(CaseIndex.ShapeKeys::read).toList();
        List<Accelerogram> ground = new ArrayList<>();
        for (String name : index.ground()) {
            ground.add(ResultTables.readGround(inside(folder, name)));
        }
        RunResult result = run.result();
        if (index.histories().isPresent()) {
            CaseIndex.HistoryFiles names = index.histories().get();
            List<JointHistory> levels = new ArrayList<>();
            for (int i = 0; i < result.joints().size(); i++) {
                levels.addAll(ResultTables.readJoint(inside(folder, names.joints().get(i)), result.joints().get(i)));
            }
            List<Loop> loops = new ArrayList<>();
            for (CaseIndex.LoopFile loop : names.loops().orElse(List.of())) {
                loops.add(ResultTables.readLoop(inside(folder, loop.file()), loop));
            }
            Histories histories = new Histories(buildings(folder, names.buildings(), shapes),
                    buildings(folder, names.free(), shapes), levels,
                    ResultTables.readEnergy(inside(folder, names.energy())),
                    index.histories_thinned().map(RunJson.ThinningKeys::read), loops);
            result = new RunResult(result.duration(), result.buildings(), result.joints(),
                    ResultTables.readTraces(inside(folder, names.impact_forces()), result.impacts()),
                    result.energy(), result.warnings(), Optional.of(histories), result.devices(),
                    result.struckColumns(), result.instability());
        }
        return new CaseResult(run.name(), run.earthquake(), run.contact(), run.jointContacts(), result, ground,
                shapes);
    }

    private static List<BuildingHistory> buildings(Path folder, List<String> names, List<BuildingShape> shapes)
            throws IOException {
        List<BuildingHistory> buildings = new ArrayList<>();
        for (int i = 0; i < shapes.size(); i++) {
            buildings.add(ResultTables.readBuilding(inside(folder, names.get(i)), shapes.get(i)));
        }
        return buildings;
    }

    private static Path inside(Path folder, String name) {
        if (!name.matches(FileNames.CHARACTER + "+\\.csv")) {
            throw new JsonParseException("'" + name + "' is not the name of a history");
        }
        return folder.resolve(name);
    }
}
