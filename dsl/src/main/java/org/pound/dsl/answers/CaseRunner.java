package org.pound.dsl.answers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.generator.ModelException;
import org.pound.dsl.model.Body;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.EarthquakeBlock;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Problem;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.AnalysisException;
import org.pound.engine.solver.Chatter;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Solver;
import org.pound.results.run.CaseResult;
import org.pound.results.run.ModelResults;

/** Runs the cases of a model that has no errors. The command line and the workbench both run through here. */
public final class CaseRunner {
    /** The share of a case's progress that its run takes. The rest is for a repeat, which few cases need. */
    private static final double FIRST_RUN = 0.9;

    private CaseRunner() {
    }

    /**
     * Runs cases in turn. A run that fails is a {@link ModelException} at its case, and one that the progress stops is
     * a {@link CancellationException}.
     */
    public static ModelResults run(ModelFile file, List<CaseBlock> cases, boolean histories, Progress progress) {
        Solver solver = new Solver();
        List<CaseResult> results = new ArrayList<>();
        for (CaseBlock block : cases) {
            Analysis analysis = file.generator().analysis(block);
            int done = results.size();
            try {
                RunResult first = solver.run(analysis, histories,
                        share -> progress.proceed((done + FIRST_RUN * share) / cases.size()));
                RunResult result = Chatter.measured(solver, analysis, first,
                        share -> progress.proceed((done + FIRST_RUN + (1 - FIRST_RUN) * share) / cases.size()));
                results.add(CaseResult.of(block.getName(), block.getEarthquake() == null ? ""
                        : describe(file, block.getEarthquake()), analysis, result,
                        warnings(file, block)));
            } catch (AnalysisException | IllegalArgumentException failure) {
                throw new ModelException(block, null, IssueCodes.FAILED_RUN, "case " + block.getName() + " failed: "
                        + failure.getMessage());
            }
        }
        return new ModelResults(file.provenance(), results, file.units());
    }

    /** The model's warnings, but for those about a contact, a motion or a question that a block does not use. */
    public static List<String> warnings(ModelFile file, Declaration block) {
        Set<EObject> used = new HashSet<>();
        collect(block, used);
        List<ITextRegion> unused = file.model().getDeclarations().stream()
                .filter(other -> !(other instanceof Body) && !used.contains(other))
                .map(other -> NodeModelUtils.getNode(other).getTextRegion()).toList();
        return file.problems().stream().filter(problem -> unused.stream().noneMatch(r -> r.contains(problem.offset())))
                .map(Problem::message).toList();
    }

    private static void collect(EObject element, Set<EObject> used) {
        if (used.add(element)) {
            element.eContents().forEach(part -> collect(part, used));
            element.eCrossReferences().forEach(other -> collect(other, used));
        }
    }

    /** An earthquake's name, and where it comes from. */
    public static String describe(ModelFile file, EarthquakeBlock block) {
        return block.getName() + " (" + file.generator().motion(block).description() + ")";
    }
}
