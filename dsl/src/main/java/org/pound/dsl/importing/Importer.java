package org.pound.dsl.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.TopologyException;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.importing.draft.Choice;
import org.pound.dsl.importing.draft.DraftBuilding;
import org.pound.dsl.importing.draft.Notes;
import org.pound.dsl.importing.draft.Options;
import org.pound.dsl.importing.draft.PartyWalls;
import org.pound.dsl.importing.draft.Plans;
import org.pound.dsl.importing.draft.Setting;
import org.pound.dsl.importing.dxf.Drawing;
import org.pound.dsl.importing.etabs.EtabsLog;
import org.pound.dsl.importing.etabs.EtabsModel;
import org.pound.dsl.importing.map.StreetMap;
import org.pound.dsl.importing.table.StoreyTable;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Limits;
import org.pound.dsl.source.Problem;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.ShapeException;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.motion.text.DecodedText;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;

/** One import, from files to a checked model. The command line and the workbench both come through here. */
public final class Importer {
    /** The largest file, in bytes. */
    public static final int MOST_BYTES = 30_000_000;

    private final Options options;
    private final Notes notes = new Notes();
    /** Buildings that keep their places among themselves: those of one file, or one of a table. */
    private final List<List<DraftBuilding>> groups = new ArrayList<>();
    private Path file;

    private interface Work<T> {
        T run() throws TextException;
    }

    private Importer(Path first, Options options) {
        this.file = first;
        this.options = options;
    }

    /** Reads one file or more. A log gives its period to the ETABS model before it. Nothing is written. */
    public static Imported read(List<Path> files, Options options) throws ImportException {
        Importer importer = new Importer(files.get(0), options);
        return importer.guarded(() -> importer.model(files));
    }

    /** The buildings of a map, or the layers of a drawing; none for another file. */
    public static List<Choice> choices(Path file, Options options) throws ImportException {
        Importer importer = new Importer(file, options);
        return importer.guarded(() -> {
            byte[] bytes = bytes(file);
            return switch (Format.of(file, bytes)) {
                case MAP -> new StreetMap(DecodedText.of(bytes).text(), options, importer.notes).choices();
                case DRAWING -> new Drawing(Lines.of(bytes), options, importer.notes).choices();
                default -> List.of();
            };
        });
    }

    private <T> T guarded(Work<T> work) throws ImportException {
        try {
            return work.run();
        } catch (TextException fault) {
            throw new ImportException(file, fault.line(), fault.getMessage());
        } catch (ShapeException | TopologyException fault) {
            throw new ImportException(file, 0, "an outline cannot be used: " + fault.getMessage());
        }
    }

    private static byte[] bytes(Path file) throws TextException {
        if (file.toFile().length() > MOST_BYTES) {
            throw new TextException(0, "the file is larger than the limit of " + MOST_BYTES / 1_000_000 + " MB; export "
                    + "only the part that matters");
        }
        byte[] bytes = Lines.bytes(file);
        if (bytes.length == 0) {
            throw new TextException(0, "the file is empty");
        }
        return bytes;
    }

    private Imported model(List<Path> files) throws TextException {
        boolean awaitsLog = false;
        for (int i = 0; i < files.size(); i++) {
            file = files.get(i);
            Format format = read(awaitsLog);
            awaitsLog = format == Format.ETABS;
            if (awaitsLog && (i + 1 == files.size() || Format.of(files.get(i + 1)) != Format.LOG)) {
                readLogBeside();
            }
            requireFew(groups.stream().mapToInt(List::size).sum());
        }
        file = files.get(0);
        List<DraftBuilding> buildings = distinct(timed(placed()));
        Envelope box = box(buildings);
        notes.tell(buildings.size() + (buildings.size() == 1 ? " building" : " buildings") + " on a site of "
                + Plans.size(box) + ", up to " + Figures.of(buildings.stream().mapToDouble(DraftBuilding::height).max()
                .orElse(0), 4) + " m high.");
        notes.warn("the period is a guess, so no verdict will pass until you state it, for", buildings.stream()
                .filter(DraftBuilding::needsGuess).map(DraftBuilding::name).toList());
        notes.warn("these options have no bearing here", options.unused().stream().map(Setting::flag).toList());
        ModelFile model = ModelFile.parse(file.resolveSibling("imported.pound"),
                ModelText.of(files, buildings, notes));
        Optional<Problem> error = model.problems().stream().filter(Problem::isError).findFirst();
        if (error.isPresent()) {
            throw new TextException(0, "the model would not be sound: " + error.get().message()
                    + (IssueCodes.OVERLAP.equals(error.get().code()) ? ". State --gap to part them, or --at to place "
                    + "each file" : ""));
        }
        return new Imported(model, files, notes.facts(), notes.warnings());
    }

    private static void requireFew(int buildings) throws TextException {
        if (buildings > Limits.BUILDINGS) {
            throw new TextException(0, buildings + " buildings are more than a model's limit of " + Limits.BUILDINGS
                    + "; import fewer");
        }
    }

    private String stem() {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    private Format read(boolean awaitsLog) throws TextException {
        byte[] bytes = bytes(file);
        Format format = Format.of(file, bytes);
        switch (format) {
            case MAP -> groups.add(jointed(new StreetMap(DecodedText.of(bytes).text(), options, notes).buildings(),
                    true));
            case DRAWING -> groups.add(jointed(new Drawing(Lines.of(bytes), options, notes).buildings(), false));
            case ETABS -> groups.add(EtabsModel.read(Lines.of(bytes), stem(), options, notes));
            case TABLE -> StoreyTable.read(bytes, stem(), options, notes).forEach(each -> groups.add(List.of(each)));
            default -> {
                if (!awaitsLog) {
                    throw new TextException(0, "this is a log of ETABS; name it after the model that it belongs to");
                }
                takePeriod(EtabsLog.periods(Lines.of(bytes)), file, true);
            }
        }
        return format;
    }

    private void readLogBeside() throws TextException {
        try (Stream<Path> beside = Files.list(file.toAbsolutePath().resolveSibling(""))) {
            Optional<Path> log = beside.filter(each -> each.getFileName().toString().equalsIgnoreCase(stem() + ".log"))
                    .sorted().findFirst();
            if (log.isPresent() && options.texts(Setting.PERIOD).isEmpty()) {
                takePeriod(EtabsLog.periods(Lines.of(bytes(log.get()))), log.get(), false);
            }
        } catch (IOException | TextException unreadable) {
            notes.warn("the log beside " + file.getFileName() + " is not used: " + unreadable.getMessage());
        }
    }

    private void takePeriod(List<Double> periods, Path log, boolean named) throws TextException {
        List<DraftBuilding> group = groups.get(groups.size() - 1);
        if (periods.isEmpty() || group.size() > 1) {
            throw new TextException(0, periods.isEmpty() ? "the log has no line 'Found mode 1'; run the modal case, or "
                    + "state --period" : "one log cannot tell which of the model's buildings has which period; state "
                    + "--period for each");
        }
        String source = "The period of " + Figures.of(periods.get(0), 4) + " s is the first in " + log.getFileName()
                + (named ? "." : ", which lies beside the model and must be from its latest analysis.");
        notes.tell(source);
        groups.set(groups.size() - 1, List.of(group.get(0).withPeriod(periods.get(0), source)));
        if (periods.size() > 1 && periods.get(1) < 0.9 * periods.get(0)) {
            notes.warn(group.get(0).name() + " has a second period of " + Figures.of(periods.get(1), 4) + " s, but the "
                    + "model has the first both ways; state the one across the joint with --period");
        }
    }

    /** A map cannot measure a joint, so it must be told; a drawing can, so it may. */
    private List<DraftBuilding> jointed(List<DraftBuilding> drawn, boolean map) throws TextException {
        requireFew(drawn.size());
        if (drawn.isEmpty()) {
            throw new TextException(0, "no outline is sound: " + String.join("; ", notes.warnings()));
        }
        OptionalDouble gap = options.number(Setting.GAP);
        double slack = map ? PartyWalls.MAP_SLACK : Tolerances.SURVEY;
        List<String> pairs = PartyWalls.pairs(drawn, Math.max(slack, gap.orElse(0))).stream()
                .map(pair -> drawn.get(pair[0]).name() + " and " + drawn.get(pair[1]).name()).toList();
        if (map) {
            notes.assume("Wider spaces than " + Figures.of(Math.max(slack, gap.orElse(0))) + " m are as the map draws "
                    + "them, and no better than the map.");
        }
        if (gap.isEmpty()) {
            if (map && !pairs.isEmpty()) {
                throw new TextException(0, "a map cannot measure a joint, and " + pairs.get(0) + " adjoin; state the "
                        + "--gap between neighbours, such as '20 mm', or '0 mm' where they touch");
            }
            notes.warn("these outlines are drawn touching, which --gap would change", pairs);
            return drawn;
        }
        if (pairs.isEmpty()) {
            notes.tell("No outlines of " + file.getFileName() + " adjoin, so no gap is cut into them.");
            return drawn;
        }
        notes.tell("The stated gap of " + Figures.of(1000 * gap.getAsDouble()) + " mm is cut into the outlines at "
                + pairs.size() + (pairs.size() == 1 ? " joint" : " joints") + ", half on each side.");
        return new PartyWalls(gap.getAsDouble(), slack, notes).cut(drawn);
    }

    private List<DraftBuilding> placed() throws TextException {
        List<double[]> places = options.each(Setting.AT);
        if (!places.isEmpty() && places.size() != groups.size()) {
            throw new TextException(0, "state --at once for each file, or for each building of a table: "
                    + groups.size() + " times, in order");
        }
        List<DraftBuilding> site = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            List<DraftBuilding> group = groups.get(i);
            double[] at = places.isEmpty() ? new double[2] : places.get(i);
            if (places.isEmpty() && i > 0 && options.number(Setting.GAP).isPresent()) {
                double gap = options.number(Setting.GAP).getAsDouble();
                at[0] = box(site).getMaxX() + gap - box(group).getMinX();
                at[1] = box(site).getMinY() - box(group).getMinY();
                notes.tell("The buildings stand in a row along x, " + Figures.of(1000 * gap) + " mm apart, with their "
                        + "southern sides in line.");
            } else if (places.isEmpty() && i > 0) {
                notes.tell("Each file keeps its own coordinates.");
            }
            for (DraftBuilding building : group) {
                site.add(building.placed(new Point(at[0], at[1]), at.length > 2 ? Math.toRadians(at[2]) : 0));
            }
        }
        return site;
    }

    private static Envelope box(List<DraftBuilding> buildings) {
        Envelope box = new Envelope();
        buildings.forEach(building -> box.expandToInclude(building.footprint().getEnvelopeInternal()));
        return box;
    }

    private List<DraftBuilding> timed(List<DraftBuilding> buildings) throws TextException {
        List<double[]> periods = options.each(Setting.PERIOD);
        List<DraftBuilding> open = periods.size() == buildings.size() ? buildings
                : buildings.stream().filter(DraftBuilding::needsGuess).toList();
        if (!periods.isEmpty() && periods.size() != open.size()) {
            throw new TextException(0, "state --period once for each building, in this order: "
                    + Notes.list((open.isEmpty() ? buildings : open).stream().map(DraftBuilding::name).toList()));
        }
        List<DraftBuilding> timed = new ArrayList<>(buildings);
        for (int i = 0; i < periods.size(); i++) {
            timed.set(timed.indexOf(open.get(i)), open.get(i).withPeriod(periods.get(i)[0],
                    "The period is the one stated at the import."));
        }
        return timed;
    }

    /** Names differ by more than their case, since they become those of files. */
    private static List<DraftBuilding> distinct(List<DraftBuilding> buildings) {
        Set<String> taken = new HashSet<>();
        List<DraftBuilding> named = new ArrayList<>();
        for (DraftBuilding building : buildings) {
            DraftBuilding renamed = building;
            for (int i = 2; !taken.add(renamed.name().toLowerCase(Locale.ROOT)); i++) {
                renamed = building.named(building.name().substring(0, Math.min(building.name().length(), 30)) + "_"
                        + i);
            }
            named.add(renamed);
        }
        return named;
    }
}
