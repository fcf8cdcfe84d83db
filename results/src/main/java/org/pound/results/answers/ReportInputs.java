package org.pound.results.answers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pound.engine.contact.Contact;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Integrator;
import org.pound.engine.solver.SlabMotion;
import org.pound.engine.structure.Bearing;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Damping;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Link;
import org.pound.engine.structure.Member;
import org.pound.engine.structure.Yield;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Units;
import org.pound.results.sheet.Words;

/** An analysis's inputs as tables, so that a reader can check them without the model. */
record ReportInputs(Units units) {
    /** Buildings alone, for a report with no case. */
    List<Block> of(List<Building> buildings, List<Link> links) {
        Table.Builder facts = Table.facts("");
        buildings.forEach(building -> facts.row("Building " + building.name(), describe(building)));
        return Stream.of(List.of(facts.build()), buildings.stream().map(this::floors).toList(),
                new PartInputs(units).tables(buildings, links)).<Block>flatMap(List::stream).toList();
    }

    List<Block> of(Analysis analysis) {
        List<Block> blocks = new ArrayList<>();
        Table.Builder facts = Table.facts("");
        for (Building building : analysis.site().buildings()) {
            blocks.add(floors(building));
            facts.row("Building " + building.name(), describe(building));
        }
        blocks.addAll(new PartInputs(units).tables(analysis.site().buildings(), analysis.site().links()));
        analysis.site().walls().forEach(wall -> facts.row("Wall " + wall.name(), "rigid, "
                + (wall.top().isPresent() ? "up to level " + units.level(wall.top().getAsDouble())
                : "at every level")));
        analysis.shaking().ifPresent(shaking -> {
            facts.row("Shaking", "along " + Figures.of(Math.toDegrees(shaking.direction())) + " deg from x, scaled by "
                    + Figures.of(shaking.scale(), 4));
            new TreeMap<>(shaking.lags()).forEach((name, lag) -> facts.row("Time lag of " + name, Words.seconds(lag)));
        });
        analysis.initialStates().forEach(state -> facts.row("Start of " + state.building() + ", floor " + state.floor(),
                "u, v and rotation " + describe(state.displacement()) + ", moving at "
                        + describe(state.velocity()) + " a second"));
        analysis.contact().ifPresent(contact -> facts.row("Contact law", describe(contact)));
        analysis.jointContacts().forEach(own -> facts.row("But between " + own.first() + " and " + own.second(),
                describe(own.contact())));
        facts.row("Integration", analysis.integrator() instanceof Integrator.Alpha alpha ? "alpha method, alpha "
                + Figures.of(alpha.alpha()) + ", step " + Words.seconds(alpha.step()) : "automatic steps");
        blocks.add(0, facts.build());
        return blocks;
    }

    private static String describe(Contact contact) {
        return contact.law().formula() + " (" + contact.law().source() + ")"
                + (contact.calibrated() ? ", with the damping calibrated instead" : "")
                + (contact.statesDamping() ? ", with the stated damping instead" : "")
                + (contact.dependsOnSpeed() ? "; each impact takes e from its speed of approach" : "");
    }

    private String describe(SlabMotion motion) {
        return "(" + units.length(motion.u()) + ", " + units.length(motion.v()) + ", " + Figures.of(motion.rotation())
                + " rad)";
    }

    private String describe(Building building) {
        String damping = building.damping() instanceof Damping.Rayleigh rayleigh ? "Rayleigh damping of "
                + Words.percent(rayleigh.ratio()) + " in modes " + rayleigh.firstMode() + " and "
                + rayleigh.secondMode()
                : building.damping() instanceof Damping.Proportional rising ? "damping in proportion to stiffness, of "
                        + Words.percent(rising.ratio()) + " in mode " + rising.mode()
                : "modal damping of " + Words.percent(((Damping.Modal) building.damping()).ratio());
        return Words.count(building.floors().size(), "floor") + " from level " + units.level(building.elevation(0))
                + ", " + units.of(building.mass() / 1000, "t", 6) + ", " + (building.planar() ? "planar, " : "")
                + damping + (building.isolated() ? " above the isolators" : "")
                + (building.pDelta() ? ", with P-delta" : "")
                + (building.matrix().isPresent() ? ", with a stiffness matrix" : "")
                + (building.period().isPresent() ? ", stiffness scaled to a period of "
                        + Words.seconds(building.period().getAsDouble()) : "");
    }

    /** Floors that read alike share a row. */
    private Table floors(Building building) {
        Table.Builder table = Table.of("Floors of " + building.name(), "Floors", "Height (m)", "Mass (t)", "Area (m²)",
                "Centre of mass (" + units.unit("m") + ")", "Inertia (t m²)", "Each storey");
        int first = 1;
        for (int floor = 1; floor <= building.floors().size(); floor++) {
            List<Object> cells = cells(building, floor);
            if (floor == building.floors().size() || !cells.equals(cells(building, floor + 1))) {
                table.row(Stream.concat(Stream.of(first == floor ? "" + floor : first + " to " + floor), cells.stream())
                        .toArray());
                first = floor + 1;
            }
        }
        return table.build();
    }

    private List<Object> cells(Building building, int number) {
        Floor floor = building.floor(number);
        Map<String, Long> members = floor.members().stream()
                .collect(Collectors.groupingBy(this::describe, LinkedHashMap::new, Collectors.counting()));
        return List.of(floor.height(), floor.mass() / 1000, floor.outline().area(),
                units.place(building.centre(number)),
                floor.rotationalInertia() / 1000, members.isEmpty() ? Cell.NONE : members.entrySet().stream()
                        .map(each -> (each.getValue() > 1 ? each.getValue() + " × " : "") + each.getKey())
                        .collect(Collectors.joining("; ")));
    }

    private String describe(Member member) {
        Function<Optional<Yield>, String> yields = yielding -> yielding.map(each -> ", yielding at "
                + units.force(each.force()) + " with " + Words.percent(each.hardening()) + " hardening"
                + (each.unloading().isEmpty() ? "" : each.unloading().getAsDouble() == 0 ? ", by Clough's rules"
                        : ", by Takeda's rules with β = " + Figures.of(each.unloading().getAsDouble()))).orElse("");
        if (member instanceof Member.Isolator isolator) {
            return isolator.bearing() instanceof Bearing.Pendulum pendulum ? "friction pendulum of radius "
                    + units.of(pendulum.radius(), "m", 4) + ", friction " + Figures.of(pendulum.friction())
                    : "rubber bearing of " + units.of(isolator.bearing().stiffness(0) / 1e6, "MN/m", 6)
                            + yields.apply(isolator.bearing().yielding(0));
        }
        if (member instanceof Member.Damper damper) {
            return new PartInputs(units).describe(damper);
        }
        if (member instanceof Member.Storey storey) {
            return units.of(storey.stiffness() / 1e6, "MN/m", 6) + yields.apply(storey.yielding());
        }
        if (member instanceof Member.Spring spring) {
            return "spring of " + units.of(spring.along() / 1e6, "MN/m", 6) + (spring.across() == spring.along() ? ""
                    : " and " + units.of(spring.across() / 1e6, "MN/m", 6)) + yields.apply(spring.yielding());
        }
        if (member instanceof Member.Frame frame) {
            return "frame of " + frame.columns().size() + " columns, E " + units.prefixed(frame.modulus(), "Pa");
        }
        if (member instanceof Member.ShearWall wall) {
            return "shear wall " + units.of(wall.from().distance(wall.to()), "m", 4) + " by "
                    + units.length(wall.thickness())
                    + ", E " + units.prefixed(wall.modulus(), "Pa");
        }
        return member instanceof Member.Column column ? "column, E " + units.prefixed(column.modulus(), "Pa")
                : "member";
    }
}
