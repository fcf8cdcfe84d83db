package org.pound.results.versions;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pound.engine.assessment.Outcome;
import org.pound.results.files.Json;
import org.pound.results.files.Provenance;
import org.pound.results.run.ResultDiff;
import org.pound.results.sheet.Answer;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Units;
import org.pound.results.sheet.Words;

/** A model's answers beside those of an earlier commit: the verdict first, then the gaps, the forces and the plans. */
public final class Comparison {
    /** The share of itself by which a figure may move and count as unchanged, unless another is stated. */
    public static final double USUAL_TOLERANCE = 0.001;

    private final Baseline baseline;
    private final Version before;
    private final Version now;
    private final List<Block> plans;
    private final double tolerance;
    private final Units units;
    private final GapChanges gaps;
    private final ForceChanges forces;
    private final Answer figures;

    public Comparison(Baseline baseline, Version before, Version now, List<Block> plans, double tolerance) {
        this.baseline = baseline;
        this.before = before;
        this.now = now;
        this.plans = List.copyOf(plans);
        this.tolerance = tolerance;
        units = now.results().units();
        gaps = new GapChanges(before, now);
        forces = new ForceChanges(before, now);
        figures = ResultDiff.of(before.results(), now.results(), tolerance, units);
    }

    /** Whether no outcome changed, and no figure moved by more than the tolerance. */
    public boolean same() {
        return before.design().outcome() == now.design().outcome() && !gaps.moved(tolerance)
                && figures.json().get("same").getAsBoolean();
    }

    public Answer answer() {
        String headline = headline();
        return new Answer(new Sheet("What changed since commit " + baseline.shortId(), tone(), headline, blocks(),
                units), Json.document(new Keys(now.results().provenance().keys(), baseline.keys(), same(), headline,
                        VersionKeys.of(before), VersionKeys.of(now), gaps.keys(), forces.keys(), figures.json(),
                        cautions())));
    }

    private record Keys(@Json.Inline Provenance.Keys provenance, Baseline.Keys against, boolean same, String summary,
            VersionKeys before, VersionKeys after, List<GapChanges.Keys> gaps, List<ForceChanges.Keys> forces,
            JsonObject figures, List<String> warnings) {
    }

    private record VersionKeys(Outcome outcome, String verdict, List<CheckKeys> checks, List<String> warnings) {
        static VersionKeys of(Version version) {
            List<CheckKeys> checks = version.design().checks().stream()
                    .map(check -> new CheckKeys(check.name(), check.outcome())).toList();
            return new VersionKeys(version.design().outcome(), version.design().text(), checks, version.warnings());
        }
    }

    private record CheckKeys(String name, Outcome outcome) {
    }

    /** That of today's model: a change for the better is no good news while the joint is still short. */
    private Sheet.Tone tone() {
        Outcome outcome = now.design().outcome();
        return outcome == Outcome.SHORT || !now.colliding().isEmpty() || !now.unstable().isEmpty() ? Sheet.Tone.BAD
                : outcome == Outcome.PASS && cautions().isEmpty() ? Sheet.Tone.GOOD : Sheet.Tone.WARNING;
    }

    private String headline() {
        Outcome old = before.design().outcome();
        Outcome fresh = now.design().outcome();
        List<String> sentences = new ArrayList<>(List.of(old == fresh ? "The verdict is still '" + fresh.inWords()
                + "'." : "The verdict went from '" + old.inWords() + "' to '" + fresh.inWords() + "'."));
        if (now.design().checks().isEmpty() && now.results().cases().isEmpty()) {
            sentences.add("The model has no separation and no case, so nothing of it was run.");
        } else if (same()) {
            sentences.add("No figure moved by more than " + Words.percent(tolerance) + ".");
        }
        gaps.governing(units).ifPresent(sentences::add);
        forces.hardest(units).ifPresent(sentences::add);
        if (fresh == Outcome.PASS && !now.colliding().isEmpty()) {
            sentences.add("Yet the buildings collide in case " + Words.list(now.colliding()) + ".");
        }
        if (!now.unstable().isEmpty()) {
            sentences.add("A storey becomes unstable in case " + Words.list(now.unstable()) + ".");
        } else if (!before.unstable().isEmpty()) {
            sentences.add("Before, a storey became unstable in case " + Words.list(before.unstable()) + ".");
        }
        return String.join(" ", sentences);
    }

    /** What makes the comparison itself doubtful. */
    private List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        if (!baseline.borrowed().isEmpty()) {
            cautions.add("commit " + baseline.shortId() + " does not give " + Words.list(baseline.borrowed())
                    + ", so the earlier model was run with today's, and a change there does not show; commit each "
                    + "input, and name it by a relative path");
        }
        if (!gaps.dropped().isEmpty()) {
            cautions.add("checked before, but not now: " + String.join("; ", gaps.dropped()));
        }
        return cautions;
    }

    private List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(Block.warnings(cautions()));
        Table.Builder facts = Table.facts("").row("Compared with", baseline.shortId() + ", " + baseline.author() + ", "
                + baseline.date() + ": " + baseline.subject());
        baseline.renamedFrom().ifPresent(path -> facts.row("The model was then", path));
        List<String> changed = baseline.differing();
        blocks.add(facts.row("Files that differ", changed.isEmpty() ? "none" : String.join(", ", changed)).build());
        blocks.add(new Block.Paragraph("Before: " + before.design().text()));
        blocks.add(new Block.Paragraph("Now: " + now.design().text()));
        blocks.addAll(gaps.table());
        blocks.addAll(forces.table());
        List<String> old = before.warnings();
        List<String> fresh = now.warnings();
        blocks.addAll(Block.warnings(Stream.concat(fresh.stream().map(text -> (old.contains(text) ? "in both, "
                : "now, ") + text), old.stream().filter(text -> !fresh.contains(text)).map(text -> "before, " + text))
                .toList()));
        blocks.addAll(plans);
        figures.sheet().tables().forEach(table -> blocks.add(new Table(table.caption(), table.headings().stream()
                .map(heading -> heading.replace("First", "Before").replace("Second", "Now")).toList(), table.rows())));
        return blocks;
    }
}
