package org.pound.results.answers;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Foundation;
import org.pound.engine.structure.Impedance;
import org.pound.engine.structure.Link;
import org.pound.engine.structure.Member;
import org.pound.engine.structure.Soil;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Units;
import org.pound.results.sheet.Words;

/** The links, foundations, dampers and struck faces of a report's inputs. */
record PartInputs(Units units) {

    List<Table> tables(List<Building> buildings, List<Link> links) {
        return Stream.of(links(links), foundations(buildings), facades(buildings)).flatMap(List::stream).toList();
    }

    String describe(Member.Damper damper) {
        double exponent = damper.exponent();
        String power = exponent == 1 ? "" : "^" + Figures.of(exponent);
        // c is a force over a power of a velocity, and each takes the reader's unit.
        double constant = units.value(damper.coefficient() / 1e6, "MN") / Math.pow(units.value(1, "m/s"), exponent);
        return "damper of " + Figures.of(constant, 6) + " " + units.unit("MN") + "*s" + power + "/"
                + units.unit("m/s").replace("/s", "") + power + " along "
                + Figures.of(Math.toDegrees(damper.angle()), 4) + " deg" + (damper.brace().isEmpty() ? ""
                        : " on a brace of " + units.of(damper.brace().getAsDouble() / 1e6, "MN/m", 6));
    }

    private List<Table> links(List<Link> links) {
        String metres = " (" + units.unit("m") + ")";
        Table.Builder table = Table.of("Links", "Link", "Between", "Level (m)", "From" + metres, "To" + metres,
                "Stiffness (MN/m)", "Damping (MN*s/m)");
        links.forEach(link -> table.row(link.name(), link.first() + " and " + link.second(), link.elevation(),
                units.place(link.from()), units.place(link.to()), link.stiffness() / 1e6, link.damping() / 1e6));
        return table.unlessEmpty();
    }

    private List<Table> foundations(List<Building> buildings) {
        return buildings.stream().flatMap(building -> building.foundation().stream()
                .map(foundation -> foundation(building, foundation))).toList();
    }

    private Table foundation(Building building, Foundation foundation) {
        Point size = foundation.sizeUnder(building);
        Foundation.Springs springs = building.modes().soil().orElseThrow();
        Table.Builder facts = Table.facts("Foundation of " + building.name())
                .row("Size", units.of(size.x(), "m", 4) + " along "
                        + Figures.of(Math.toDegrees(foundation.axisUnder(building).angle()), 4) + " deg by "
                        + units.of(size.y(), "m", 4))
                .row("Mass", units.of(foundation.mass() / 1000, "t", 6) + (foundation.inertia().isEmpty() ? ""
                        : ", with " + units.of(foundation.inertia().getAsDouble() / 1000, "t m²", 6) + " in rocking"));
        if (foundation.support() instanceof Soil soil) {
            facts.row("Soil", units.of(soil.density(), "kg/m^3", 4) + ", shear waves at "
                    + units.of(soil.speed(), "m", 4) + "/s, Poisson's ratio " + Figures.of(soil.poisson())
                    + ", damping " + Words.percent(soil.damping()) + "; the springs are Pais and Kausel's");
        }
        facts.row("Sway", sliding(springs.sway())).row("Rocking", turning(springs.rocking()));
        if (!building.planar()) {
            facts.row("Sway across", sliding(springs.swayAcross()))
                    .row("Rocking across", turning(springs.rockingAcross()))
                    .row("Twist", turning(springs.twist().orElseThrow()));
        }
        return facts.build();
    }

    private String sliding(Impedance spring) {
        return units.prefixed(spring.stiffness(), "N/m") + ", damping " + units.prefixed(spring.damping(), "N*s/m");
    }

    private String turning(Impedance spring) {
        return units.prefixed(spring.stiffness(), "N*m/rad") + ", damping "
                + units.prefixed(spring.damping(), "N*m*s/rad");
    }

    /** Storeys that read alike share a row. */
    private List<Table> facades(List<Building> buildings) {
        Table.Builder table = Table.of("Faces that may be struck between floors", "Building", "Storeys",
                "Column shear (kN)", "Walls (" + units.unit("m") + ")");
        for (Building building : buildings) {
            IntFunction<Optional<List<Object>>> stated = floor -> building.facade(floor)
                    .map(facade -> List.of(facade.columnShear(), facade.walls()));
            int first = 1;
            for (int floor = 1; floor <= building.floors().size(); floor++) {
                if (!stated.apply(floor).equals(stated.apply(floor + 1))) {
                    String storeys = first == floor ? "" + floor : first + " to " + floor;
                    building.facade(floor).ifPresent(facade -> table.row(building.name(), storeys,
                            Cell.fixed(facade.columnShear().orElse(Double.NaN) / 1000, 0), facade.walls().isEmpty()
                                    ? Cell.NONE : facade.walls().stream().map(wall -> units.place(wall.from()) + " to "
                                            + units.place(wall.to())).collect(Collectors.joining("; "))));
                    first = floor + 1;
                }
            }
        }
        return table.unlessEmpty();
    }
}
