package org.pound.dsl.answers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.generator.Designs;
import org.pound.dsl.git.Commits;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.Model;
import org.pound.dsl.model.RiskBlock;
import org.pound.dsl.model.SeparationBlock;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.scoping.Declarations;
import org.pound.engine.assessment.StiffnessSensitivity;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.Solver;
import org.pound.results.answers.CaseReport;
import org.pound.results.answers.DesignVerdict;
import org.pound.results.answers.GapAnswer;
import org.pound.results.answers.Report;
import org.pound.results.answers.TitleBlock;
import org.pound.results.plan.AsRun;
import org.pound.results.plan.PlanSvg;
import org.pound.results.plan.Pose;
import org.pound.results.run.CaseResult;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Sheet;

/** Works out all that a report sets out. */
public final class Reports {
    /** The parts of the progress that a case takes: its run, and two more at other stiffnesses. */
    private static final int PARTS = 3;

    private Reports() {
    }

    /** Whether a model has a design verdict of its own, and so a report even with no case. */
    public static boolean hasSeparations(ModelFile file) {
        return !Declarations.of(file.model(), SeparationBlock.class).isEmpty();
    }

    /** Whether a model has anything to report without a case. */
    public static boolean needsNoCase(ModelFile file) {
        return hasSeparations(file) || !Declarations.of(file.model(), RiskBlock.class).isEmpty();
    }

    /** The report on some cases. Every separation is checked whichever they are, so that none that fails is hidden. */
    public static Report of(ModelFile file, List<CaseBlock> cases, Progress progress) {
        List<? extends Declaration> subjects = hasSeparations(file)
                ? Declarations.of(file.model(), SeparationBlock.class)
                : cases.stream().filter(block -> block.getEarthquake() != null).toList();
        List<RiskBlock> asked = Declarations.of(file.model(), RiskBlock.class);
        int total = subjects.size() + PARTS * cases.size() + asked.size();
        IntFunction<Progress> from = done -> parts -> progress.proceed((done + parts) / total);
        List<GapAnswer> checks = new ArrayList<>();
        subjects.forEach(subject -> checks.add(Answers.gap(file, subject, List.of(), from.apply(checks.size()))));
        SitePlan plan = SitePlan.of(file);
        List<CaseReport> reports = new ArrayList<>();
        cases.forEach(block -> reports.add(of(file, block, plan, from.apply(checks.size() + PARTS * reports.size()))));
        List<Sheet> risks = new ArrayList<>();
        asked.forEach(risk -> risks.add(new RiskRunner(file, risk).answer(from.apply(total - asked.size()
                + risks.size())).sheet()));
        Model model = file.model();
        return new Report(Commits.provenance(file), new TitleBlock(Optional.ofNullable(model.getProject()),
                Optional.ofNullable(model.getAuthor()), Optional.ofNullable(model.getRevision())),
                new DesignVerdict(checks, hasSeparations(file)), reports,
                cases.isEmpty() ? site(file, plan) : List.of(), risks, file.units());
    }

    /** A building that is known by its displacement or its height alone has no masses or members to show. */
    private static List<Block> site(ModelFile file, SitePlan plan) {
        List<String> analysed = Declarations.of(file.model(), BuildingBlock.class).stream()
                .filter(block -> !Designs.isOutlineOnly(block)).map(BuildingBlock::getName).toList();
        return plan.levels().isEmpty() ? List.of() : Report.site(new Block.Picture("The plan to scale, and the site "
                + "from the side.", PlanSvg.of(plan, fullestLevel(plan), Pose.REST)),
                file.generator().site().buildings().stream().filter(building -> analysed.contains(building.name()))
                        .toList(), file.generator().site().links(), file.units());
    }

    /** The highest of the levels that show the most buildings, and then the most joints. */
    static int fullestLevel(SitePlan plan) {
        return IntStream.rangeClosed(1, plan.levels().size()).boxed()
                .max(Comparator.comparingInt((Integer level) -> plan.slabsAt(level).size())
                        .thenComparingInt(level -> plan.gapsAt(level).size()).thenComparingInt(level -> level))
                .orElseThrow();
    }

    /** Its progress runs from zero to {@link #PARTS}. */
    private static CaseReport of(ModelFile file, CaseBlock block, SitePlan plan, Progress progress) {
        CaseResult run = CaseRunner.run(file, List.of(block), true, progress).cases().get(0);
        Analysis analysis = file.generator().analysis(block);
        return new CaseReport(analysis, run, Answers.guarded(block, () -> StiffnessSensitivity.of(new Solver(),
                analysis, run.result(), share -> progress.proceed(1 + (PARTS - 1) * share))),
                block.getEarthquake() == null ? List.of() : file.generator().motion(block.getEarthquake()).records(),
                new Block.Picture("The plan to scale, with the places struck at any level, and the site from the side.",
                        PlanSvg.of(plan, fullestLevel(plan), new AsRun(plan, analysis.site(), run.result(),
                                file.units()))), file.units());
    }
}
