package org.pound.dsl.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.generator.Designs;
import org.pound.dsl.generator.Generator;
import org.pound.dsl.generator.Guesses;
import org.pound.dsl.generator.Spectra;
import org.pound.dsl.model.Angle;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.EarthquakeBlock;
import org.pound.dsl.model.ModelFactory;
import org.pound.dsl.model.MotionSource;
import org.pound.dsl.model.PropertyLineBlock;
import org.pound.dsl.model.SeedRange;
import org.pound.dsl.model.SeparationBlock;
import org.pound.dsl.model.SpectrumBlock;
import org.pound.dsl.model.SpectrumTarget;
import org.pound.dsl.model.SuiteBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.Places;
import org.pound.dsl.units.Quantities;
import org.pound.engine.assessment.Doubt;
import org.pound.engine.assessment.Excitation;
import org.pound.engine.assessment.GapQuestion;
import org.pound.engine.assessment.SeismicAction;
import org.pound.engine.assessment.SeparationRule;
import org.pound.engine.assessment.Statistic;
import org.pound.engine.motion.spectrum.Spectrum;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Integrator;
import org.pound.engine.solver.Progress;
import org.pound.engine.structure.Site;
import org.pound.results.answers.GapAnswer;
import org.pound.results.sheet.Words;

/**
 * Puts the question of a separation block to the engine, or that of a case as if an empty block named it. Whatever
 * the two state is handed on, or said to be replaced, or keeps the answer from passing.
 */
final class Separations {
    private final ModelFile file;
    private final Generator generator;
    private final SeparationBlock block;
    private final Optional<CaseBlock> base;
    private final List<String> replaced = new ArrayList<>();
    private final List<Doubt> unused = new ArrayList<>();
    private final List<String> warnings;
    private String basis = "";

    private Separations(ModelFile file, Declaration subject) {
        this.file = file;
        generator = file.generator();
        block = subject instanceof SeparationBlock own ? own : ModelFactory.eINSTANCE.createSeparationBlock();
        base = Optional.ofNullable(subject instanceof CaseBlock own ? own : block.getBase());
        warnings = new ArrayList<>(CaseRunner.warnings(file, subject));
    }

    static GapAnswer answer(ModelFile file, Declaration subject, List<SeparationRule> rules, boolean everyRule,
            Progress progress) {
        Separations reading = new Separations(file, subject);
        GapQuestion question = reading.question(rules);
        return new GapAnswer(subject.getName(), reading.basis, (everyRule ? question.withEveryRule() : question)
                .answer(progress), reading.replaced, reading.warnings, file.units());
    }

    private GapQuestion question(List<SeparationRule> instead) {
        Site site = base.map(generator::analysis).map(Analysis::site).orElseGet(generator::site);
        List<SeparationRule> rules = !instead.isEmpty() ? instead
                : block.getRules().isEmpty() ? List.of(SeparationRule.CLOSURE) : rules(block.getRules());
        Declarations.of(file.model(), BuildingBlock.class).stream()
                .filter(building -> !building.getDisplacements().isEmpty() && !strength().isEmpty())
                .forEach(building -> unused.add(new Doubt("the case's scale or pga cannot act on the stated "
                        + "displacement of " + building.getName(), "put it in the spectrum or the records, and state "
                        + "the displacement under that earthquake")));
        Guesses.in(file.model()).ifPresent(unused::add);
        GapQuestion question = new GapQuestion(site, action()).withRules(rules).withDoubts(unused)
                .withCompared(rules(block.getCompared())).withData(Designs.of(file.model()))
                .withLines(Declarations.of(file.model(), PropertyLineBlock.class).stream().map(generator::propertyLine)
                        .toList())
                .withMargin(Quantities.value(block.getFactor(), 1), Quantities.si(block.getAllowance(), 0));
        if (block.getStatistic() != null) {
            question = question.withStatistic(Statistic.valueOf(block.getStatistic().toUpperCase(Locale.ROOT)));
        }
        question = block.getZone() == null ? question : question.withZone(block.getZone().getValue());
        question = block.getIntensity() == null ? question : question.withIntensity(block.getIntensity().getValue());
        if (block.getDirection() != null) {
            replace(CaseBlock::getDirection, "direction");
        }
        base.ifPresent(own -> own.getContacts().forEach(setting -> replaced.add("The case's contact "
                + setting.getContact().getName() + (setting.getFirst() == null ? ""
                        : " between " + setting.getFirst().getName() + " and " + setting.getSecond().getName())
                + " plays no part, since a joint is sized so that nothing touches.")));
        Optional<Angle> direction = Optional.ofNullable(block.getDirection())
                .or(() -> base.map(CaseBlock::getDirection));
        return direction.isPresent() ? question.withDirection(Quantities.si(direction.get())) : question;
    }

    private static List<SeparationRule> rules(List<String> keywords) {
        return keywords.stream().map(keyword -> SeparationRule.named(keyword).orElseThrow()).toList();
    }

    private void replace(Function<CaseBlock, Object> property, String word) {
        base.map(property).ifPresent(any -> replaced.add("The separation replaces the case's " + word + "."));
    }

    private void replaceEarthquake() {
        base.map(CaseBlock::getEarthquake).ifPresent(own -> replace(CaseBlock::getEarthquake, "earthquake "
                + own.getName()));
    }

    private SeismicAction action() {
        if (block.getSpectrum() != null) {
            return design();
        }
        Optional<MotionSource> source = Optional.ofNullable(block.getRecords())
                .or(() -> base.map(CaseBlock::getEarthquake));
        if (source.isPresent()) {
            return records(source.get());
        }
        if (block.eContainer() == null) {
            throw new IllegalArgumentException("it has no earthquake");
        }
        withNoHistory("with no records the answer");
        if (block.getDirection() != null) {
            replaced.add("Nothing shakes the site, so the direction has no part.");
        }
        return new SeismicAction.None();
    }

    private SeismicAction design() {
        String name = block.getSpectrum().getName();
        Spectrum spectrum = generator.spectrum(block.getSpectrum());
        OptionalDouble scale = Spectra.factor(spectrum, base);
        if (scale.isEmpty()) {
            unused.add(new Doubt("spectrum " + name + " has no value at a period of zero, so it cannot be scaled to "
                    + "the case's pga", "add one, such as 'at 0 s acceleration 0.3 g'"));
        }
        basis = "spectrum " + name + " (" + spectrum.description() + ")" + (scale.isEmpty() ? "" : strength())
                + ", by modal combination (CQC)" + (block.isTwoComponents() ? ", with two components combined by SRSS "
                        + "unless a code has its own way" : "");
        replaceEarthquake();
        withNoHistory("a spectrum");
        return new SeismicAction.Design(name, spectrum, scale.orElse(1), block.isTwoComponents());
    }

    /** Accounts for what only a time history can take. */
    private void withNoHistory(String what) {
        replace(CaseBlock::getDuration, "time history, and so its duration");
        replace(CaseBlock::getIntegrator, "time history, and so its integrator");
        if (block.getStatistic() != null) {
            replaced.add("There is no suite for the statistic to stand for.");
        }
        base.ifPresent(own -> {
            if (own.getLags().stream().anyMatch(lag -> Quantities.si(lag.getDelay()) > 0)) {
                unused.add(new Doubt(what + " cannot take the time lags of case " + own.getName()
                        + ", which can widen the gap needed", "use 'records', or remove the 'lag'"));
            }
            if (!own.getInitials().isEmpty()) {
                unused.add(new Doubt(what + " cannot take the initial state of case " + own.getName(),
                        "use 'records', or remove 'initial'"));
            }
        });
    }

    private SeismicAction records(MotionSource source) {
        List<Excitation> records = generator.excitations(source, base);
        Optional<Analysis> analysis = base.map(generator::analysis);
        OptionalDouble duration = analysis.map(Analysis::duration).orElse(OptionalDouble.empty());
        basis = (source instanceof EarthquakeBlock earthquake ? CaseRunner.describe(file, earthquake)
                : "the " + Words.count(records.size(), "record") + " of suite " + source.getName()) + strength()
                + base.map(CaseBlock::getDuration).map(time -> ", for " + Places.text(time)).orElse("");
        if (base.map(CaseBlock::getEarthquake).filter(own -> own != source).isPresent()) {
            replaceEarthquake();
        }
        if (block.getStatistic() != null && records.size() == 1) {
            replaced.add("There is no suite for the statistic to stand for.");
        }
        if (duration.isPresent() && records.stream()
                .anyMatch(record -> record.shaking().duration() > duration.getAsDouble() * (1 + 1e-9))) {
            warnings.add("the case's duration ends before the ground has stopped, so a later peak is missed; remove "
                    + "it to follow the whole motion");
        }
        List<SpectrumBlock> targets = block.getTarget() != null ? List.of(block.getTarget())
                : targets(source).distinct().toList();
        if (block.getTarget() != null) {
            replaced.add("A code's rule holds the records to the target " + block.getTarget().getName()
                    + "; no other rule does.");
        }
        return new SeismicAction.Records(records, duration, analysis.map(Analysis::integrator)
                .orElse(Integrator.AUTOMATIC), analysis.map(Analysis::initialStates).orElse(List.of()),
                targets.stream().map(generator::spectrum).toList());
    }

    /** The spectra that a source is scaled or matched to. A suite's own scaling comes last, and so counts alone. */
    private static Stream<SpectrumBlock> targets(MotionSource source) {
        if (source.getTarget() != null) {
            return Stream.of(source.getTarget().getSpectrum());
        }
        if (source instanceof SuiteBlock suite) {
            return Stream.concat(suite.getEarthquakes().stream(), suite.getSeeds().stream()
                    .map(SeedRange::getEarthquake)).flatMap(Separations::targets);
        }
        return Stream.ofNullable(((EarthquakeBlock) source).getMatched()).map(SpectrumTarget::getSpectrum);
    }

    private String strength() {
        return base.map(own -> own.getPga() != null ? ", scaled to a peak of " + Places.text(own.getPga())
                : own.getScale() != null ? ", scaled by " + Places.text(own.getScale()) : "").orElse("");
    }
}
