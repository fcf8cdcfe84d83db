package org.pound.dsl.answers;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.generator.ModelException;
import org.pound.dsl.git.Commits;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.EstimateBlock;
import org.pound.dsl.model.ImpactBlock;
import org.pound.dsl.model.RiskBlock;
import org.pound.dsl.model.SeparationBlock;
import org.pound.dsl.model.SpectrumBlock;
import org.pound.dsl.model.StudyBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.units.Quantities;
import org.pound.engine.assessment.ImpactBench;
import org.pound.engine.assessment.SeparationRule;
import org.pound.engine.contact.Contact;
import org.pound.engine.solver.AnalysisException;
import org.pound.engine.solver.Progress;
import org.pound.results.answers.BenchAnswer;
import org.pound.results.answers.GapAnswer;
import org.pound.results.motion.MotionSheets;
import org.pound.results.sheet.Answer;
import org.pound.results.study.StudyFolder;
import org.pound.results.study.StudyName;

/** The way in to every answer but a run's, which is {@link CaseRunner}, and the report, which is {@link Reports}. */
public final class Answers {
    private Answers() {
    }

    /** The answer to any question but a case or a study, or the spectra of a spectrum, an earthquake or a suite. */
    public static Answer answer(ModelFile file, Declaration block, Progress progress) {
        if (block instanceof SeparationBlock) {
            return gap(file, block, List.of(), progress).answer();
        }
        if (block instanceof RiskBlock risk) {
            return new RiskRunner(file, risk).answer(progress);
        }
        if (block instanceof EstimateBlock) {
            return estimate(file, block, progress);
        }
        return block instanceof ImpactBlock impact ? impact(file, impact)
                : spectra(file, List.of(block), List.of(), MotionSheets.USUAL_PERIODS);
    }

    /** The model's blocks of a kind; with none, its cases that have an earthquake, to which the same can be put. */
    public static List<Declaration> subjects(ModelFile file, Class<? extends Declaration> kind) {
        List<Declaration> own = List.copyOf(Declarations.of(file.model(), kind));
        // The required gap does not depend on the contact, so cases that differ in nothing else are one subject.
        Set<Object> seen = new HashSet<>();
        return !own.isEmpty() ? own : Declarations.of(file.model(), CaseBlock.class).stream()
                .filter(block -> block.getEarthquake() != null && (kind != SeparationBlock.class
                        || seen.add(List.of(file.generator().analysis(block).withContact(Optional.empty()),
                                block.getDirection() == null))))
                .map(Declaration.class::cast).toList();
    }

    /** The required gap for a separation or a case. Rules given here replace those that the model names. */
    public static GapAnswer gap(ModelFile file, Declaration block, List<SeparationRule> rules, Progress progress) {
        return gap(file, block, rules, false, progress);
    }

    /** The same, and if asked with every code's rule worked out beside those that decide. */
    public static GapAnswer gap(ModelFile file, Declaration block, List<SeparationRule> rules, boolean everyRule,
            Progress progress) {
        return guarded(block, () -> Separations.answer(file, block, rules, everyRule, progress));
    }

    /** Tran and Kasai's estimate for an estimate block or a case. */
    public static Answer estimate(ModelFile file, Declaration block, Progress progress) {
        return guarded(block, () -> Estimates.answer(file, block, progress));
    }

    public static Answer impact(ModelFile file, ImpactBlock block) {
        return guarded(block, () -> {
            double mass = Quantities.si(block.getMass());
            double speed = Quantities.si(block.getVelocity(), 0);
            ImpactBench bench = block.getDrop() != null ? ImpactBench.dropped(mass, Quantities.si(block.getDrop()))
                    : block.getPendulum() != null ? ImpactBench.pendulum(mass, speed,
                    Quantities.si(block.getPendulum()))
                    : ImpactBench.free(mass, speed);
            Map<String, Contact> contacts = new LinkedHashMap<>();
            block.getContacts().forEach(contact -> contacts.put(contact.getName(), file.generator().contact(contact)));
            return BenchAnswer.of(block.getName(), bench, contacts, Quantities.optional(block.getPeakForce()),
                    file.generator().measured(block), file.units());
        });
    }

    /** The spectra of some spectra, earthquakes and suites. With no damping given, it is the first target's, or 5 %. */
    public static Answer spectra(ModelFile file, List<Declaration> blocks, List<Double> dampings,
            List<Double> periods) {
        return guarded(blocks.get(0), () -> ModelSpectra.answer(file, blocks, dampings, periods));
    }

    /** The model's design spectra, to set a record against. */
    public static List<MotionSheets.Named> designSpectra(ModelFile file) {
        return Declarations.of(file.model(), SpectrumBlock.class).stream()
                .map(block -> new MotionSheets.Named(block.getName(), file.generator().spectrum(block))).toList();
    }

    /** A study, ready to be run into a folder. */
    public static StudyFolder study(ModelFile file, StudyBlock block, Path folder) {
        List<String> studies = Declarations.of(file.model(), StudyBlock.class).stream().map(StudyBlock::getName)
                .toList();
        return new StudyFolder(folder, StudyName.among(block.getName(), studies), file.generator().study(block),
                Commits.provenance(file), CaseRunner.warnings(file, block), file.units());
    }

    /** Lays the engine's refusal or failure at a block's door. */
    static <T> T guarded(Declaration block, Supplier<T> work) {
        try {
            return work.get();
        } catch (AnalysisException | IllegalArgumentException failure) {
            // A parallel stream hands on a copy of the exception, whose message is in its cause.
            Throwable own = failure.getMessage() == null || failure.getCause() instanceof IllegalArgumentException
                    && failure.getMessage().equals(failure.getCause().toString()) ? failure.getCause() : failure;
            throw new ModelException(block, null, IssueCodes.FAILED_RUN, Declarations.describe(block)
                    + " has no answer: "
                    + own.getMessage());
        }
    }
}
