package org.pound.dsl.generator;

import static org.pound.dsl.units.Quantities.si;
import static org.pound.dsl.units.Quantities.value;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.eclipse.emf.ecore.EObject;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.ColumnLine;
import org.pound.dsl.model.Coordinates;
import org.pound.dsl.model.CrossSection;
import org.pound.dsl.model.DamperLine;
import org.pound.dsl.model.Factor;
import org.pound.dsl.model.FloorBlock;
import org.pound.dsl.model.Force;
import org.pound.dsl.model.FrameLine;
import org.pound.dsl.model.Hysteresis;
import org.pound.dsl.model.IsolatorLine;
import org.pound.dsl.model.Modulus;
import org.pound.dsl.model.Ratio;
import org.pound.dsl.model.ShearWallLine;
import org.pound.dsl.model.SpringLine;
import org.pound.dsl.model.StoreyLine;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.units.Quantities;
import org.pound.engine.geometry.Point;
import org.pound.engine.structure.Bearing;
import org.pound.engine.structure.Member;
import org.pound.engine.structure.Section;
import org.pound.engine.structure.Yield;

/** Turns the lines that hold a slab into the engine's members, with their building's material. */
public final class Members {
    /** Poisson's ratio of uncracked concrete, EN 1992-1-1, 3.1.3. */
    private static final double CONCRETE_POISSON = 0.2;

    private final BuildingBlock building;

    public Members(BuildingBlock building) {
        this.building = building;
    }

    List<Member> of(StatedFloor floor, Generator generator) {
        return floor.memberLines().stream().flatMap(line -> ModelException.blame(line, IssueCodes.BAD_STRUCTURE,
                () -> of(line, () -> axis(floor, generator))).stream()).toList();
    }

    /** The members of one line, with the site's axes. One that cannot be raises an IllegalArgumentException. */
    public List<Member> of(EObject element) {
        return of(element, () -> 0);
    }

    /** The bearing of a floor's own axes: its outline's main walls, or under a round one its first two springs. */
    private double axis(StatedFloor floor, Generator generator) {
        List<Point> springs = floor.lines(FloorBlock::getSprings).stream()
                .flatMap(line -> points(line.getPoints()).stream()).distinct().toList();
        return building.isPlanar() ? 0 : generator.outline(floor.get(FloorBlock::getOutline).orElseThrow()).bearing()
                .orElseGet(() -> springs.size() < 2 ? 0 : springs.get(1).minus(springs.get(0)).angle());
    }

    private List<Member> of(EObject element, DoubleSupplier axis) {
        if (element instanceof StoreyLine line) {
            return List.of(new Member.Storey(si(line.getStiffness()), yielding(line.getYieldForce(),
                    line.getHardening(), line.getHysteresis()), Quantities.optional(line.getAngle())));
        }
        if (element instanceof SpringLine line) {
            double along = si(line.getStiffness());
            boolean followsFloor = line.getYieldForce() != null && line.getAcross() == null;
            double angle = si(line.getAngle(), followsFloor ? axis.getAsDouble() : 0);
            return points(line.getPoints()).stream().<Member>map(at -> new Member.Spring(at, along,
                    si(line.getAcross(), along), angle,
                    yielding(line.getYieldForce(), line.getHardening(), line.getHysteresis()))).toList();
        }
        if (element instanceof IsolatorLine line) {
            Bearing bearing = line.isPendulum()
                    ? new Bearing.Pendulum(si(line.getRadius()), line.getFriction().getValue())
                    : new Bearing.Rubber(si(line.getStiffness()),
                            yielding(line.getYieldForce(), line.getHardening(), null));
            return points(line.getPoints()).stream().<Member>map(at -> new Member.Isolator(at, bearing)).toList();
        }
        if (element instanceof DamperLine line) {
            return points(line.getPoints()).stream().<Member>map(at -> new Member.Damper(at, si(line.getAngle(), 0),
                    si(line.getDamping()), value(line.getExponent(), 1), Quantities.optional(line.getBrace())))
                    .toList();
        }
        if (element instanceof ColumnLine line) {
            return points(line.getPoints()).stream().<Member>map(at -> new Member.Column(at,
                    section(line.getSection()), si(line.getAngle(), 0), modulus(line.getModulus()))).toList();
        }
        if (element instanceof FrameLine line) {
            List<Point> at = points(line.getPoints());
            return List.of(new Member.Frame(
                    line.getBays() == null ? at : Member.Frame.bays(at.get(0), at.get(1), line.getBays().getValue()),
                    section(line.getColumn()), Optional.ofNullable(line.getBeam()).map(this::section),
                    modulus(line.getModulus())));
        }
        ShearWallLine line = (ShearWallLine) element;
        List<Point> ends = points(line.getPoints());
        return List.of(new Member.ShearWall(ends.get(0), ends.get(1), si(line.getThickness()),
                modulus(line.getModulus()), value(building.getPoisson(), CONCRETE_POISSON),
                cracked(line.getCracked())));
    }

    private static List<Point> points(List<Coordinates> points) {
        return points.stream().map(Outlines::point).toList();
    }

    private static Optional<Yield> yielding(Force force, Ratio hardening, Hysteresis rules) {
        return Optional.ofNullable(force).map(given -> new Yield(si(given), si(hardening, 0),
                rules == null ? OptionalDouble.empty() : OptionalDouble.of(value(rules.getUnloading(), 0))));
    }

    private Section section(CrossSection section) {
        Section whole;
        if (section.getDiameter() != null) {
            whole = Section.circle(si(section.getDiameter()));
        } else if (section.getInertia() != null) {
            whole = new Section(si(section.getInertia()), si(section.getInertiaAcross(), si(section.getInertia())));
        } else {
            whole = Section.rectangle(si(section.getWidth()), si(section.getDepth()));
        }
        return whole.cracked(cracked(section.getCracked()));
    }

    private double cracked(Factor own) {
        return value(own, value(building.getCracked(), 1));
    }

    private double modulus(Modulus own) {
        return si(own != null ? own : building.getModulus());
    }
}
