package org.pound.results.answers;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.assessment.EquivalentLoop;
import org.pound.engine.assessment.ImpactBench;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.FreeImpact;
import org.pound.engine.contact.ImpactTrace;
import org.pound.engine.contact.Law;
import org.pound.engine.motion.text.Figures;
import org.pound.results.files.Json;
import org.pound.results.sheet.Answer;
import org.pound.results.sheet.Axis;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Series;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Units;
import org.pound.results.sheet.Words;

/** Contact laws side by side in one impact. */
public final class BenchAnswer {
    private static final double[] TABULATED = IntStream.rangeClosed(1, 9).mapToDouble(i -> i / 10.0).toArray();
    private static final double[] PLOTTED = IntStream.rangeClosed(2, 19).mapToDouble(i -> i / 20.0).toArray();

    private BenchAnswer() {
    }

    /** The restitution that is asked is NaN where the damping is stated instead. */
    private record Trial(String name, Contact contact, FreeImpact impact, double stiffness, double damping,
            double asked, double error, Optional<EquivalentLoop> ellipse) {
        boolean loses() {
            return contact.law() == Law.CRUSHING ? impact.restitution() < 1 - 1e-9
                    : contact.statesDamping() ? damping > 0 : asked < 1;
        }

        Optional<EquivalentLoop> loop() {
            return ellipse.filter(any -> loses());
        }
    }

    /**
     * Strikes the bench with each contact. With a single one, its figures also stand at the top of the JSON.
     *
     * @param peakForce if present, each force law's stiffness is fitted to it
     */
    public static Answer of(String name, ImpactBench bench, Map<String, Contact> contacts, OptionalDouble peakForce,
            Optional<MeasuredForce> measured, Units units) {
        List<Trial> trials = new ArrayList<>();
        contacts.forEach((label, stated) -> {
            boolean fit = peakForce.isPresent() && (stated.law().hasStiffness() || contacts.size() == 1);
            Contact contact = fit ? bench.fitted(stated, peakForce.getAsDouble()) : stated;
            FreeImpact impact = bench.strike(contact);
            trials.add(new Trial(label, contact, impact,
                    contact.law().hasStiffness() ? contact.stiffnessFor(bench.mass()) : Double.NaN,
                    contact.damping(bench.mass(), bench.speed()),
                    contact.statesDamping() ? Double.NaN : contact.restitutionAt(bench.speed()),
                    measured.map(each -> each.errorOf(impact.trace())).orElse(Double.NaN),
                    EquivalentLoop.of(impact, bench.mass())));
        });
        List<String> warnings = trials.stream().flatMap(trial -> trial.contact().warning().stream()).distinct()
                .toList();
        List<Block> blocks = new ArrayList<>(Block.warnings(warnings));
        blocks.add(laws(trials, peakForce.isPresent(), units));
        blocks.add(outcomes(trials, measured.isPresent()));
        Map<String, EquivalentLoop> loops = new LinkedHashMap<>();
        trials.forEach(trial -> trial.loop().ifPresent(loop -> loops.put(trial.name(), loop)));
        blocks.addAll(BenchEllipses.table(loops));
        blocks.addAll(charts(trials, measured));
        trials.forEach(trial -> trial.loop().ifPresent(loop -> blocks.add(BenchEllipses.chart(trial.name(), loop,
                trial.impact().trace()))));
        JsonObject json = Json.object("name", name, "mass_kg", bench.mass(), "velocity_m_s", bench.speed());
        return new Answer(new Sheet("Impact: " + name, Sheet.Tone.NEUTRAL, verdict(bench, trials, units), blocks,
                units),
                Json.with(trials.size() == 1 ? with(json, trials.get(0)) : json,
                        "laws", Json.array(trials, trial -> with(Json.object("name", trial.name()), trial)),
                        "warnings", warnings));
    }

    private static String verdict(ImpactBench bench, List<Trial> trials, Units units) {
        Function<List<String>, String> range = ends -> ends.get(0).equals(ends.get(1)) ? ends.get(0)
                : ends.get(0) + " to " + ends.get(1);
        DoubleSummaryStatistics rebound = trials.stream().mapToDouble(trial -> trial.impact().restitution())
                .summaryStatistics();
        DoubleSummaryStatistics force = trials.stream().mapToDouble(trial -> trial.impact().peakForce())
                .filter(Double::isFinite).summaryStatistics();
        String mass = bench.mass() >= 1000 ? units.of(bench.mass() / 1000, "t", 4) : units.of(bench.mass(), "kg", 4);
        return mass + " at " + units.of(bench.speed(), "m/s", 3) + " rebounds with a restitution of "
                + range.apply(List.of(Figures.of(rebound.getMin(), 3), Figures.of(rebound.getMax(), 3)))
                + (force.getCount() == 0 ? "." : ", and the force peaks at "
                        + range.apply(List.of(units.force(force.getMin()), units.force(force.getMax()))) + ".")
                + trials.stream().filter(trial -> trial.error() >= 0).min(Comparator.comparingDouble(Trial::error))
                        .map(best -> " Closest to the measured force is " + best.name() + ", with an error of "
                                + Words.percent(best.error()) + ".").orElse("");
    }

    private static Table laws(List<Trial> trials, boolean fitted, Units units) {
        Table.Builder table = Table.of("Laws", "Contact", fitted ? "Fitted stiffness" : "Stiffness", "Damping (ratio)",
                "Restitution (asked)", "Restitution (delivered)");
        for (Trial trial : trials) {
            Contact contact = trial.contact();
            table.row(trial.name(), contact.law().hasStiffness() ? units.stiffness(contact.law(), trial.stiffness())
                    + (contact.stiffness().isEmpty() ? " (chosen)" : "") : Cell.NONE,
                    contact.law().hasDamper() ? Cell.fixed(trial.damping(), 4) : Cell.NONE,
                    contact.law().hasRestitution() ? Cell.fixed(trial.asked(), 3) : Cell.NONE,
                    Cell.fixed(trial.impact().restitution(), 3).alarmingIf(contact.warning().isPresent()));
        }
        return table.build();
    }

    private static Table outcomes(List<Trial> trials, boolean measured) {
        double force = trials.stream().mapToDouble(trial -> trial.impact().peakForce()).filter(Double::isFinite).max()
                .orElse(0);
        double energy = trials.stream().mapToDouble(trial -> trial.impact().energyLost()).max().orElse(0);
        String forceUnit = " (" + Words.prefix(force) + "N)";
        List<String> headings = List.of("Contact", "Peak force" + forceUnit, "Pull" + forceUnit, "Indentation (mm)",
                "Duration (ms)", "Energy lost (" + Words.prefix(energy) + "J)", "Error (%)");
        int width = headings.size() - (measured ? 0 : 1);
        Table.Builder table = new Table.Builder("Outcomes", headings.subList(0, width));
        for (Trial trial : trials) {
            FreeImpact impact = trial.impact();
            table.row(Arrays.copyOf(new Object[] {trial.name(), impact.peakForce() / Words.prefixFactor(force),
                -impact.leastForce() / Words.prefixFactor(force), 1000 * impact.peakIndentation(), 1000
                * impact.duration(),
                trial.loses() ? impact.energyLost() / Words.prefixFactor(energy) : 0,
                Cell.fixed(100 * trial.error(), 1)}, width));
        }
        return table.build();
    }

    private static List<Chart> charts(List<Trial> trials, Optional<MeasuredForce> measured) {
        List<Series> histories = new ArrayList<>();
        List<Series> loops = new ArrayList<>();
        for (Trial trial : trials.stream().filter(each -> each.contact().law().hasStiffness()).toList()) {
            ImpactTrace trace = trial.impact().trace();
            histories.add(new Series(trial.name(), Series.Style.LINE, trace.times(), trace.forces()).times(1e3, 1));
            loops.add(new Series(trial.name(), Series.Style.LINE, trace.indentations(), trace.forces()).times(1e3, 1));
        }
        measured.ifPresent(each -> histories.add(each.history().times(1e3, 1)));
        return loops.isEmpty() ? List.of() : List.of(
                Chart.prefixed("Force history", Axis.of("Time since first touch", "ms"), "Force", "N", histories),
                Chart.prefixed("Hysteresis loops", Axis.of("Indentation", "mm"), "Force", "N", loops));
    }

    private static JsonObject with(JsonObject json, Trial trial) {
        FreeImpact impact = trial.impact();
        return Json.with(json, "law", trial.contact().law().keyword(), "stiffness", trial.stiffness(),
                "calibrated", trial.contact().calibrated(), "damping_ratio", trial.damping(),
                "restitution_asked", trial.asked(), "restitution", impact.restitution(),
                "peak_force_N", impact.peakForce(), "least_force_N", impact.leastForce(),
                "peak_indentation_m", impact.peakIndentation(), "duration_s", impact.duration(),
                "impulse_Ns", impact.impulse(), "energy_lost_J", impact.energyLost(), "normalised_error",
                trial.error(), "equivalent", trial.loop().map(loop -> Json.object("stiffness_N_m", loop.stiffness(),
                        "damping_ratio", loop.ratio(), "dashpot_Ns_m", loop.dashpot(),
                        "rate_independent_dashpot_Ns_m", loop.rateIndependentDashpot())));
    }

    /** Each damped law's published damping against the restitution asked, and the restitution that it delivers. */
    public static Answer dampingCurves() {
        List<Law> laws = Arrays.stream(Law.values()).filter(Law::hasDamper).toList();
        List<String> headings = Stream.concat(Stream.of("Restitution asked"),
                Arrays.stream(TABULATED).mapToObj(Figures::of)).toList();
        Table.Builder dampings = new Table.Builder("Damping ratio as published", headings);
        Table.Builder rebounds = new Table.Builder("Restitution delivered", headings);
        BiFunction<Law, Double, Double> delivered = (law, e) -> Contact.of(law, 1, e).deliveredRestitution();
        for (Law law : laws) {
            dampings.row(Stream.concat(Stream.of(law.keyword()), Arrays.stream(TABULATED)
                    .mapToObj(e -> Cell.fixed(law.damping(e), 3))).toArray());
            rebounds.row(Stream.concat(Stream.of(law.keyword()), Arrays.stream(TABULATED)
                    .mapToObj(e -> Cell.fixed(delivered.apply(law, e), 3))).toArray());
        }
        Axis asked = Axis.of("Restitution asked", "");
        List<Block> blocks = List.of(dampings.build(), rebounds.build(),
                new Chart("Damping ratio against restitution", asked, Axis.logarithmic("Damping ratio", ""),
                laws.stream()
                        .map(law -> Series.of(law.keyword(), Series.Style.LINE, PLOTTED, law::damping)).toList()),
                new Chart("Restitution delivered", asked, Axis.of("Restitution delivered", ""),
                Stream.concat(laws.stream()
                        .map(law -> Series.of(law.keyword(), Series.Style.LINE, PLOTTED, e -> delivered.apply(law, e))),
                        Stream.of(Series.of("As asked", Series.Style.LIMIT, new double[] {0, 1}, e -> e))).toList()));
        return new Answer(new Sheet("Damping against restitution", Sheet.Tone.NEUTRAL,
                "A law as published need not deliver "
                + "the restitution asked for; 'calibrated' makes it. For hertzdamp the damping is the factor on the "
                + "speed "
                + "ratio.", blocks), Json.document("restitutions", TABULATED, "laws", Json.array(laws,
                law -> Json.object(
                        "law", law.keyword(), "damping_ratios", Arrays.stream(TABULATED).map(law::damping).toArray(),
                        "delivered", Arrays.stream(TABULATED).map(e -> delivered.apply(law, e)).toArray()))));
    }
}
