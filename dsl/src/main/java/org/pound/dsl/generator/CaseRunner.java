package org.pound.dsl.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.pound.dsl.Release;
import org.pound.dsl.model.Body;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.source.ModelFile;
import org.pound.dsl.source.Problem;
import org.pound.dsl.validation.IssueCodes;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.AnalysisException;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Solver;
import org.pound.results.files.Provenance;
import org.pound.results.run.CaseResult;
import org.pound.results.run.ModelResults;

/** Runs the cases of a model that has no errors. The command line and the workbench both run through here. */
public final class CaseRunner {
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
                RunResult result = solver.run(analysis, histories,
                        share -> progress.proceed((done + share) / cases.size()));
                results.add(CaseResult.of(block.getName(), earthquake(file, block), analysis, result,
                        warnings(file, block)));
            } catch (AnalysisException | IllegalArgumentException failure) {
                throw new ModelException(block, null, IssueCodes.FAILED_RUN, "case " + block.getName() + " failed: "
                        + failure.getMessage());
            }
        }
        return new ModelResults(provenance(file), results);
    }

    /** Pound's version, and the digests of the model and of every file that it names. */
    public static Provenance provenance(ModelFile file) {
        List<Provenance.Source> sources = new ArrayList<>();
        sources.add(new Provenance.Source(file.path().getFileName().toString(), file.sha256()));
        file.generator().inputFiles().forEach(input -> sources.add(new Provenance.Source(input.written(),
                input.sha256())));
        return new Provenance(Release.version(), sources);
    }

    /** The model's warnings, but for those about a contact, an earthquake or a case that this case does not use. */
    public static List<String> warnings(ModelFile file, CaseBlock block) {
        List<ITextRegion> unused = file.model().getDeclarations().stream().filter(other -> !(other instanceof Body)
                && other != block && other != block.getContact() && other != block.getEarthquake())
                .map(other -> NodeModelUtils.getNode(other).getTextRegion()).toList();
        return file.problems().stream().filter(problem -> unused.stream().noneMatch(r -> r.contains(problem.offset())))
                .map(Problem::message).toList();
    }

    private static String earthquake(ModelFile file, CaseBlock block) {
        return block.getEarthquake() == null ? "" : block.getEarthquake().getName() + " ("
                + file.generator().motion(block.getEarthquake()).description() + ")";
    }
}
