package org.pound.dsl.validation;

import static org.pound.dsl.units.Quantities.si;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.pound.dsl.generator.Designs;
import org.pound.dsl.generator.Floors;
import org.pound.dsl.generator.Outlines;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.DamperConstant;
import org.pound.dsl.model.DamperLine;
import org.pound.dsl.model.FloorBlock;
import org.pound.dsl.model.IsolatorLine;
import org.pound.dsl.model.LinkBlock;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.model.WallStretch;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Source;
import org.pound.dsl.units.Dimension;
import org.pound.dsl.units.Quantities;
import org.pound.engine.geometry.Edge;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.structure.Facade;

/** Isolators, dampers, links and stretches of wall are complete, and stand where they can act. */
public class DeviceValidator extends TopicValidator {
    /** The cosine below which a direction counts as across x. */
    private static final double ACROSS = 1e-9;
    /** Metres between the places of a face at which a stretch of wall is looked for. */
    private static final double SAMPLING = 0.25;

    @Check
    public void checkIsolator(IsolatorLine line) {
        require(line.getRadius(), radius -> radius >= 0.01 && radius <= 1000,
                "a pendulum's radius must be from 10 mm to 1000 m");
        require(line.getFriction(), friction -> friction >= 0 && friction <= 1,
                "a pendulum's friction must be from 0 to 1, such as 0.05");
        if (line.isPendulum() && (line.getRadius() == null || line.getFriction() == null)) {
            refuse(line, IssueCodes.MISSING_PROPERTY, "a pendulum needs a radius and a friction, as in 'pendulum "
                    + "radius 2 m friction 0.05'");
        }
        FloorBlock block = (FloorBlock) line.eContainer();
        if (Floors.range(block.getRange()).filter(range -> range.last() > 1).isPresent()) {
            refuse(line, IssueCodes.BAD_STRUCTURE, "only floor 1 can stand on isolators, and this block describes "
                    + "floor " + Floors.range(block.getRange()).orElseThrow().last() + "; move the line into a block "
                    + "'floor 1', and raise the building's 'base' if the bearings lie higher");
        }
    }

    @Check
    public void checkIsolationSlab(BuildingBlock building) {
        Floors.of(building).stream().limit(1).filter(floor -> !floor.lines(FloorBlock::getIsolators).isEmpty())
                .flatMap(floor -> floor.memberLines().stream())
                .filter(line -> !(line instanceof IsolatorLine || line instanceof DamperLine)).findFirst()
                .ifPresent(line -> refuse(line, IssueCodes.BAD_STRUCTURE, "floor 1 stands on isolators, and this "
                        + "would hold it fast; give it to the floors from 2 up. A plain rubber bearing is an isolator "
                        + "with no yield"));
    }

    @Check
    public void checkDamper(DamperLine line) {
        require(line.getDamping(), value -> value >= 0, "a damper's damping must be zero or more");
        require(line.getExponent(), value -> value >= 0.1 && value <= 2, "a damper's exponent must be from 0.1 to 2");
        positive(line.getBrace(), "the stiffness of a damper's brace");
        boolean planar = ((BuildingBlock) line.eContainer().eContainer()).isPlanar();
        if (line.getAngle() == null && !planar) {
            refuse(line, IssueCodes.MISSING_PROPERTY, "a damper acts along one direction; add it, such as "
                    + "'angle 0 deg'");
        } else if (planar && Quantities.isSound(line.getAngle()) && Math.abs(Math.cos(si(line.getAngle()))) < ACROSS) {
            warn(line.getAngle(), null, IssueCodes.IDLE_PART, "a planar building moves along x only, so this damper "
                    + "does nothing; turn it, or remove 'planar'");
        }
        if (line.getDamping() == null) {
            refuse(line, IssueCodes.MISSING_PROPERTY, "a damper needs its constant; add one, such as "
                    + "'damping 20 MN*s/m'");
        } else if (Quantities.isSound(line.getDamping())) {
            checkUnit(line.getDamping(), Quantities.value(line.getExponent(), 1));
        }
        checkBrace(line);
    }

    /** No fix is offered, since the number changes with the unit. */
    private void checkUnit(DamperConstant constant, double exponent) {
        double implied = Dimension.exponentOf(constant.getUnit());
        if (Math.abs(implied - exponent) > 1e-9) {
            String power = exponent == 1 ? "" : "^" + Figures.of(exponent);
            refuse(constant, ModelPackage.Literals.QUANTITY__UNIT, IssueCodes.WRONG_UNIT, constant.getUnit()
                    + " is the unit for an exponent of " + Figures.of(implied) + ", but this damper's is "
                    + Figures.of(exponent) + "; state that exponent, or give the constant in MN*s" + power + "/m"
                    + power + ", kN*s" + power + "/m" + power + " or kip*s" + power + "/in" + power);
        }
    }

    /** A storey's own stiffness that follows a damper is read as its brace. */
    private void checkBrace(DamperLine line) {
        if (line.getBrace() == null) {
            if (Quantities.value(line.getExponent(), 1) != 1) {
                refuse(line.getExponent(), IssueCodes.MISSING_PROPERTY, "a damper with an exponent needs the "
                        + "stiffness of its brace; add one, such as 'stiffness 400 MN/m'");
            }
        } else if (line.getExponent() == null) {
            refuse(line.getBrace(), IssueCodes.BRACE_OR_STOREY, "this stiffness follows a damper, and so is that of "
                    + "its brace; if it is, add 'exponent 1', and if it is the storey's, put it before the damper");
        } else if (Source.of(line).lines().indentation(NodeModelUtils.getNode(line.getBrace()).getOffset()).equals(
                Source.of(line).lines().indentation(NodeModelUtils.getNode(line).getOffset()))
                && NodeModelUtils.getNode(line.getBrace()).getStartLine() > NodeModelUtils.getNode(line)
                        .getStartLine()) {
            warn(line.getBrace(), null, IssueCodes.BRACE_OR_STOREY, "this stiffness is read as the brace of the damper "
                    + "above it; if it is, indent it, and if it is the storey's, put it before the damper");
        }
    }

    @Check
    public void checkLink(LinkBlock link) {
        String name = "link " + link.getName();
        if (link.getFirst() == null) {
            missing(link, name + " names no buildings", "between A and B");
        }
        if (link.getLevel() == null) {
            missing(link, name + " has no level", "level 3 m");
        }
        if (link.getFrom() == null) {
            missing(link, name + " has no end on the first building", "from (9, 5)");
        }
        if (link.getTo() == null) {
            missing(link, name + " has no end on the second building", "to (11, 5)");
        }
        if (link.getStiffness() == null && link.getDamping() == null) {
            missing(link, name + " has neither a stiffness nor a damping", "stiffness 20 MN/m");
        }
        require(link.getStiffness(), value -> value >= 0, "a link's stiffness must be zero or more");
        require(link.getDamping(), value -> value >= 0, "a link's damping must be zero or more");
        Stream.of(link.getFirst(), link.getSecond()).filter(end -> end != null && Designs.isOutlineOnly(end))
                .forEach(end -> refuse(link, IssueCodes.BAD_LINK, name + " needs the mass, stiffness and damping of "
                        + "building " + end.getName() + ", which states none; add them, or remove the link"));
    }

    @Check(CheckType.NORMAL)
    public void checkEnds(LinkBlock block) {
        attempt(() -> generator(block).link(block)).filter(link -> block.getFirst().isPlanar()
                && block.getSecond().isPlanar() && Math.abs(link.direction().x()) < ACROSS)
                .ifPresent(link -> warn(block, null, IssueCodes.IDLE_PART, "planar buildings move along x only, so "
                        + "link " + link.name() + " does nothing; turn it, or remove 'planar'"));
    }

    @Check
    public void checkColumnShear(FloorBlock block) {
        positive(block.getColumnShear(), "the shear that a storey's columns can take");
    }

    @Check
    public void checkStretch(WallStretch wall) {
        if (EcoreUtil.equals(wall.getPoints().get(0), wall.getPoints().get(1))) {
            refuse(wall, IssueCodes.BAD_OUTLINE, "this stretch of wall has no length; give its two ends");
        }
    }

    @Check(CheckType.NORMAL)
    public void checkStretchesOnFaces(BuildingBlock block) {
        Map<WallStretch, Set<Outline>> storeys = new LinkedHashMap<>();
        Floors.of(block).forEach(floor -> floor.lines(FloorBlock::getWalls).forEach(wall -> attempt(
                () -> generator(block).building(block)).ifPresent(building -> storeys
                        .computeIfAbsent(wall, any -> new HashSet<>()).addAll(building.storey(floor.number())))));
        storeys.forEach((wall, outlines) -> {
            Facade facade = new Facade(1, OptionalDouble.empty(), List.of(Edge.straight(
                    Outlines.point(wall.getPoints().get(0)), Outlines.point(wall.getPoints().get(1)))));
            if (outlines.stream().flatMap(outline -> Stream.concat(Stream.of(outline.outer()),
                    outline.holes().stream())).flatMap(ring -> ring.edges().stream())
                    .flatMap(DeviceValidator::places).noneMatch(facade::walledAt)) {
                warn(wall, null, IssueCodes.IDLE_PART, "this stretch of wall lies on no face of building "
                        + block.getName() + ", and so shields no columns; draw it along the outline");
            }
        });
    }

    private static Stream<Point> places(Edge edge) {
        int parts = 1 + (int) Math.min(10_000, (edge.curved() ? edge.radius() * Math.abs(edge.sweep())
                : edge.from().distance(edge.to())) / SAMPLING);
        return IntStream.rangeClosed(0, parts).mapToObj(i -> edge.at((double) i / parts));
    }
}
