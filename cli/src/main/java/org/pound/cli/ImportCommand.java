package org.pound.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pound.dsl.importing.ImportException;
import org.pound.dsl.importing.Imported;
import org.pound.dsl.importing.Importer;
import org.pound.dsl.importing.draft.Choice;
import org.pound.dsl.importing.draft.Options;
import org.pound.dsl.importing.draft.Setting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Writes a model from a map (GeoJSON, OpenStreetMap), ETABS text files (.e2k, "
        + ".$$et), a DXF drawing or a table of storeys (CSV, workbook).", sortOptions = false,
        footer = {"", "Examples:", "  pound import street.osm --list",
            "  pound import street.osm --building 645088070 --gap '20 mm' --out street.pound",
            "  pound import east.e2k west.e2k --gap '50 mm' --out site.pound",
            "  pound import plan.dxf --layer Slabs --unit cm --storeys 5 --out site.pound"})
final class ImportCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "What to import. ETABS's .LOG may follow its model.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--out", paramLabel = "MODEL", description = "The .pound file to write.")
    private Optional<Path> target = Optional.empty();

    @Option(names = "--force", description = "Replace that file if it exists.")
    private boolean force;

    @Option(names = "--list", description = "List a map's buildings or a drawing's layers, and write nothing.")
    private boolean list;

    @Option(names = "--gap", paramLabel = "LENGTH", description = "The width of the joints, such as '20 mm'. It is cut "
            + "into outlines that adjoin, and left between files.")
    private Optional<String> gap = Optional.empty();

    @Option(names = "--building", paramLabel = "ID", description = "Take this building of a map, by its id, name or "
            + "address, with its neighbours. May be repeated.")
    private List<String> buildings = new ArrayList<>();

    @Option(names = "--reach", paramLabel = "LENGTH", description = "How far off a neighbour may be; 1 m by default.")
    private Optional<String> reach = Optional.empty();

    @Option(names = "--area", paramLabel = "X1,Y1,X2,Y2", description = "Take the buildings whose centres lie in this "
            + "box, in the map's coordinates.")
    private Optional<String> area = Optional.empty();

    @Option(names = "--origin", paramLabel = "X,Y", description = "The point of the map that becomes (0, 0).")
    private Optional<String> origin = Optional.empty();

    @Option(names = "--heights", paramLabel = "KEY", description = "The property of a map that holds the heights.")
    private Optional<String> heights = Optional.empty();

    @Option(names = "--layer", paramLabel = "NAME", description = "A drawing's layer of slabs. May be repeated.")
    private List<String> layers = new ArrayList<>();

    @Option(names = "--unit", paramLabel = "U", description = "The unit of a drawing or a projected map: m, cm, ft...")
    private Optional<String> unit = Optional.empty();

    @Option(names = "--storeys", paramLabel = "N", description = "The storeys of a building whose height is not given.")
    private Optional<String> storeys = Optional.empty();

    @Option(names = "--storey-height", paramLabel = "LENGTH", description = "Where it is not given; 3 m by default.")
    private Optional<String> storeyHeight = Optional.empty();

    @Option(names = "--mass", paramLabel = "MASS/AREA", description = "Of a floor, where it is not given; '1 t/m^2' by "
            + "default.")
    private Optional<String> mass = Optional.empty();

    @Option(names = "--period", paramLabel = "TIME", description = "A first period, such as '0.6 s'. Once for each "
            + "building, in order.")
    private List<String> periods = new ArrayList<>();

    @Option(names = "--size", paramLabel = "XxY", description = "The plan of a table's building in metres, as 20x12.")
    private Optional<String> size = Optional.empty();

    @Option(names = "--at", paramLabel = "X,Y[,DEG]", description = "Where a file's origin goes, in metres, and how it "
            + "is turned. Once for each file, in order.")
    private List<String> places = new ArrayList<>();

    @Override
    public Integer call() {
        Options options = options();
        try {
            if (list) {
                printChoices(Importer.choices(files.get(0), options));
                return Pound.DONE;
            }
            Path model = target.orElseThrow(() -> wrongCall("name the model to write, as with --out site.pound"));
            Imported imported = Importer.read(files, options);
            onDisk(() -> {
                imported.write(model, force);
                return model;
            });
            imported.warnings().forEach(warning -> err().println(model + ": warning: " + warning));
            imported.facts().forEach(out()::println);
            out().println("Wrote " + model + ". Its comments say what is assumed.");
            return Pound.DONE;
        } catch (ImportException refusal) {
            throw new BadInput(refusal.place(), refusal.getMessage());
        }
    }

    private void printChoices(List<Choice> choices) {
        if (choices.isEmpty()) {
            throw new BadInput(files.get(0), "there is no building of a map, and no layer with outlines, to list");
        }
        choices.forEach(choice -> out().println(choice.name() + "  " + choice.description()));
    }

    private Options options() {
        Map<Setting, List<String>> typed = new EnumMap<>(Setting.class);
        Arrays.stream(Setting.values()).forEach(option -> typed.put(option,
                switch (option) {
                    case GAP -> gap.stream().toList();
                    case BUILDING -> buildings;
                    case REACH -> reach.stream().toList();
                    case AREA -> area.stream().toList();
                    case ORIGIN -> origin.stream().toList();
                    case HEIGHTS -> heights.stream().toList();
                    case LAYER -> layers;
                    case UNIT -> unit.stream().toList();
                    case STOREYS -> storeys.stream().toList();
                    case STOREY_HEIGHT -> storeyHeight.stream().toList();
                    case MASS -> mass.stream().toList();
                    case PERIOD -> periods;
                    case SIZE -> size.stream().toList();
                    case AT -> places;
                }));
        try {
            return new Options(typed);
        } catch (IllegalArgumentException wrong) {
            throw wrongCall(wrong.getMessage());
        }
    }
}
