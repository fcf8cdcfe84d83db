package org.pound.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pound.dsl.answers.Answers;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.ImpactBlock;
import org.pound.dsl.source.Spelling;
import org.pound.dsl.units.Dimension;
import org.pound.engine.assessment.ImpactBench;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
import org.pound.engine.contact.Loss;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;
import org.pound.results.answers.BenchAnswer;
import org.pound.results.answers.MeasuredForce;
import org.pound.results.files.Json;
import org.pound.results.sheet.Answer;
import org.pound.results.sheet.Units;
import org.pound.results.sheet.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "impact", description = "Sets contact laws side by side in one impact, given by options or by a "
        + "model's "
        + "impact blocks.", footer = {"", "Examples:",
    "  pound impact --law kelvin_voigt --restitution 0.6 --mass \"60 t\" --velocity \"0.5 m/s\"",
    "  pound impact examples/impact-bench.pound --out bench"})
final class ImpactCommand extends AnswerCommand {
    @Parameters(paramLabel = "MODEL", arity = "0..1", description = "A .pound file, instead of the options of an "
            + "impact.")
    private Optional<Path> model = Optional.empty();

    @Option(names = "--impact", paramLabel = "NAME", description = "Answer this impact of the model. May be repeated.")
    private List<String> impacts = new ArrayList<>();

    @Option(names = "--curves", description = "Instead of an impact, give each law's damping against the restitution.")
    private boolean curves;

    @Option(names = "--law", paramLabel = "L", split = ",", description = "One law, several, or 'all'.")
    private List<String> lawNames = new ArrayList<>();

    @Option(names = "--stiffness", paramLabel = "K",
            description = "Such as \"100 MN/m\" or \"2e9 N/m^1.5\"; one of each "
            + "for "
            + "laws of both kinds. Without it, Pound chooses.")
    private List<String> stiffnesses = new ArrayList<>();

    @Option(names = "--restitution", paramLabel = "E", description = "The restitution asked for.")
    private Optional<Double> restitution = Optional.empty();

    @Option(names = "--damping", paramLabel = "RATIO", description = "Instead of a restitution, such as \"15 %%\".")
    private Optional<String> damping = Optional.empty();

    @Option(names = "--dashpot", paramLabel = "C", description = "Instead of a restitution, such as \"800 kN*s/m\".")
    private Optional<String> dashpot = Optional.empty();

    @Option(names = "--calibrated", description = "Solve for the damping that delivers that restitution.")
    private boolean calibrated;

    @Option(names = "--mass", paramLabel = "M", description = "The effective mass, such as \"60 t\".")
    private Optional<String> mass = Optional.empty();

    @Option(names = "--velocity", paramLabel = "V", description = "Such as \"0.5 m/s\".")
    private Optional<String> velocity = Optional.empty();

    @Option(names = "--drop", paramLabel = "H", description = "Let the mass fall from this height, such as \"2 in\".")
    private Optional<String> drop = Optional.empty();

    @Option(names = "--pendulum", paramLabel = "LENGTH", description = "Hang the mass as a pendulum, such as \"4 m\".")
    private Optional<String> pendulum = Optional.empty();

    @Option(names = "--peak-force", paramLabel = "F", description = "Fit each stiffness to this, such as \"102.5 kN\".")
    private Optional<String> peakForce = Optional.empty();

    @Option(names = "--measured", paramLabel = "FILE", description = "Give the normalised error against this history.")
    private Optional<Path> measured = Optional.empty();

    @Override
    public Integer call() {
        boolean byOptions = !lawNames.isEmpty() || !stiffnesses.isEmpty() || calibrated
                || Stream.of(restitution, damping, dashpot, mass, velocity, drop, pendulum, peakForce, measured)
                .anyMatch(Optional::isPresent);
        if (Stream.of(byOptions, curves, model.isPresent()).filter(given -> given).count() != 1) {
            throw wrongCall("give one of: --law with --mass and --velocity, a MODEL, or --curves");
        }
        if (model.isPresent()) {
            ModelFile file = load(model.get());
            give("impact", file, "impacts", answering(file, () -> choose(file, ImpactBlock.class, impacts).stream()
                    .map(block -> Answers.impact(file, block)).toList()));
        } else if (curves) {
            give("curves", BenchAnswer.dampingCurves());
        } else {
            give("impact", fromOptions());
        }
        return Pound.DONE;
    }

    private Answer fromOptions() {
        if (lawNames.isEmpty() || mass.isEmpty() || velocity.isPresent() == drop.isPresent()
                || drop.isPresent() && pendulum.isPresent()) {
            throw wrongCall("an impact needs --law, --mass, and either --velocity or --drop; --pendulum goes with "
                    + "--velocity");
        }
        lawNames.stream().flatMap(name -> Law.named(name).stream()).filter(Law::hasBuffer).findFirst()
                .ifPresent(law -> {
                    throw wrongCall("law " + law.keyword() + " needs the figures of its buffer; state it as a "
                            + "contact of a model, name that in an impact block, and give the model to this command");
                });
        List<String> known = Stream.of(Law.values()).filter(law -> !law.hasBuffer()).map(Law::keyword).toList();
        List<Law> laws = (lawNames.equals(List.of("all")) ? known : lawNames).stream().map(name -> Law.named(name)
                .orElseThrow(() -> wrongCall("there is no law " + name + "; " + Spelling.advice(name, known))))
                .toList();
        try {
            Map<String, Contact> contacts = new LinkedHashMap<>();
            laws.forEach(law -> contacts.put(law.keyword(), contact(law, laws.size() == 1)));
            Answer answer = BenchAnswer.of(Words.list(laws.size() > 3 ? List.of(laws.size() + " laws") : lawNames),
                    bench(),
                    contacts, peakForce.stream().mapToDouble(Dimension.FORCE::parse).findAny(),
                    measured.map(ImpactCommand::read), units(Units.SI));
            return new Answer(answer.sheet(), Json.document(answer.json()));
        } catch (IllegalArgumentException refusal) {
            throw new BadInput("pound", refusal.getMessage());
        }
    }

    /** A law alone is refused what it cannot take. One among several takes what it can. */
    private Contact contact(Law law, boolean alone) {
        if (Stream.of(restitution, damping, dashpot).filter(Optional::isPresent).count() > 1) {
            throw wrongCall("give one of --restitution, --damping and --dashpot");
        }
        Optional<Loss> loss = damping.<Loss>map(ratio -> new Loss.Ratio(Dimension.RATIO.parse(ratio)))
                .or(() -> dashpot.map(coefficient -> new Loss.Dashpot(Dimension.DASHPOT.parse(coefficient))));
        if (law.hasRestitution() && restitution.isEmpty() && loss.isEmpty()) {
            throw wrongCall("law " + law.keyword() + " needs --restitution"
                    + (law.hasDashpot() ? " or --damping" : ""));
        }
        Optional<String> stiffness = stiffnesses.stream().filter(each -> each.contains("^1.5") == law.hertzian())
                .findFirst()
                .or(() -> stiffnesses.stream().findFirst()).filter(each -> alone || law.hasStiffness());
        return new Contact(law, stiffness.stream().mapToDouble(Dimension.ofStiffness(law)::parse).findAny(),
                alone || law.hasRestitution() ? restitution.orElse(1.0) : 1, calibrated && (alone || law.hasDamper()),
                0, loss.filter(any -> alone || law.hasRestitution()));
    }

    private ImpactBench bench() {
        double kilograms = Dimension.MASS.parse(mass.orElseThrow());
        if (drop.isPresent()) {
            return ImpactBench.dropped(kilograms, Dimension.LENGTH.parse(drop.get()));
        }
        double speed = Dimension.VELOCITY.parse(velocity.orElseThrow());
        return pendulum.map(length -> ImpactBench.pendulum(kilograms, speed, Dimension.LENGTH.parse(length)))
                .orElseGet(() -> ImpactBench.free(kilograms, speed));
    }

    private static MeasuredForce read(Path file) {
        try {
            return MeasuredForce.read(Lines.bytes(file));
        } catch (TextException fault) {
            throw BadInput.inFile(file, fault);
        }
    }
}
