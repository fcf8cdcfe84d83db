package org.pound.results.answers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pound.engine.motion.IntensityMeasures;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.risk.Chance;
import org.pound.engine.risk.Risk;
import org.pound.engine.risk.RiskEstimate;
import org.pound.engine.risk.RiskEstimate.Finding;
import org.pound.engine.risk.RiskQuestion;
import org.pound.results.files.Json;
import org.pound.results.plan.Gap;
import org.pound.results.plan.Ink;
import org.pound.results.plan.Pose;
import org.pound.results.sheet.Answer;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Units;
import org.pound.results.sheet.Words;

/** How likely pounding is at each joint of a site, as it is and with each cure. */
public final class RiskAnswer {
    /** The joints, from the likeliest, that get plots and warnings of their own. */
    private static final int MOST_SHOWN = 3;
    /** The share of a rate from beyond the curve's ends, and the factor on the records, that draw a warning. */
    private static final double BEYOND = 0.1;
    private static final double LARGE_FACTOR = 5;
    /** A chance below this is not worth a warning. Without a target, one above the second is shown in red. */
    private static final double SLIGHT = 1e-3;
    private static final double HIGH = 0.1;
    private static final int FEW_RECORDS = 10;

    private final String name;
    private final Risk risk;
    private final RiskQuestion question;
    private final List<JointRisk> joints;
    private final List<JointRisk> ranked;
    private final Map<String, List<JointRisk>> cures = new LinkedHashMap<>();
    private final Set<String> warnings;
    private final Units units;

    /**
     * @param risks by name: the risk itself, and then each cure
     * @param results of each one's trials
     * @param guesses the buildings whose periods are guessed and not sampled
     * @throws IllegalArgumentException if nothing can be said of any joint
     */
    public RiskAnswer(Map<String, Risk> risks, List<List<double[]>> results, Set<String> guesses,
            List<String> modelWarnings, Units units) {
        this.units = units;
        List<String> names = List.copyOf(risks.keySet());
        name = names.get(0);
        risk = risks.get(name);
        question = risk.question();
        joints = joints(risk, results.get(0), guesses);
        ranked = joints.stream().sorted(Comparator.comparingDouble(JointRisk::rank).reversed()).toList();
        for (int i = 1; i < names.size(); i++) {
            cures.put(names.get(i), joints(risks.get(names.get(i)), results.get(i), guesses));
        }
        if (joints.stream().allMatch(joint -> joint.gapForTarget().isEmpty()
                && findings(joint).allMatch(finding -> finding.chance().isEmpty() && finding.atMost().isEmpty()))) {
            throw new IllegalArgumentException("between " + ranked.get(0).name() + " there is no fit: "
                    + ranked.get(0).contact().reason());
        }
        warnings = new LinkedHashSet<>(modelWarnings);
        if (question.records().size() < FEW_RECORDS) {
            warnings.add(question.records().size() + " records say little of the dispersion, so go by the band and "
                    + "not by the one figure");
        }
        warn("", ranked);
        cures.forEach((cure, own) -> warn("with " + cure + ", ", own.stream()
                .sorted(Comparator.comparingDouble(JointRisk::rank).reversed()).toList()));
    }

    private static List<JointRisk> joints(Risk risk, List<double[]> results, Set<String> guesses) {
        return RiskEstimate.of(risk, results).parallelStream()
                .map(joint -> JointRisk.of(joint, risk.question(), guesses)).toList();
    }

    private static Stream<Finding> findings(JointRisk joint) {
        return Stream.concat(Stream.of(joint.contact()), joint.harms().stream());
    }

    private List<String> harms() {
        return question.limits().stream().map(limit -> switch (limit.kind()) {
            case FORCE -> "Force over " + units.force(limit.value());
            case DRIFT -> "Drift over " + Words.percent(limit.value());
            case COLUMNS -> "Struck columns fail";
        }).toList();
    }

    private void warn(String lead, List<JointRisk> all) {
        List<String> events = Stream.concat(Stream.of("Contact"), harms().stream()).toList();
        int shown = 0;
        for (JointRisk joint : all) {
            String place = lead + "between " + joint.name() + ", ";
            List<Finding> own = findings(joint).toList();
            for (int i = 0; i < own.size(); i++) {
                Finding finding = own.get(i);
                String event = place + "'" + events.get(i) + "' ";
                if (finding.chance().isEmpty() && finding.atMost().isEmpty()) {
                    warnings.add(event + "is not checked: " + finding.reason());
                } else if (shown < MOST_SHOWN) {
                    finding.chance().filter(chance -> chance.probability() > SLIGHT)
                            .ifPresent(chance -> doubt(event, chance));
                }
            }
            if (shown < MOST_SHOWN && joint.gapForTarget().isPresent()) {
                joint.estimate().contactAt(joint.gapForTarget().getAsDouble()).chance()
                        .ifPresent(chance -> doubt(place + "contact at the gap for the target ", chance));
            }
            shown += joint.contact().chance().isPresent() ? 1 : 0;
            if (joint.estimate().turns() && question.direction().isEmpty()) {
                warnings.add(place + "the joint turns a corner, and is shaken across its narrowest place alone; ask "
                        + "again of a case with another 'direction'");
            }
        }
        all.stream().mapToInt(joint -> joint.estimate().fallen()).filter(count -> count > 0).max()
                .ifPresent(count -> warnings.add(lead + "a storey becomes unstable in " + Words.count(count, "trial")
                        + ", which counts as contact and as every harm at every joint"));
    }

    private void doubt(String event, Chance chance) {
        if (Math.max(chance.below(), chance.above()) > BEYOND) {
            boolean weak = chance.below() > chance.above();
            warnings.add(event + "has " + Math.round(100 * Math.max(chance.below(), chance.above())) + " % of its "
                    + "rate from shaking " + (weak ? "below " + Words.inG(question.hazard().first())
                            : "above " + Words.inG(question.hazard().last()))
                    + ", where the hazard curve ends and is drawn on straight; add points there");
        }
        if (chance.scale() > LARGE_FACTOR) {
            warnings.add(event + "takes the records about " + Figures.of(chance.scale(), 2) + " times as strong as "
                    + "they are; choose stronger ones");
        }
    }

    private String years() {
        return " in " + Figures.of(question.years()) + " years";
    }

    private String verdict() {
        JointRisk worst = ranked.stream().filter(joint -> joint.contact().chance().isPresent()).findFirst()
                .orElse(ranked.get(0));
        long open = joints.stream().filter(joint -> joint.rank() > 1 && joint != worst).count();
        return "Between " + worst.name() + (joints.size() > 1 && worst.rank() <= 1 ? ", where it is highest," : "")
                + " the chance of pounding is " + JointRisk.words(worst.contact()) + (worst.rank() > 1 ? "" : years())
                + worst.contact().chance().map(chance -> " (90 % band: " + band(chance) + ")").orElse("") + "."
                + worst.gapForTarget().stream().mapToObj(gap -> " It is " + Words.percent(question.target()
                        .orElseThrow()) + " at a gap of " + units.needed(gap) + "; the joint has "
                        + units.length(worst.estimate().gap()) + ".").findFirst().orElse("")
                + (open == 0 ? "" : " " + Words.count(open, "other joint") + (open == 1 ? " is" : " are")
                        + " not checked.");
    }

    private static String band(Chance chance) {
        return JointRisk.percent(chance.low()) + " to " + JointRisk.percent(chance.high());
    }

    private boolean misses(JointRisk joint) {
        return joint.contact().chance().filter(chance -> chance.probability() > question.target().orElse(HIGH))
                .isPresent();
    }

    /** A risk passes nothing, so it is never good news by its colour. */
    private Sheet.Tone tone() {
        return question.target().isPresent() && joints.stream().anyMatch(this::misses) ? Sheet.Tone.BAD
                : warnings.isEmpty() ? Sheet.Tone.NEUTRAL : Sheet.Tone.WARNING;
    }

    /** The plan with each joint's chance in the place of its width. */
    public Pose pose() {
        return new Pose() {
            @Override
            public Optional<Label> label(Gap gap) {
                return joints.stream().filter(joint -> gap.lies(joint.estimate().between().get(0),
                        joint.estimate().between().get(1))).findFirst().map(joint -> new Label(
                                joint.remote() ? "" : JointRisk.words(joint.contact()), misses(joint) ? Ink.FAULT
                                        : joint.guessed() || joint.rank() > question.target().orElse(HIGH) / 5
                                                ? Ink.GAP : Ink.MEMBER));
            }
        };
    }

    /** Takes a drawing of the plan in its {@link #pose}. */
    public Answer answer(String planSvg) {
        List<Block> blocks = new ArrayList<>(Block.warnings(warnings));
        blocks.add(contacts());
        blocks.addAll(harmTable());
        blocks.add(new Block.Paragraph(method()));
        double limit = question.target().orElse(HIGH);
        blocks.add(new Block.Picture("The chance of pounding" + years() + ": red above " + Words.percent(limit)
                + ", and green below " + Words.percent(limit / 5) + " unless a period is guessed.", planSvg));
        ranked.stream().filter(joint -> !joint.againstGap().isEmpty()).limit(MOST_SHOWN).forEach(joint -> {
            RiskCharts.againstGap(joint, question).ifPresent(blocks::add);
            RiskCharts.fragility(joint, question, harms()).ifPresent(blocks::add);
        });
        blocks.add(RiskCharts.hazard(question));
        return new Answer(new Sheet("Risk: " + name, tone(), verdict(), blocks, units), Json.of(new RiskJson(name,
                verdict(), question.years(), question.hazard().measure().name(), question.records().size(),
                risk.samples(), question.target(), RiskJson.JointKeys.of(joints, question), cures.entrySet().stream()
                        .map(cure -> new RiskJson.CureKeys(cure.getKey(), RiskJson.JointKeys.of(cure.getValue(),
                                question))).toList(), List.copyOf(warnings))));
    }

    private Table contacts() {
        List<String> headings = new ArrayList<>(List.of("Between", "Gap (mm)", "Chance", "90 % band", "Annual rate",
                "Median (g)", "Dispersion"));
        question.target().ifPresent(target -> headings.add("Gap for " + Words.percent(target) + " (mm)"));
        Table.Builder table = new Table.Builder("Contact" + years() + ", likeliest first", headings);
        for (JointRisk joint : ranked) {
            Optional<Chance> chance = joint.contact().chance();
            Function<ToDoubleFunction<Chance>, Cell> figure = read -> chance
                    .map(own -> Cell.significant(read.applyAsDouble(own), 3)).orElse(Cell.NONE);
            table.row(Stream.of(joint.name(), Cell.fixed(1000 * joint.estimate().gap(), 1),
                    Cell.of(JointRisk.words(joint.contact())).alarmingIf(misses(joint)),
                    chance.map(RiskAnswer::band).orElse("-"), figure.apply(Chance::rate),
                    figure.apply(own -> own.fragility().median() / IntensityMeasures.GRAVITY),
                    figure.apply(own -> own.fragility().dispersion()),
                    joint.gapForTarget().stream().mapToObj(Cell::needed).findFirst().orElse(Cell.NONE))
                    .limit(headings.size()).toArray());
        }
        return table.build();
    }

    private List<Table> harmTable() {
        if (cures.isEmpty() && question.limits().isEmpty()) {
            return List.of();
        }
        Table.Builder table = new Table.Builder("Chances" + years() + ", with their 90 % bands",
                Stream.concat(Stream.of("Between", "Site", "Contact"), harms().stream()).toList());
        BiConsumer<String, JointRisk> row = (site, joint) -> table.row(Stream.concat(Stream.of(joint.name(), site),
                findings(joint).map(finding -> JointRisk.words(finding)
                        + finding.chance().map(chance -> " (" + band(chance) + ")").orElse(""))).toArray());
        for (JointRisk joint : ranked) {
            row.accept("As it is", joint);
            cures.forEach((cure, own) -> own.stream().filter(other -> other.name().equals(joint.name()))
                    .forEach(other -> row.accept(cure, other)));
        }
        return List.of(table.build());
    }

    private String method() {
        List<Double> levels = risk.intensities();
        String ladder = levels.size() + " intensities from " + Words.inG(levels.get(0)) + " to "
                + Words.inG(levels.get(levels.size() - 1));
        return Words.count(question.records().size(), "record") + ", each in both senses "
                + (question.direction().isPresent() ? "of the case's direction" : "across each joint")
                + (risk.samples() > 1 ? " and for each of " + risk.samples() + " samples of what is uncertain" : "")
                + ", are scaled by " + question.hazard().measure().name() + ". "
                + (!question.stripes().isEmpty() ? "Stripes at " + ladder + " are fitted by maximum likelihood."
                        : levels.size() == 1 ? "The site is linear, so one run gives the intensity of first contact."
                                : "The first intensity of each event is interpolated among " + ladder + ".")
                + " Contact at a joint is judged with the buildings swinging freely. The band covers the fewness of "
                + "the records, and neither the hazard's own uncertainty nor the model's.";
    }
}
