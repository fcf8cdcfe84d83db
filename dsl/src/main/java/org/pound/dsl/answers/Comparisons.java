package org.pound.dsl.answers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.generator.ModelException;
import org.pound.dsl.git.Commit;
import org.pound.dsl.git.Commits;
import org.pound.dsl.git.EarlierModel;
import org.pound.dsl.git.GitFolder;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.SeparationBlock;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.scoping.Declarations;
import org.pound.engine.solver.Progress;
import org.pound.results.answers.DesignVerdict;
import org.pound.results.answers.GapAnswer;
import org.pound.results.plan.PlanOverlay;
import org.pound.results.versions.Baseline;
import org.pound.results.versions.Comparison;
import org.pound.results.versions.Version;

/** Works out what a change did: it runs a model as a commit has it, and as it is. */
public final class Comparisons {
    private Comparisons() {
    }

    /**
     * Today's model has no errors, and a failure of it is a {@link ModelException}. Whatever is wrong with the
     * repository, the revision or the earlier model is an IOException for the user.
     */
    public static Comparison of(ModelFile file, String revision, double tolerance, Progress progress)
            throws IOException {
        try (GitFolder folder = GitFolder.around(file.path());
                EarlierModel earlier = EarlierModel.of(folder, file.path(), revision)) {
            earlier.file().chooseUnits(file.units());
            Version before;
            try {
                before = answer(earlier.file(), share -> progress.proceed(share / 2));
            } catch (ModelException failure) {
                throw earlier.refusal(earlier.file().problem(failure));
            }
            Version now = answer(file, share -> progress.proceed((1 + share) / 2));
            Commit commit = earlier.commit();
            return new Comparison(new Baseline(commit.id(), commit.shortId(), commit.author(), commit.when(),
                    commit.subject(), Optional.of(earlier.path()).filter(old -> !old.equals(GitFolder.located(
                            file.path()))).map(folder::name), earlier.differing(file), earlier.borrowed()), before,
                    new Version(now.design(), now.results().from(Commits.provenance(file))),
                    PlanOverlay.of(SitePlan.of(earlier.file()), SitePlan.of(file), file.units()), tolerance);
        }
    }

    /** The checks are those of a report on all cases. */
    private static Version answer(ModelFile file, Progress progress) {
        List<CaseBlock> cases = Declarations.of(file.model(), CaseBlock.class);
        List<? extends Declaration> subjects = Reports.hasSeparations(file)
                ? Declarations.of(file.model(), SeparationBlock.class)
                : cases.stream().filter(block -> block.getEarthquake() != null).toList();
        int total = subjects.size() + cases.size();
        List<GapAnswer> checks = new ArrayList<>();
        for (Declaration subject : subjects) {
            int done = checks.size();
            checks.add(Answers.gap(file, subject, List.of(), share -> progress.proceed((done + share) / total)));
        }
        return new Version(new DesignVerdict(checks, Reports.hasSeparations(file)), CaseRunner.run(file, cases, false,
                share -> progress.proceed((checks.size() + share * cases.size()) / total)));
    }
}
