package org.pound.engine.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pound.engine.contact.Joint;
import org.pound.engine.contact.Joints;
import org.pound.engine.geometry.Face;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.motion.spectrum.Spectrum;
import org.pound.engine.solver.JointResult;
import org.pound.engine.solver.LevelGap;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;

/**
 * The free sway under a design spectrum. A joint's closure is combined over the modes of both neighbours together,
 * which is the double difference carried over to many modes.
 */
final class SpectrumSway implements FreeSway {
    private final Site site;
    private final GapCheck.Design design;
    private final List<ModalCombination> alone;
    private final List<JointResult> joints = new ArrayList<>();
    private final Map<List<Object>, Worst> worst = new HashMap<>();

    SpectrumSway(Site site, GapCheck.Design design) {
        this.site = site;
        this.design = design;
        alone = site.buildings().stream().map(building -> new ModalCombination(List.of(building), design.spectrum()))
                .toList();
        for (Joint joint : Joints.of(site)) {
            ModalCombination both = new ModalCombination(
                    Stream.of(joint.first(), joint.second()).flatMap(index -> site.building(index).stream()).toList(),
                    design.spectrum());
            List<LevelGap> levels = joint.levels().stream().map(level -> level(joint, level, both)).toList();
            joints.add(new JointResult(site.name(joint.first()), site.name(joint.second()), joint.gap(), joint.gap()
                    + levels.stream().mapToDouble(level -> level.requiredGap() - level.gap()).max().orElseThrow(),
                    OptionalDouble.empty(), levels));
        }
    }

    private LevelGap level(Joint joint, Joint.Level level, ModalCombination both) {
        List<LevelGap> byFace = new ArrayList<>();
        for (Face face : level.patches().stream().flatMap(patch -> patch.faces().stream()).toList()) {
            Point normal = face.distance() > Tolerances.TOUCH ? face.nearest().unit() : face.normal();
            double[] first = weights(joint.first(), face.first().at(), level.elevation(), normal);
            double[] second = weights(joint.second(), face.second().at(), level.elevation(), normal.times(-1));
            ModalCombination.Peak closure = both.peak(DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))
                    .toArray());
            double further = face.distance() - level.gap();
            byFace.add(new LevelGap(level.elevation(), level.gap(), Math.max(0, shaken(closure) - further),
                    face.place(),
                    normal, shaken(alone.get(joint.first()).peak(first)) - further,
                    second.length == 0 ? 0 : shaken(alone.get(joint.second()).peak(second)) - further));
            Worst here = design.twoComponents() ? new Worst(closure.both() - further, design.direction())
                    : new Worst(closure.along(closure.worstDirection()) - further, closure.worstDirection());
            worst.merge(List.of(site.name(joint.first()), site.name(joint.second()), level.elevation()), here,
                    (one, other) -> other.closure() > one.closure() ? other : one);
        }
        LevelGap closest = Collections.max(byFace, Comparator.comparingDouble(LevelGap::requiredGap));
        return new LevelGap(level.elevation(), level.gap(), closest.requiredGap(), closest.at(), closest.normal(),
                byFace.stream().mapToDouble(LevelGap::firstPeak).max().orElseThrow(),
                byFace.stream().mapToDouble(LevelGap::secondPeak).max().orElseThrow());
    }

    private double[] weights(int index, Point at, double elevation, Point direction) {
        return site.building(index).map(building -> building.modes()
                .project(building.displacementAt(at, elevation, direction))).orElse(new double[0]);
    }

    private double shaken(ModalCombination.Peak peak) {
        return design.twoComponents() ? peak.both() : peak.along(design.direction());
    }

    @Override
    public List<JointResult> joints() {
        return joints;
    }

    @Override
    public Worst worst(JointResult joint, LevelGap level) {
        return worst.get(List.<Object>of(joint.first(), joint.second(), level.elevation()));
    }

    @Override
    public double peak(int building, int floor, Point at, Point direction) {
        Building own = site.buildings().get(building);
        return shaken(alone.get(building).peak(own.modes().project(own.floorAt(at, floor, direction))));
    }

    @Override
    public double groundAcceleration() {
        return design.spectrum().acceleration(design.spectrum().shortestPeriod(), Spectrum.USUAL_DAMPING);
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Building building : site.buildings()) {
            building.modes().warning().ifPresent(warnings::add);
            if (!building.modes().bilinears().isEmpty()) {
                warnings.add("building " + building.name() + " can yield, but a spectrum treats it as elastic; use "
                        + "records to see what yielding does");
            }
        }
        return warnings;
    }
}
