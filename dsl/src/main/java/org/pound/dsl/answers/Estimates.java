package org.pound.dsl.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.generator.Generator;
import org.pound.dsl.generator.Spectra;
import org.pound.dsl.generator.WalledSites;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.EstimateBlock;
import org.pound.dsl.model.ModelFactory;
import org.pound.dsl.units.Quantities;
import org.pound.engine.assessment.SteadyResponse;
import org.pound.engine.assessment.WalledOscillator;
import org.pound.engine.assessment.WalledSite;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.spectrum.ResponseSpectrum;
import org.pound.engine.motion.spectrum.ScaledSpectrum;
import org.pound.engine.motion.spectrum.Spectrum;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Shaking;
import org.pound.engine.solver.Solver;
import org.pound.results.answers.EstimateAnswer;
import org.pound.results.sheet.Answer;

/** Finds Tran and Kasai's estimate for an estimate block, or for a case as if an empty block named it. */
public final class Estimates {
    private Estimates() {
    }

    static Answer answer(ModelFile file, Declaration subject, Progress progress) {
        Generator generator = file.generator();
        EstimateBlock block = subject instanceof EstimateBlock own ? own : ModelFactory.eINSTANCE.createEstimateBlock();
        WalledSite site = WalledSites.site(generator, subject);
        double alpha = Quantities.value(block.getAlpha(), WalledOscillator.USUAL_ALPHA);
        List<String> warnings = new ArrayList<>(CaseRunner.warnings(file, subject));
        Optional<CaseBlock> base = WalledSites.base(subject).filter(own -> own.getEarthquake() != null);
        boolean harmonic = block.getSpectrum() == null && base.filter(own -> own.getEarthquake().isHarmonic())
                .isPresent();
        Optional<EstimateAnswer.History> computed = base.map(own -> WalledSites.analysis(generator, subject))
                .map(analysis -> {
                    RunResult run = new Solver().run(analysis, true, progress);
                    run.warnings().stream().filter(warning -> !warnings.contains(warning))
                            .map(warning -> "in the time history, " + warning).toList().forEach(warnings::add);
                    if (!harmonic) {
                        return new EstimateAnswer.History(site.peaks(run, 0), run.impacts());
                    }
                    SteadyResponse.doubt(analysis, run, Quantities.si(base.get().getEarthquake().getPeriod()))
                            .ifPresent(doubt -> warnings.add("in the time history, " + doubt));
                    return new EstimateAnswer.History(site.peaks(run, SteadyResponse.start(analysis),
                            SteadyResponse.end(analysis)), run.impacts());
                });
        String basis;
        Function<WalledOscillator, WalledOscillator.Estimate> method;
        if (block.getSpectrum() != null) {
            Spectrum stated = generator.spectrum(block.getSpectrum());
            double factor = Math.abs(Math.cos(Quantities.si(base.map(CaseBlock::getDirection).orElse(null), 0)))
                    * Spectra.factor(stated, base).orElseThrow(() -> new IllegalArgumentException("its spectrum has no "
                            + "value at a period of zero, so it cannot be scaled to the case's pga; add one"));
            Spectrum spectrum = new ScaledSpectrum(stated, factor);
            basis = "spectrum " + block.getSpectrum().getName() + (factor == 1 ? "" : " times "
                    + Figures.of(factor, 4) + " for the case's strength along x") + ", alpha " + Figures.of(alpha)
                    + (computed.isPresent() ? "; the time history is that of case " + base.get().getName()
                            + ", under earthquake " + base.get().getEarthquake().getName() : "");
            method = oscillator -> oscillator.under(spectrum, alpha);
        } else {
            CaseBlock own = base.orElseThrow(() -> new IllegalArgumentException("it has no earthquake"));
            Accelerogram motion = alongX(generator.analysis(own).shaking().orElseThrow());
            String source = CaseRunner.describe(file, own.getEarthquake());
            basis = harmonic ? source + ", in the steady state" : "the spectrum of " + source + ", alpha "
                    + Figures.of(alpha);
            method = harmonic ? oscillator -> oscillator.underHarmonic(motion.peak(), Quantities.si(own.getEarthquake()
                    .getPeriod()))
                    : oscillator -> oscillator.under(new ResponseSpectrum(motion), alpha);
        }
        WalledSites.base(subject).map(Estimates::leftOut).ifPresent(warnings::addAll);
        return EstimateAnswer.of(subject.getName(), basis, site, method, computed, warnings, file.units());
    }

    /** What a case states for its time history, and the method has no place for. */
    private static List<String> leftOut(CaseBlock base) {
        return Stream.of(base.getLags().isEmpty() ? "" : "lag", base.getInitials().isEmpty() ? "" : "initial state",
                base.getDuration() == null ? "" : "duration", base.getIntegrator() == null ? "" : "integrator")
                .filter(word -> !word.isEmpty()).map(word -> "the estimate leaves out the " + word + " of case "
                        + base.getName() + ", which only a time history takes").toList();
    }

    /** The part of the shaking that moves a planar building. */
    private static Accelerogram alongX(Shaking shaking) {
        Point unit = Point.direction(shaking.direction()).times(shaking.scale());
        double[] samples = shaking.first().scaled(unit.x()).samples();
        shaking.second().ifPresent(second -> Arrays.setAll(samples, i -> samples[i] - unit.y() * second.sample(i)));
        return new Accelerogram(shaking.first().step(), samples);
    }
}
