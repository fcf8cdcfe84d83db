package org.pound.dsl.importing.etabs;

import static org.pound.engine.motion.IntensityMeasures.GRAVITY;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.pound.dsl.importing.draft.Plans;
import org.pound.dsl.importing.etabs.EtabsFile.Spot;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.motion.text.TextException;

/** A model's slabs, beams and columns in space, and its mass as lumps, by the model's own mass source. */
final class Members {
    /** Metres. A slab whose corners differ more in height is a ramp or a pitched roof. */
    private static final double FLAT = 0.5;
    private static final int MOST_CORNERS = 5000;
    private static final int MOST_OPENINGS = 5000;
    private static final Pattern DROP = Pattern.compile("\\d{1,3}");

    /**
     * A mass at a place.
     *
     * @param spread the square of its own radius of gyration in plan
     * @param overlap what a beam would add if it ran from centre to centre of its columns
     */
    record Lump(Spot at, double mass, double spread, double overlap) {
    }

    record Slab(Geometry plan, double z, boolean flat) {
    }

    record Beam(Spot from, Spot to) {
    }

    /** The top of a column, with its half depth along its angle and its half width across. */
    record Column(Spot top, double halfDepth, double halfWidth, double angle) {
        /** From its centre to its face. */
        double reach(Point direction) {
            Point own = direction.turned(-angle);
            return halfDepth * halfWidth == 0 ? 0 : Math.min(halfDepth / Math.abs(own.x()),
                    halfWidth / Math.abs(own.y()));
        }
    }

    private final EtabsFile file;
    private final MassSource source;
    private final Sections sections;
    private final List<Lump> lumps = new ArrayList<>();
    private final List<Slab> slabs = new ArrayList<>();
    private final List<Slab> openings = new ArrayList<>();
    private final List<Beam> beams = new ArrayList<>();
    private final Map<List<Long>, Column> columns = new HashMap<>();
    private final Set<String> weightless = new TreeSet<>();
    private final Map<String, Double> sets = new HashMap<>();
    private final Map<Integer, Double> sectionMasses = new HashMap<>();
    /** The loads that count, as kg on each square metre, by the line of the area's assignment. */
    private final Map<Integer, Double> areaLoads = new HashMap<>();

    Members(EtabsFile file, MassSource source) throws TextException {
        this.file = file;
        this.source = source;
        sections = new Sections(file);
        for (Statement assignment : file.all("LINEASSIGN")) {
            Beam line = line(assignment);
            if (line.from().plan().distance(line.to().plan()) < Math.abs(line.from().z() - line.to().z()) / 10) {
                Statement section = file.find("FRAMESECTION", assignment.text("SECTION")).orElse(assignment);
                Spot top = line.to().z() > line.from().z() ? line.to() : line.from();
                double depth = section.number("D", 0);
                columns.put(key(top), new Column(top, depth * file.length() / 2, section.number("B", depth)
                        * file.length() / 2, Math.toRadians(assignment.number("ANG", 0))));
            }
        }
        for (Statement assignment : file.all("LINEASSIGN")) {
            addLine(assignment);
        }
        addLoads();
        for (Statement assignment : file.all("AREAASSIGN")) {
            if (assignment.says("OPENING", false)) {
                openings.add(slab(corners(assignment)));
            }
            if (openings.size() > MOST_OPENINGS) {
                throw new TextException(assignment.line(), "the model has more than the limit of " + MOST_OPENINGS
                        + " openings; import a table of its storeys");
            }
        }
        for (Statement assignment : file.all("AREAASSIGN")) {
            if (!assignment.says("OPENING", false)) {
                addArea(assignment);
            }
        }
        for (Statement assignment : file.all("POINTASSIGN")) {
            double mass = assignment.first("MASSUXUY", "MASSUX") * file.force() / file.length();
            if (source.added() && mass > 0) {
                lumps.add(new Lump(file.spot(assignment.at(0), assignment, 0), mass,
                        assignment.number("MASSRZ", 0) * file.force() * file.length() / mass, 0));
            }
        }
    }

    private static List<Long> key(Spot spot) {
        return List.of(Math.round(100 * spot.plan().x()), Math.round(100 * spot.plan().y()),
                Math.round(100 * spot.z()));
    }

    /** A line's first point lies so many storeys below its second. */
    private Beam line(Statement assignment) throws TextException {
        Statement line = file.named("LINE", assignment.at(0), assignment);
        return new Beam(file.spot(line.at(2), assignment, line.numberAt(4)), file.spot(line.at(3), assignment, 0));
    }

    private double own(Statement section, Statement assignment) throws TextException {
        return source.own(section.number("MMOD", 1) * assignment.number("PROPMODM", 1),
                section.number("WMOD", 1) * assignment.number("PROPMODW", 1));
    }

    /** For each metre or square metre; zero, and noted, if it is unknown. */
    private double mass(Statement section, boolean shell) throws TextException {
        if (!sectionMasses.containsKey(section.line())) {
            OptionalDouble known = shell ? sections.perArea(section) : sections.perLength(section);
            if (known.isEmpty()) {
                weightless.add("section " + section.at(0));
            }
            sectionMasses.put(section.line(), known.orElse(0));
        }
        return sectionMasses.get(section.line());
    }

    private static boolean isNull(Statement assignment) {
        return assignment.text("SECTION").isEmpty() || "NONE".equalsIgnoreCase(assignment.text("SECTION"));
    }

    private void addLine(Statement assignment) throws TextException {
        Beam line = line(assignment);
        double length = line.from().distance(line.to());
        double added = source.added() ? assignment.first("LINEMASS", "MASS", "ADDEDMASS") * file.force()
                / (file.length() * file.length()) : 0;
        double perLength = 0;
        double hidden = 0;
        if (!isNull(assignment)) {
            Statement section = file.named("FRAMESECTION", assignment.text("SECTION"), assignment);
            perLength = mass(section, false) * own(section, assignment);
            if (Math.abs(line.from().z() - line.to().z()) < Tolerances.LEVEL && length > Tolerances.SURVEY) {
                beams.add(line);
                Point along = line.to().plan().minus(line.from().plan()).unit();
                for (Spot end : List.of(line.from(), line.to())) {
                    hidden += columns.containsKey(key(end)) ? columns.get(key(end)).reach(along) : 0;
                }
                hidden = assignment.text("SELFWEIGHTOPTION").matches("(?i)full.*") ? 0 : Math.min(hidden, length);
            }
        }
        addAlong(line, perLength * (length - hidden) + added * length, perLength * hidden);
    }

    /** A level line is one lump; any other gives half to each end, as ETABS does. */
    private void addAlong(Beam line, double mass, double overlap) {
        if (Math.abs(line.from().z() - line.to().z()) < Tolerances.LEVEL) {
            lumps.add(new Lump(line.from().toward(line.to(), 0.5), mass,
                    Math.pow(line.from().distance(line.to()), 2) / 12, overlap));
        } else {
            lumps.add(new Lump(line.from(), mass / 2, 0, 0));
            lumps.add(new Lump(line.to(), mass / 2, 0, 0));
        }
    }

    /** Kilograms for each unit of a load's value, by its pattern and its direction. */
    private double perUnit(Statement load, String pattern) {
        String direction = EtabsFile.upper(load.text("DIR"));
        return source.factor(pattern) * file.force() / GRAVITY
                * (direction.isEmpty() || direction.startsWith("GRAV") ? 1 : direction.matches("Z(PROJ)?") ? -1 : 0);
    }

    private void addLoads() throws TextException {
        for (Statement load : file.all("SHELLUNIFORMLOADSET")) {
            sets.merge(EtabsFile.upper(load.at(0)), load.number("VALUE", 0) * perUnit(load, load.text("LOADPAT")),
                    Double::sum);
        }
        for (String keyword : List.of("POINTLOAD", "LINELOAD", "AREALOAD")) {
            for (Statement load : file.all(keyword)) {
                String kind = keyword + " " + EtabsFile.upper(load.text("TYPE"));
                boolean counts = source.factor(load.text("LC")) != 0;
                if (("AREALOAD UNIFLOADSET".equals(kind) || counts) && (!add(kind, load)
                        || counts && perUnit(load, load.text("LC")) == 0 && load.text("DIR").matches("[123]"))) {
                    weightless.add(kind + " " + load.text("DIR"));
                }
            }
        }
    }

    /** Whether the kind of load is known. */
    private boolean add(String kind, Statement load) throws TextException {
        double unit = perUnit(load, load.text("LC"));
        switch (kind) {
            case "POINTLOAD FORCE" -> lumps.add(new Lump(file.spot(load.at(0), load, 0), -load.number("FZ", 0) * unit,
                    0, 0));
            case "LINELOAD POINTF" -> lumps.add(new Lump(line(load).from().toward(line(load).to(),
                    load.number("RDIST", 0.5)), load.number("FVAL", 0) * unit, 0, 0));
            case "LINELOAD UNIFF", "LINELOAD TRAPF" -> {
                Beam line = line(load);
                Beam part = new Beam(line.from().toward(line.to(), load.number("RDSTART", 0)),
                        line.from().toward(line.to(), load.number("RDEND", 1)));
                addAlong(part, load.number("FVAL", (load.number("FSTART", 0) + load.number("FEND", 0)) / 2) * unit
                        * part.from().distance(part.to()) / file.length(), 0);
            }
            case "AREALOAD UNIFF", "AREALOAD UNIFLOADSET" -> {
                double value = kind.endsWith("SET") ? sets.getOrDefault(EtabsFile.upper(load.at(load.words()
                        .indexOf("TYPE") + 2)), 0.0) : load.number("FVAL", 0) * unit;
                file.find("AREAASSIGN", load.at(0), load.at(1)).ifPresentOrElse(area -> areaLoads.merge(area.line(),
                        value / (file.length() * file.length()), Double::sum),
                        () -> weightless.add("the load on " + load.at(0) + " at " + load.at(1)));
            }
            default -> {
                return kind.matches(".*(TEMP|DISP|UNIFM|POINTM|TRAPM).*");
            }
        }
        return true;
    }

    /** An area lists its points, and then for each the number of storeys that it lies below. */
    private List<Spot> corners(Statement assignment) throws TextException {
        Statement area = file.named("AREA", assignment.at(0), assignment);
        List<String> names = area.words().stream().skip(2).filter(word -> word.startsWith("\"")).toList();
        List<Integer> drops = new ArrayList<>();
        for (int i = 3; i < area.words().size(); i++) {
            if (DROP.matcher(area.words().get(i)).matches()) {
                drops.add(Integer.valueOf(area.at(i)));
            }
        }
        if (names.size() < 3 || names.size() > MOST_CORNERS || names.size() != area.numberAt(2)) {
            throw area.fault("this area does not list as many points as it promises, from 3 to " + MOST_CORNERS);
        }
        List<Spot> corners = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            corners.add(file.spot(names.get(i).substring(1), assignment, drops.size() == names.size() ? drops.get(i)
                    : 0));
        }
        return corners;
    }

    private static Slab slab(List<Spot> corners) {
        Polygon plan = Plans.polygon(List.of(corners.stream().map(Spot::plan).toList()));
        DoubleSummaryStatistics heights = corners.stream().mapToDouble(Spot::z).summaryStatistics();
        return new Slab(plan.isValid() ? plan : Plans.union(Plans.parts(GeometryFixer.fix(plan))),
                heights.getAverage(), heights.getMax() - heights.getMin() <= FLAT);
    }

    private void addArea(Statement assignment) throws TextException {
        List<Spot> corners = corners(assignment);
        double perArea = areaLoads.getOrDefault(assignment.line(), 0.0) + (source.added()
                ? assignment.first("AREAMASS", "MASS", "ADDEDMASS") * file.force() / Math.pow(file.length(), 3) : 0);
        if (!isNull(assignment)) {
            Statement section = file.named("SHELLPROP", assignment.text("SECTION"), assignment);
            perArea += mass(section, true) * own(section, assignment);
        }
        Slab slab = slab(corners);
        double surface = surface(corners);
        if (slab.flat() && slab.plan().getArea() > surface / 2) {
            Geometry net = slab.plan();
            for (Slab opening : openings) {
                if (Math.abs(opening.z() - slab.z()) < FLAT && opening.flat()
                        && opening.plan().getEnvelopeInternal().intersects(net.getEnvelopeInternal())) {
                    net = Plans.minus(net, opening.plan());
                }
            }
            for (Polygon part : Plans.parts(net)) {
                lumps.add(new Lump(new Spot(Plans.centroid(part), slab.z()), perArea * part.getArea(),
                        spread(part), 0));
            }
            if (!isNull(assignment) && !net.isEmpty()) {
                slabs.add(new Slab(net, slab.z(), true));
            }
            return;
        }
        for (Spot corner : corners) {
            lumps.add(new Lump(corner, perArea * surface / corners.size(), 0, 0));
        }
        if (slab.plan().getArea() > surface / 2 && !isNull(assignment)) {
            slabs.add(slab);
        }
    }

    /** The area of a plane polygon in space, by Newell's sums. */
    private static double surface(List<Spot> corners) {
        Point sideways = Point.ORIGIN;
        double upward = 0;
        for (int i = 0; i < corners.size(); i++) {
            Spot one = corners.get(i);
            Spot two = corners.get((i + 1) % corners.size());
            sideways = sideways.plus(two.plan().minus(one.plan()).times(one.z() + two.z()));
            upward += one.plan().minus(corners.get(0).plan()).cross(two.plan().minus(corners.get(0).plan()));
        }
        return Math.hypot(sideways.length(), upward) / 2;
    }

    /** The square of an area's polar radius of gyration. */
    private static double spread(Polygon area) {
        Point centre = Plans.centroid(area);
        double polar = 0;
        for (List<Point> ring : Plans.rings((Polygon) area.norm())) {
            for (int i = 0; i < ring.size(); i++) {
                Point one = ring.get(i).minus(centre);
                Point two = ring.get((i + 1) % ring.size()).minus(centre);
                polar += one.cross(two) * (one.dot(one) + one.dot(two) + two.dot(two)) / 12;
            }
        }
        return Math.abs(polar) / area.getArea();
    }

    List<Lump> lumps() {
        return lumps;
    }

    List<Slab> slabs() {
        return slabs;
    }

    List<Beam> beams() {
        return beams;
    }

    List<Column> columns() {
        return List.copyOf(columns.values());
    }

    /** The sections and loads whose mass is unknown. */
    Set<String> weightless() {
        return weightless;
    }
}
