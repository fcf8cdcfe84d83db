package org.pound.engine.assessment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.contact.Joint;
import org.pound.engine.contact.Joints;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.spectrum.Spectrum;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.JointResult;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.Solver;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Modes;
import org.pound.engine.structure.Site;

/**
 * The gap that each joint needs, and the setback that each building needs, under a suite of records or a spectrum.
 *
 * @param motions the names of the records, or of the spectrum; every list of figures by motion has this order
 */
public record GapCheck(List<String> motions, List<JointDemand> joints, List<Setback> setbacks, List<String> warnings) {
    /** Directions over half a turn in which a lone building's sway is measured, which finds it within 0.1 %. */
    private static final int SIDES = 36;
    private static final double CHORD_STRAY = 0.01;

    public GapCheck {
        motions = List.copyOf(motions);
        joints = List.copyOf(joints);
        setbacks = List.copyOf(setbacks);
        warnings = List.copyOf(warnings);
    }

    /** A design spectrum along a direction in radians, or along that one and the one at right angles to it. */
    public record Design(String name, Spectrum spectrum, double direction, boolean twoComponents) {
    }

    /** One joint, with its levels upward. */
    public record JointDemand(String first, String second, List<Level> levels) {
        /** The level at which a rule leaves the least to spare. */
        public Level governing(SeparationRule rule, Statistic statistic) {
            return Collections.max(levels, Comparator.<Level>comparingDouble(
                    level -> level.required(rule, statistic) - level.gap()).thenComparingDouble(Level::elevation));
        }
    }

    /** A joint at one level, with the demand of each motion. */
    public record Level(double elevation, double gap, List<LevelDemand> demands) {
        /** The rule is applied to each motion, and the statistic to those answers. */
        public double required(SeparationRule rule, Statistic statistic) {
            return statistic.of(demands.stream().mapToDouble(rule::required));
        }

        public double shortfall(SeparationRule rule, Statistic statistic) {
            return Math.max(0, required(rule, statistic) - gap);
        }

        /** The direction of the largest closure of any motion. */
        public double worstDirection() {
            return Collections.max(demands, Comparator.comparingDouble(LevelDemand::worstClosure)).worstDirection();
        }
    }

    /**
     * How far one floor must stand back from a property line: by its own peak displacement, twist included (EN 1998-1
     * §4.4.2.7, ASCE 7 §12.12.3).
     *
     * @param line none for a line on whichever side the floor sways most
     * @param distance from the floor to the line
     * @param demands by motion
     */
    public record Setback(String building, Optional<String> line, double elevation, OptionalDouble distance,
            List<Double> demands) {
        public double required(Statistic statistic) {
            return statistic.of(demands.stream().mapToDouble(Double::doubleValue));
        }

        public double shortfall(Statistic statistic) {
            return Math.max(0, required(statistic) - distance.orElse(Double.POSITIVE_INFINITY));
        }
    }

    /** From time histories. The analysis gives the site and the integration; its motion and contact are not used. */
    public static GapCheck of(Solver solver, Analysis analysis, List<Excitation> records, List<PropertyLine> lines,
            Progress progress) {
        AtomicInteger done = new AtomicInteger();
        return merged(records.parallelStream().map(record -> {
            FreeSway sway = new RecordSway(solver, analysis, record.shaking(),
                    share -> progress.proceed((double) done.get() / records.size()));
            GapCheck check = single(record.name(), analysis.site(), sway, lines);
            done.incrementAndGet();
            return check;
        }).toList());
    }

    /** From a design spectrum, by modal combination. */
    public static GapCheck of(Site site, Design design, List<PropertyLine> lines) {
        return single(design.name(), site, new SpectrumSway(site, design), lines);
    }

    private static GapCheck single(String name, Site site, FreeSway sway, List<PropertyLine> lines) {
        List<Joint> geometry = Joints.of(site);
        List<JointDemand> joints = new ArrayList<>();
        for (JointResult joint : sway.joints()) {
            int first = site.indexOf(joint.first());
            int second = site.indexOf(joint.second());
            boolean levelFloors = geometry.stream().filter(each -> each.first() == first && each.second() == second)
                    .flatMap(each -> each.levels().stream()).allMatch(level -> level.betweenFloors().isEmpty());
            double base = Stream.of(first, second).flatMap(index -> site.building(index).stream())
                    .mapToDouble(building -> building.elevation(0)).min().orElseThrow();
            joints.add(new JointDemand(joint.first(), joint.second(), joint.levels().stream().map(level -> {
                FreeSway.Worst worst = sway.worst(joint, level);
                double correlation = site.building(second).map(other -> correlation(site.buildings().get(first).modes(),
                        other.modes(), level.normal())).orElse(0.0);
                return new Level(level.elevation(), level.gap(), List.of(new LevelDemand(level.requiredGap(),
                        worst.closure(), worst.direction(), level.firstPeak(), level.secondPeak(), correlation,
                        level.elevation() - base, levelFloors, sway.groundAcceleration())));
            }).toList()));
        }
        return new GapCheck(List.of(name), joints, setbacks(site, sway, lines), sway.warnings());
    }

    private static double correlation(Modes first, Modes second, Point normal) {
        int one = mainMode(first, normal);
        int other = mainMode(second, normal);
        return ModalCombination.correlation(first.period(one), first.dampingRatio(one), second.period(other),
                second.dampingRatio(other));
    }

    /** The mode that moves the most mass across the joint. */
    private static int mainMode(Modes modes, Point normal) {
        return IntStream.range(0, modes.count()).boxed()
                .max(Comparator.comparingDouble(mode -> Math.abs(modes.participation(mode, normal)))).orElseThrow();
    }

    private static List<Setback> setbacks(Site site, FreeSway sway, List<PropertyLine> lines) {
        List<Setback> setbacks = new ArrayList<>();
        for (int index = 0; index < site.buildings().size(); index++) {
            Building building = site.buildings().get(index);
            for (int floor = 1; floor <= building.floors().size(); floor++) {
                Outline outline = building.floor(floor).outline();
                List<Point> corners = outline.outer().flattened(CHORD_STRAY);
                for (PropertyLine line : lines) {
                    setbacks.add(new Setback(building.name(), Optional.of(line.name()), building.elevation(floor),
                            OptionalDouble.of(outline.distance(line.from(), line.to())),
                            List.of(sway(sway, index, floor, corners, line.normal()))));
                }
                double largest = 0;
                for (int side = 0; lines.isEmpty() && side < (building.planar() ? 1 : SIDES); side++) {
                    largest = Math.max(largest, sway(sway, index, floor, corners, Point.direction(Math.PI * side
                            / SIDES)));
                }
                if (lines.isEmpty()) {
                    setbacks.add(new Setback(building.name(), Optional.empty(), building.elevation(floor),
                            OptionalDouble.empty(), List.of(largest)));
                }
            }
        }
        return setbacks;
    }

    /** A rigid slab moves most along a direction at one of its two corners that lie furthest out sideways. */
    private static double sway(FreeSway sway, int building, int floor, List<Point> corners, Point direction) {
        Comparator<Point> sideways = Comparator.comparingDouble(corner -> corner.cross(direction));
        return Math.max(sway.peak(building, floor, Collections.min(corners, sideways), direction),
                sway.peak(building, floor, Collections.max(corners, sideways), direction));
    }

    private static GapCheck merged(List<GapCheck> checks) {
        Map<List<String>, Map<Double, Level>> joints = new LinkedHashMap<>();
        for (GapCheck check : checks) {
            check.joints().forEach(joint -> joint.levels().forEach(level -> joints
                    .computeIfAbsent(List.of(joint.first(), joint.second()), key -> new TreeMap<>())
                    .merge(level.elevation(), level, (known, more) -> new Level(known.elevation(), known.gap(),
                            Stream.concat(known.demands().stream(), more.demands().stream()).toList()))));
        }
        List<Setback> setbacks = IntStream.range(0, checks.get(0).setbacks().size()).mapToObj(i -> {
            Setback first = checks.get(0).setbacks().get(i);
            return new Setback(first.building(), first.line(), first.elevation(), first.distance(),
                    checks.stream().map(check -> check.setbacks().get(i).demands().get(0)).toList());
        }).toList();
        List<String> warnings = new ArrayList<>(checks.stream().flatMap(check -> check.warnings().stream()).distinct()
                .toList());
        List<JointDemand> complete = new ArrayList<>();
        joints.forEach((names, levels) -> {
            if (levels.values().stream().allMatch(level -> level.demands().size() == checks.size())) {
                complete.add(new JointDemand(names.get(0), names.get(1), List.copyOf(levels.values())));
            } else {
                warnings.add(names.get(0) + " and " + names.get(1)
                        + " stand far apart, yet some records move them enough "
                        + "to matter; they are left out here, so check those records one at a time");
            }
        });
        return new GapCheck(checks.stream().map(check -> check.motions().get(0)).toList(), complete, setbacks,
                warnings);
    }
}
