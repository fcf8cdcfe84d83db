package org.pound.results.answers;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pound.engine.assessment.Outcome;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Link;
import org.pound.results.draw.SheetHtml;
import org.pound.results.files.CommitStamp;
import org.pound.results.files.Disk;
import org.pound.results.files.Json;
import org.pound.results.files.OutputFolder;
import org.pound.results.files.Provenance;
import org.pound.results.run.CaseResult;
import org.pound.results.run.RunSheets;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Units;
import org.pound.results.sheet.Words;

/**
 * A model's report, for a checking engineer: the design verdict first, then its checks, then what happens in each case.
 *
 * @param site the plan and the inputs if there is no case, for each of those has its own
 * @param risks the answer to each of the model's risks
 */
public record Report(Provenance provenance, TitleBlock titleBlock, DesignVerdict design, List<CaseReport> cases,
        List<Block> site, List<Sheet> risks, Units units) {
    private static final List<String> LIMITS = List.of(
            "Slabs are rigid in their plane and turn through small angles. The shaking is horizontal. The ground "
                    + "is rigid unless a building has a foundation, and gravity acts through the sway only where a "
                    + "building has P-delta.",
            "No isolator, damper or link has a stroke or a strength here. Compare its peak force and deformation with "
                    + "its maker's figures.",
            "A contact law stands for crushing that it does not model. Its stiffness is seldom known within a factor "
                    + "of ten, so contact forces and floor accelerations are far less certain than displacements.",
            "Where a slab strikes a column between floors, the force is shared to the floors above and below. The "
                    + "column's own bending and failure are not modelled. Its shear is checked where its storey states "
                    + "a capacity, and must otherwise be checked apart.",
            "A case is one motion, in the one sense and direction in which it is applied. A design needs a suite of "
                    + "records or a spectrum that suits the site.",
            "The codes' formulas help to compare; they do not replace the standards or their national annexes.");
    private static final List<String> SOURCES = List.of(
            "Žugić and Brčić, Pounding of adjacent non-symmetric multistory buildings due to an earthquake: rigid "
                    + "slabs, contact between outlines, the impulse law and the required gap.",
            "Mahmoud, Modified linear viscoelastic model for elimination of the tension force in the linear "
                    + "viscoelastic; Naderpour, Khatami and Barros, Creation of a new equation of motion to calculate "
                    + "dissipated energy between two adjacent buildings: the force laws.",
            "Each check names the edition and the clause of any code's rule that it applies.");

    public Report {
        cases = List.copyOf(cases);
        site = List.copyOf(site);
        risks = List.copyOf(risks);
    }

    /** What stands for the site in a report with no case. */
    public static List<Block> site(Block.Picture plan, List<Building> analysed, List<Link> links, Units units) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Plan"), plan));
        if (!analysed.isEmpty()) {
            blocks.add(new Block.Heading("Inputs"));
            blocks.addAll(new ReportInputs(units).of(analysed, links));
        }
        return blocks;
    }

    /** The design verdict. One that passes is no good news while a case of the report collides. */
    public Sheet headline() {
        List<String> colliding = cases.stream().map(CaseReport::run).filter(CaseResult::collides)
                .map(CaseResult::name).toList();
        List<String> unstable = cases.stream().map(CaseReport::run).filter(CaseResult::unstable).map(CaseResult::name)
                .toList();
        Outcome outcome = design.outcome();
        String collides = colliding.isEmpty() ? "" : (outcome == Outcome.PASS ? " Yet the" : " The")
                + " buildings collide in case" + (colliding.size() > 1 ? "s " : " ") + Words.list(colliding) + ".";
        return new Sheet("Pounding report: " + titleBlock.project().orElse(provenance.model()),
                outcome == Outcome.SHORT || !colliding.isEmpty() || !unstable.isEmpty() ? Sheet.Tone.BAD
                        : outcome == Outcome.PASS ? Sheet.Tone.GOOD : Sheet.Tone.WARNING,
                design.text() + collides + (unstable.isEmpty() ? ""
                        : " A storey becomes unstable in case " + Words.list(unstable) + "."), List.of(), units);
    }

    private Sheet summary(CaseReport each) {
        return RunSheets.summary(each.run(), units);
    }

    /** The headline and each case's verdict, with nothing under them. */
    public List<Sheet> verdicts() {
        return Stream.concat(Stream.of(headline()), cases.stream().map(this::summary)
                .map(sheet -> new Sheet(sheet.title(), sheet.tone(), sheet.verdict(), List.of(), units))).toList();
    }

    /** Its verdicts, and where its page was written. */
    public JsonObject json(Path page) {
        Sheet headline = headline();
        return Json.document(new Keys(page.toString(), provenance.keys().git(), headline.tone() == Sheet.Tone.GOOD,
                design.outcome(), headline.verdict(), titleBlock.project(), titleBlock.author(), titleBlock.revision(),
                cases.stream().map(this::keys).toList()));
    }

    private record Keys(String report, @Json.OmittedIfEmpty Optional<CommitStamp.Keys> git, boolean passes,
            Outcome outcome, String verdict, Optional<String> project, Optional<String> author,
            Optional<String> revision, List<CaseKeys> cases) {
    }

    private record CaseKeys(String name, boolean passes, String verdict) {
    }

    /** A case passes if nothing collides in it, and every check that bears on it passes. */
    private CaseKeys keys(CaseReport each) {
        DesignVerdict own = design.ofSeparations() ? design : new DesignVerdict(design.checks().stream()
                .filter(check -> check.name().equals(each.run().name())).toList(), false);
        Sheet summary = summary(each);
        return new CaseKeys(each.run().name(),
                summary.tone() == Sheet.Tone.GOOD && own.checks().stream().allMatch(GapAnswer::passes),
                (own.checks().isEmpty() ? "" : own.text() + " As the case is applied: ") + summary.verdict());
    }

    /** Writes the page. It replaces an earlier report, but neither a page of other results nor a foreign file. */
    public void write(Path page) throws IOException {
        if (OutputFolder.isInASet(page)) {
            throw new IOException(page + " is the page of a study or of other results, which the report would "
                    + "replace; write it somewhere else, or rename the study");
        }
        Disk.replace(page, SheetHtml.MARK, Disk.Content.of(html()));
    }

    /** One page that needs no other file. */
    public String html() {
        List<Sheet> sheets = new ArrayList<>(List.of(cover()));
        design.checks().forEach(check -> sheets.add(check.sheet()));
        sheets.addAll(risks);
        cases.forEach(each -> sheets.add(each.sheet()));
        int last = sheets.size() - 1;
        sheets.set(last, sheets.get(last).with(closing()));
        return SheetHtml.of(sheets.get(0).title(), sheets);
    }

    private Sheet cover() {
        List<Block> blocks = new ArrayList<>(List.of(titleBlock.table(provenance)));
        blocks.addAll(design.table());
        risks.forEach(risk -> blocks.add(new Block.Paragraph(risk.title() + ". " + risk.verdict())));
        Table.Builder table = Table.of("What happens in each case, under its one earthquake as it is applied", "Case",
                "Result");
        cases.forEach(each -> table.row(each.run().name(), summary(each).verdict()));
        blocks.addAll(table.unlessEmpty());
        List<String> warned = Stream.concat(design.checks().stream().filter(check -> !check.warnings().isEmpty())
                .map(check -> "the check " + check.name()), cases.stream()
                .filter(each -> !each.run().result().warnings().isEmpty()).map(each -> "case " + each.run().name()))
                .toList();
        if (!warned.isEmpty()) {
            blocks.add(new Block.Warning("there are warnings under " + Words.list(warned)
                    + "; read them before relying on these figures"));
        }
        blocks.addAll(site);
        return headline().with(blocks);
    }

    private List<Block> closing() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Limits")));
        LIMITS.forEach(limit -> blocks.add(new Block.Paragraph(limit)));
        blocks.add(new Block.Heading("Sources"));
        SOURCES.forEach(source -> blocks.add(new Block.Paragraph(source)));
        blocks.add(provenance.table());
        return blocks;
    }
}
