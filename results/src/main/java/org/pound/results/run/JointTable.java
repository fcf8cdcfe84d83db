package org.pound.results.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.JointResult;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Units;
import org.pound.results.sheet.Words;

/** The joints of a run as its summary shows them. */
final class JointTable {
    /** A site with more joints than this leaves out those that are far from closing. */
    private static final int FEW = 4;
    /** Far from closing is at least so many metres wide, and so many times what is needed. */
    private static final double FAR = 1;
    private static final double FAR_FACTOR = 5;
    /** Metres by which buildings that sway in step close a joint through rounding error. */
    private static final double ROUNDING = 1e-9;

    private JointTable() {
    }

    static boolean isShort(JointResult joint) {
        return joint.requiredGap() > joint.gap() + ROUNDING;
    }

    static List<Block> of(CaseResult run, Units units) {
        List<JointResult> all = run.result().joints();
        List<JointResult> shown = all.stream().filter(joint -> all.size() <= FEW || joint.knockOnGap().isPresent()
                || joint.gap() < Math.max(FAR, FAR_FACTOR * joint.requiredGap())).toList();
        boolean knockOn = !run.unstable() && all.stream().anyMatch(joint -> joint.knockOnGap().isPresent());
        List<String> headings = new ArrayList<>(List.of("Between", "Gap (mm)",
                run.unstable() ? "Closure so far (mm)" : "Needed (mm)"));
        headings.addAll(knockOn ? List.of("Knocked on (mm)") : List.of());
        headings.addAll(List.of("Impacts", "Hardest", "Level (m)", "Place (" + units.unit("m") + ")", "Time (s)"));
        Table.Builder table = new Table.Builder("Joints", headings);
        shown.forEach(joint -> table.row(row(run, joint, knockOn, units).toArray()));
        List<Block> blocks = new ArrayList<>(table.unlessEmpty());
        List<String> notes = new ArrayList<>();
        if (shown.size() < all.size()) {
            notes.add("Not listed: " + Words.count((long) all.size() - shown.size(), "joint") + " at least "
                    + units.level(FAR) + " wide and far from closing.");
        }
        if (!run.unstable()
                && chained(all.stream().filter(joint -> isShort(joint) || joint.knockOnGap().isPresent()).toList())) {
            notes.add("A gap that is needed is enough once all the joints have theirs. Until then, impacts at one "
                    + "joint can close another." + (knockOn ? " Knocked on is the gap that such joints need, if all of "
                            + "them are widened and the others still pound." : ""));
        }
        if (!notes.isEmpty()) {
            blocks.add(new Block.Paragraph(String.join(" ", notes)));
        }
        return blocks;
    }

    /** Whether two of the joints have a side in common. */
    private static boolean chained(List<JointResult> joints) {
        return joints.stream().flatMap(joint -> Stream.of(joint.first(), joint.second())).distinct().count()
                < 2L * joints.size();
    }

    private static List<Object> row(CaseResult run, JointResult joint, boolean knockOn, Units units) {
        List<Impact> impacts = run.impactsAt(joint.first(), joint.second());
        Optional<Impact> hardest = CaseResult.hardest(impacts);
        List<Object> row = new ArrayList<>(List.of(joint.first() + " and " + joint.second(),
                Cell.fixed(1000 * joint.gap(), 1), Cell.needed(joint.requiredGap()).alarmingIf(isShort(joint))));
        if (knockOn) {
            row.add(Cell.needed(joint.knockOnGap().orElse(Double.NaN)).alarmingIf(joint.knockOnGap().isPresent()));
        }
        row.addAll(List.of(impacts.size(),
                hardest.map(impact -> Cell.of(CaseResult.strength(impact, units))).orElse(Cell.NONE),
                hardest.map(impact -> Cell.of(impact.elevation())).orElse(Cell.NONE),
                hardest.map(impact -> Cell.of(units.place(impact.at()))).orElse(Cell.NONE),
                hardest.map(impact -> Cell.fixed(impact.time(), 3)).orElse(Cell.NONE)));
        return row;
    }
}
