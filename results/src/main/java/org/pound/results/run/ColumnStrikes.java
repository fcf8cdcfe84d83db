package org.pound.results.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.Impact;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Units;
import org.pound.results.sheet.Words;

/** The slabs that strike a neighbour between its floors: a warning each for programs, and one table for people. */
public final class ColumnStrikes {
    private static final int MOST_ROWS = 40;
    private static final String STRIKES = " strikes the columns of ";

    private final List<Slab> slabs;

    /** The impacts of one slab on one neighbour. */
    private record Slab(Impact hardest, int count) {
        String struck() {
            return hardest.struckBetweenFloors().orElseThrow();
        }

        String striking() {
            return struck().equals(hardest.first()) ? hardest.second() : hardest.first();
        }
    }

    ColumnStrikes(List<Impact> impacts) {
        slabs = impacts.stream().filter(impact -> impact.struckBetweenFloors().isPresent())
                .collect(Collectors.groupingBy(impact -> List.of(impact.first(), impact.second(), impact.elevation(),
                        impact.struckBetweenFloors()), LinkedHashMap::new, Collectors.toList()))
                .values().stream().map(own -> new Slab(CaseResult.hardest(own).orElseThrow(), own.size())).toList();
    }

    /** Whether a warning is one of {@link #warnings}. */
    public static boolean isAbout(String warning) {
        return warning.startsWith("the slab of ") && warning.contains(STRIKES);
    }

    /** In the order of their first impacts. */
    List<String> warnings() {
        return slabs.stream().map(slab -> "the slab of " + slab.striking() + " at "
                + Figures.of(slab.hardest().elevation()) + " m" + STRIKES + slab.struck() + " between floors: "
                + Words.count(slab.count(), "impact") + ", up to " + CaseResult.strength(slab.hardest(), Units.SI))
                .toList();
    }

    /** One warning, whatever their number. */
    List<String> summary() {
        return slabs.size() < 2 ? warnings() : List.of("slabs strike a neighbour's columns between floors in "
                + slabs.size() + " places (see their table); the columns' own bending and failure are not modelled, "
                + "and their shear is checked only where a storey states its 'column_shear'");
    }

    /** The table, hardest first, if there are several. */
    List<Block> table() {
        if (slabs.size() < 2) {
            return List.of();
        }
        List<Impact> hardest = slabs.stream().map(Slab::hardest).toList();
        boolean forces = CaseResult.haveForces(hardest);
        Table.Builder table = Table.of("Slabs that strike columns, hardest first" + (slabs.size() > MOST_ROWS
                ? " (" + MOST_ROWS + " of " + slabs.size() + "; the JSON's warnings list them all)" : ""), "Slab of",
                "Level (m)", "Columns of", "Impacts", forces ? "Hardest (kN)" : "Hardest (kN*s)", "Time (s)");
        slabs.stream().sorted(Comparator.comparing(Slab::hardest, CaseResult.byStrength(hardest).reversed()))
                .limit(MOST_ROWS)
                .forEach(slab -> table.row(slab.striking(), Cell.fixed(slab.hardest().elevation(), 2), slab.struck(),
                        slab.count(), forces ? Cell.fixed(slab.hardest().peakForce().orElseThrow() / 1000, 0)
                                : Cell.fixed(slab.hardest().impulse() / 1000, 1),
                        Cell.fixed(slab.hardest().time(), 3)));
        return List.of(table.build());
    }
}
