package org.pound.dsl.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pound.dsl.generator.CaseRunner;
import org.pound.dsl.generator.Generator;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.EarthquakeBlock;
import org.pound.dsl.model.ModelFactory;
import org.pound.dsl.model.MotionSource;
import org.pound.dsl.model.PropertyLineBlock;
import org.pound.dsl.model.SeparationBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.ModelFile;
import org.pound.dsl.source.Places;
import org.pound.dsl.units.Quantities;
import org.pound.engine.assessment.Excitation;
import org.pound.engine.assessment.GapCheck;
import org.pound.engine.assessment.PropertyLine;
import org.pound.engine.assessment.SeparationRule;
import org.pound.engine.assessment.Statistic;
import org.pound.engine.motion.spectrum.Spectrum;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.Solver;
import org.pound.engine.structure.Site;
import org.pound.results.answers.GapAnswer;
import org.pound.results.sheet.Words;

/** Finds the required gap for a separation block, or for a case as if an empty block named it. */
final class Separations {
    private Separations() {
    }

    static GapAnswer answer(ModelFile file, Declaration subject, List<SeparationRule> rules, Progress progress) {
        Generator generator = file.generator();
        SeparationBlock block = subject instanceof SeparationBlock own ? own
                : ModelFactory.eINSTANCE.createSeparationBlock();
        Optional<CaseBlock> base = Optional.ofNullable(subject instanceof CaseBlock own ? own : block.getBase());
        Site site = base.map(generator::analysis).map(Analysis::site).orElseGet(generator::site);
        if (site.buildings().isEmpty()) {
            throw new IllegalArgumentException("the model has no building");
        }
        double direction = Quantities.si(block.getDirection(), Quantities.si(base.map(CaseBlock::getDirection)
                .orElse(null), 0));
        String along = " along " + Figures.of(Math.toDegrees(direction)) + " deg";
        List<PropertyLine> lines = Declarations.of(file.model(), PropertyLineBlock.class).stream()
                .map(generator::propertyLine).toList();
        List<String> warnings = new ArrayList<>(CaseRunner.warnings(file, subject));
        GapCheck check;
        String basis;
        if (block.getSpectrum() != null) {
            String name = block.getSpectrum().getName();
            Spectrum spectrum = generator.spectrum(block.getSpectrum());
            check = GapCheck.of(site, new GapCheck.Design(name, spectrum, direction, block.isTwoComponents()), lines);
            basis = "spectrum " + name + " (" + spectrum.description() + ")"
                    + (block.isTwoComponents() ? " in two directions" : along) + ", by modal combination (CQC)";
            base.filter(own -> !own.getLags().isEmpty()).ifPresent(own -> warnings.add("a spectrum cannot take the "
                    + "time lags of case "
                    + own.getName() + ", which can widen the gap needed; use records"));
        } else {
            MotionSource source = block.getRecords() != null ? block.getRecords() : base.map(CaseBlock::getEarthquake)
                    .orElseThrow(() -> new IllegalArgumentException("it has no earthquake"));
            List<Excitation> records = generator.excitations(source, base).stream()
                    .map(record -> new Excitation(record.name(), record.shaking().withDirection(direction))).toList();
            check = GapCheck.of(new Solver(), base.map(generator::analysis)
                    .orElseGet(() -> Analysis.of(site, records.get(0).shaking(), Optional.empty())), records, lines,
                    progress);
            basis = (source instanceof EarthquakeBlock earthquake ? CaseRunner.describe(file, earthquake)
                    : "the " + Words.count(records.size(), "record") + " of suite " + source.getName())
                    + base.map(Separations::strength).orElse("") + along;
        }
        List<SeparationRule> binding = !rules.isEmpty() ? rules : block.getRules().isEmpty()
                ? List.of(SeparationRule.CLOSURE)
                : block.getRules().stream().map(rule -> SeparationRule.named(rule).orElseThrow()).toList();
        return new GapAnswer(subject.getName(), basis, check, block.getStatistic() == null ? Statistic.MAXIMUM
                : Statistic.valueOf(block.getStatistic().toUpperCase(Locale.ROOT)), binding, warnings);
    }

    private static String strength(CaseBlock base) {
        return (base.getPga() != null ? ", scaled to a peak of " + Places.text(base.getPga()) + ","
                : base.getScale() != null ? ", scaled by " + Places.text(base.getScale()) + "," : "")
                + (base.getDuration() != null ? " for " + Places.text(base.getDuration()) : "");
    }
}
