package org.pound.cli;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pound.dsl.source.Spelling;
import org.pound.dsl.units.Dimension;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.FreeImpact;
import org.pound.engine.contact.Law;
import org.pound.engine.motion.text.Figures;
import org.pound.results.files.Json;
import org.pound.results.sheet.Answer;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "impact", description = "Follows one free impact under a force law.", footer = {"",
    "Example: pound impact --law kelvin_voigt --stiffness '100 MN/m' --restitution 0.6 --mass '60 t' --velocity '0.5 "
            + "m/s'"})
final class ImpactCommand extends Subcommand {
    @Option(names = "--law", required = true, paramLabel = "L", description = "The force law.")
    private String lawName;

    @Option(names = "--stiffness", required = true, paramLabel = "K", description = "Such as '100 MN/m'.")
    private String stiffness;

    @Option(names = "--restitution", paramLabel = "E", description = "The restitution asked for.")
    private Optional<Double> restitution = Optional.empty();

    @Option(names = "--calibrated", description = "Solve for the damping that delivers that restitution.")
    private boolean calibrated;

    @Option(names = "--mass", required = true, paramLabel = "M", description = "The effective mass, such as '60 t'.")
    private String mass;

    @Option(names = "--velocity", required = true, paramLabel = "V", description = "Such as '0.5 m/s'.")
    private String velocity;

    @Option(names = "--json", description = "Print one JSON object, in SI.")
    private boolean json;

    @Override
    public Integer call() {
        Law law = Law.named(lawName).orElseThrow(() -> wrongCall("there is no law " + lawName + "; "
                + Spelling.advice(lawName, Stream.of(Law.values()).map(Law::keyword).toList())));
        if (law.hasRestitution() && restitution.isEmpty()) {
            throw wrongCall("law " + lawName + " needs --restitution");
        }
        try {
            Contact contact = new Contact(law, OptionalDouble.of(Dimension.ofStiffness(law).parse(stiffness)),
                    restitution.orElse(1.0), calibrated, 0);
            FreeImpact impact = FreeImpact.of(contact, Dimension.MASS.parse(mass), Dimension.VELOCITY.parse(velocity));
            Table facts = Table.facts("").row("Peak force (kN)", impact.peakForce() / 1e3)
                    .row("Peak indentation (mm)", impact.peakIndentation() * 1e3)
                    .row("Duration (ms)", impact.duration() * 1e3).build();
            print(new Answer(new Sheet("Law " + lawName, Sheet.Tone.NEUTRAL, "Rebounds at "
                    + Figures.of(impact.restitution(), 3), List.of(facts))
                    .with(Block.warnings(contact.warning().stream().toList())),
                    Json.document("restitution", impact.restitution(), "peak_force_N", impact.peakForce(),
                            "peak_indentation_m", impact.peakIndentation(), "duration_s", impact.duration())), json);
        } catch (IllegalArgumentException refusal) {
            throw new BadInput("pound", refusal.getMessage());
        }
        return Pound.DONE;
    }
}
