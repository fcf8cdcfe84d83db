package org.pound.dsl.importing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.pound.dsl.importing.draft.DraftBuilding;
import org.pound.dsl.importing.draft.DraftFloor;
import org.pound.dsl.importing.draft.Notes;
import org.pound.dsl.importing.draft.PartyWalls;
import org.pound.engine.geometry.Edge;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;
import org.pound.engine.motion.text.Figures;

/** Writes drafts as a formatted model, with a case, a separation and studies of the guessed periods. */
final class ModelText {
    private static final int WIDTH = 116;
    private static final String STEP = "    ";
    /**
     * Seconds for each metre of height of Europe's existing concrete buildings: infilled and uncracked, infilled at
     * yield, and bare at yield (Crowley and Pinho, 2004 and 2006). The codes' formulas are short on purpose, which
     * understates sway.
     */
    private static final double[] PERIOD_PER_METRE = {0.038, 0.055, 0.1};
    private static final double SHORTEST_GUESS = 0.1;
    /** Metres. Buildings farther apart than this hardly meet. */
    private static final double NEIGHBOURS = 1;
    /** A study runs every combination, so it varies so many buildings if that is all, and else fewer. */
    private static final int MOST_IN_ONE_STUDY = 4;
    private static final int MOST_IN_EACH_STUDY = 3;

    private final StringBuilder text = new StringBuilder();

    private ModelText() {
    }

    static String of(List<Path> files, List<DraftBuilding> buildings, Notes notes) {
        ModelText out = new ModelText();
        out.comment("", "", "Imported from " + Notes.list(files.stream().map(file -> String.valueOf(file.getFileName()))
                .toList()) + ".");
        notes.facts().forEach(fact -> out.comment("", "", fact));
        List<String> assumed = new ArrayList<>(notes.assumptions());
        if (buildings.stream().anyMatch(DraftBuilding::needsGuess)) {
            assumed.add("A guessed period is " + PERIOD_PER_METRE[1] + " s for each metre of height, as for cracked "
                    + "concrete frames with infill (Crowley and Pinho, 2006). Replace it, and delete 'guessed'.");
        }
        if (buildings.stream().anyMatch(building -> building.floors().get(0).stiffness().isEmpty())) {
            assumed.add("Where a period stands for the stiffness, all storeys are equally stiff, both ways.");
        }
        assumed.add("The buildings stay elastic, with 5 % damping, on fixed bases.");
        out.section("Assumed:", assumed);
        out.section("To check:", notes.warnings().stream().map(warning -> Character.toUpperCase(warning.charAt(0))
                + warning.substring(1) + ".").toList());
        buildings.forEach(out::building);
        out.questions(buildings);
        return out.text.toString();
    }

    private void section(String title, List<String> items) {
        if (!items.isEmpty()) {
            text.append("//\n// ").append(title).append('\n');
            items.forEach(item -> comment("", "- ", item));
        }
    }

    private void comment(String indent, String bullet, String words) {
        wrapped(indent + "// " + bullet, indent + "// " + " ".repeat(bullet.length()),
                List.of(Notes.plain(words).split("\\s+")));
    }

    private void wrapped(String first, String further, List<String> words) {
        StringBuilder line = new StringBuilder(first).append(words.get(0));
        for (String word : words.subList(1, words.size())) {
            if (line.length() + word.length() >= WIDTH || word.startsWith("without ")) {
                text.append(line).append('\n');
                line = new StringBuilder(further).append(word);
            } else {
                line.append(' ').append(word);
            }
        }
        text.append(line).append('\n');
    }

    private void building(DraftBuilding building) {
        text.append('\n');
        building.remarks().forEach(remark -> comment("", "", remark));
        text.append("building ").append(building.name()).append(" {\n");
        List<DraftFloor> floors = building.floors();
        Map<String, List<String>> before = Map.of();
        boolean even = floors.stream().allMatch(floor -> floor.remark().isEmpty() && floor.centre().isEmpty());
        for (int from = 0; from < floors.size();) {
            Map<String, List<String>> own = properties(floors.get(from));
            int to = from + 1;
            while (even && to < floors.size() && properties(floors.get(to)).equals(own)) {
                to++;
            }
            // The first block covers all floors, and a later one names only what differs from it.
            before = from == 0 ? Map.of() : before;
            if (from == 0 && !even && floors.size() > 1) {
                before = new LinkedHashMap<>(own);
                before.entrySet().removeIf(entry -> floors.stream()
                        .anyMatch(floor -> !entry.getValue().equals(properties(floor).get(entry.getKey()))));
                block(0, floors.size(), before, Map.of(), "");
            }
            block(from, even && from == 0 ? floors.size() : to, own, before, floors.get(from).remark());
            before = even && from == 0 ? own : before;
            from = to;
        }
        if (Math.abs(building.base()) > 1e-4) {
            text.append(STEP + "base ").append(Figures.of(building.base())).append(" m\n");
        }
        if (building.needsGuess()) {
            text.append(STEP + "period ").append(guess(building, PERIOD_PER_METRE[1])).append(" guessed\n");
        }
        building.period().ifPresent(period -> text.append(STEP + "period ").append(Figures.of(period)).append(" s\n"));
        text.append(STEP + "damping modal 5 %\n}\n");
    }

    private static String guess(DraftBuilding building, double perMetre) {
        return Figures.of(perMetre * Math.max(building.height(), SHORTEST_GUESS / PERIOD_PER_METRE[1]), 3) + " s";
    }

    private void block(int from, int to, Map<String, List<String>> own, Map<String, List<String>> before,
            String remark) {
        List<List<String>> lines = own.entrySet().stream().filter(entry -> !entry.getValue()
                .equals(before.get(entry.getKey()))).map(Map.Entry::getValue).toList();
        if (!remark.isEmpty()) {
            comment(STEP, "", remark);
        }
        if (lines.isEmpty()) {
            return;
        }
        String head = STEP + (to - from == 1 ? "floor " + to : "floors " + (from + 1) + ".." + to) + " {";
        String inline = lines.stream().map(words -> String.join(" ", words)).collect(Collectors.joining("  "));
        if (!inline.contains("outline") && head.length() + inline.length() < WIDTH) {
            text.append(head).append(' ').append(inline).append(" }\n");
            return;
        }
        text.append(head).append('\n');
        lines.forEach(words -> wrapped(STEP.repeat(2), STEP.repeat(3), words));
        text.append(STEP + "}\n");
    }

    /** Each property as the pieces between which its line may break. */
    private static Map<String, List<String>> properties(DraftFloor floor) {
        Map<String, List<String>> all = new LinkedHashMap<>();
        Outline outline = floor.outline();
        // A tenth of a millimetre keeps a joint's width; a small outline needs more places.
        int places = outline.gyration() > 0.5 ? 4 : 6;
        all.put("height", List.of("height " + Figures.of(floor.height(), 5) + " m"));
        all.put("mass", List.of("mass " + Figures.of(floor.mass() / 1000, 5) + " t"));
        List<String> shape = new ArrayList<>(shape("outline ", outline.outer(), places));
        outline.holes().forEach(hole -> shape.addAll(shape("without ", hole, places)));
        all.put("outline", shape);
        floor.centre().ifPresent(centre -> all.put("centre", List.of("centre " + point(centre, 3))));
        floor.inertia().ifPresent(inertia -> all.put("inertia", List.of("inertia " + Figures.of(inertia / 1000, 4)
                + " t*m^2")));
        List<Double> k = floor.stiffness();
        if (k.size() == 1) {
            all.put("stiffness", List.of("stiffness " + Figures.of(k.get(0) / 1e6) + " MN/m"));
        } else if (k.size() == 2) {
            // Four springs at these points resist twist as a stiffness that is spread over the rectangle does.
            List<String> springs = new ArrayList<>(List.of("spring at"));
            outline.outer().corners().forEach(corner -> springs.add(point(outline.centroid().toward(corner,
                    1 / Math.sqrt(3)), places)));
            Edge side = outline.outer().edges().get(0);
            springs.add("stiffness " + Figures.of(k.get(0) / 4e6) + " MN/m across " + Figures.of(k.get(1) / 4e6)
                    + " MN/m angle " + number(Math.toDegrees(side.to().minus(side.from()).angle()), 3) + " deg");
            all.put("stiffness", springs);
        }
        return all;
    }

    private static List<String> shape(String lead, Ring ring, int places) {
        List<Edge> edges = ring.edges();
        if (edges.stream().allMatch(edge -> edge.curved() && edge.centre().distance(edges.get(0).centre()) < 1e-6)) {
            return List.of(lead + "circle at " + point(edges.get(0).centre(), places) + " radius "
                    + number(edges.get(0).radius(), places) + " m");
        }
        if (edges.size() == 4 && edges.stream().allMatch(edge -> !edge.curved() && Math.min(Math.abs(edge.to().x()
                - edge.from().x()), Math.abs(edge.to().y() - edge.from().y())) < 1e-6)) {
            Point one = edges.get(0).from();
            Point two = edges.get(2).from();
            return List.of(lead + "rectangle " + point(new Point(Math.min(one.x(), two.x()), Math.min(one.y(),
                    two.y())), places) + " to " + point(new Point(Math.max(one.x(), two.x()), Math.max(one.y(),
                    two.y())), places));
        }
        List<String> words = new ArrayList<>(List.of(lead + "polygon"));
        for (Edge edge : edges) {
            if (!point(edge.from(), places).equals(point(edge.to(), places))) {
                words.add(point(edge.from(), places) + (edge.curved() ? " via " + point(edge.at(0.5), places) : ""));
            }
        }
        return words;
    }

    private static String point(Point point, int places) {
        return "(" + number(point.x(), places) + ", " + number(point.y(), places) + ")";
    }

    private static String number(double value, int places) {
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN).stripTrailingZeros().toPlainString();
    }

    private void questions(List<DraftBuilding> buildings) {
        text.append("""

                // Assumed: concrete strikes concrete. Pound chooses the stiffness, and reports it.
                contact Concrete { law kelvin_voigt  restitution 0.65 }

                // Assumed: this noise is no real earthquake. Put your site's records or spectrum in its place.
                earthquake Placeholder { synthetic  seed 1  pga 0.2 g  duration 20 s }

                case Main { earthquake Placeholder  contact Concrete }
                """);
        if (buildings.size() < 2) {
            return;
        }
        List<Set<Integer>> studies = studies(buildings);
        if (buildings.stream().noneMatch(DraftBuilding::needsGuess)) {
            text.append("\nseparation Joints of Main { rules closure }\n");
            return;
        }
        text.append("""

                // Neighbours with one period sway in step, and seem to need no gap. SRSS does not count on that.
                separation Joints of Main { rules closure, srss }
                """);
        if (!studies.isEmpty()) {
            text.append("\n// Each guessed period, from that of an uncracked infilled frame to a bare one's at yield.");
        }
        for (int i = 0; i < studies.size(); i++) {
            text.append("\nstudy Periods").append(studies.size() > 1 ? "_" + (i + 1) : "").append(" of Main {\n");
            studies.get(i).stream().map(buildings::get).forEach(building -> text.append(STEP + "vary period of ")
                    .append(building.name()).append(DoubleStream.of(PERIOD_PER_METRE)
                    .mapToObj(each -> guess(building, each)).collect(Collectors.joining(", ", " over ", "\n"))));
            text.append("}\n");
        }
    }

    /** Groups of guessed buildings, such that both sides of each joint vary together in one of them. */
    private static List<Set<Integer>> studies(List<DraftBuilding> buildings) {
        List<int[]> pairs = PartyWalls.pairs(buildings, NEIGHBOURS);
        List<Set<Integer>> joints = new ArrayList<>();
        for (int[] pair : pairs.isEmpty() ? PartyWalls.pairs(buildings, 5 * NEIGHBOURS) : pairs) {
            Set<Integer> guessed = new TreeSet<>(List.of(pair[0], pair[1]));
            guessed.removeIf(i -> !buildings.get(i).needsGuess());
            joints.add(guessed);
        }
        joints.removeIf(Set::isEmpty);
        int most = joints.stream().flatMap(Set::stream).distinct().count() <= MOST_IN_ONE_STUDY ? MOST_IN_ONE_STUDY
                : MOST_IN_EACH_STUDY;
        List<Set<Integer>> studies = new ArrayList<>();
        while (!joints.isEmpty()) {
            Set<Integer> study = new TreeSet<>();
            for (Set<Integer> joint : joints) {
                if (study.size() + joint.stream().filter(i -> !study.contains(i)).count() <= most) {
                    study.addAll(joint);
                }
            }
            joints.removeIf(study::containsAll);
            studies.add(study);
        }
        return studies;
    }
}
