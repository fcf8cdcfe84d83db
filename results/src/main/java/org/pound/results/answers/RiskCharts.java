package org.pound.results.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pound.engine.motion.IntensityMeasures;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.risk.Chance;
import org.pound.engine.risk.Fragility;
import org.pound.engine.risk.HazardCurve;
import org.pound.engine.risk.RiskQuestion;
import org.pound.results.sheet.Axis;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Series;

/** The plots of a risk. */
final class RiskCharts {
    private static final double G = IntensityMeasures.GRAVITY;
    private static final int POINTS = 80;
    private static final int MOST_DOTS = 200;

    private RiskCharts() {
    }

    private static Axis intensity(RiskQuestion question, Axis.Scale scale) {
        return new Axis(question.hazard().measure().name(), "g", scale);
    }

    static Chart hazard(RiskQuestion question) {
        HazardCurve curve = question.hazard();
        return new Chart("Hazard curve", intensity(question, Axis.Scale.LOGARITHMIC),
                Axis.logarithmic("Annual rate of exceedance", ""), List.of(Series.of("Hazard", Series.Style.MARKED,
                        curve.intensities(), value -> value / G, curve::rate)));
    }

    /** The fits of contact and of each harm, with the trials' own first contacts. */
    static Optional<Chart> fragility(JointRisk joint, RiskQuestion question, List<String> harms) {
        Map<String, Fragility> fits = new LinkedHashMap<>();
        joint.contact().chance().ifPresent(chance -> fits.put("Contact", chance.fragility()));
        for (int i = 0; i < harms.size(); i++) {
            String harm = harms.get(i);
            joint.harms().get(i).chance().ifPresent(chance -> fits.put(harm, chance.fragility()));
        }
        double end = fits.values().stream().mapToDouble(fit -> fit.median() * Math.exp(2.5 * Math.min(0.6,
                fit.dispersion()))).max().orElse(0) / G;
        double[] places = IntStream.rangeClosed(0, POINTS).mapToDouble(i -> end * i / POINTS).toArray();
        List<Series> series = new ArrayList<>();
        fits.forEach((name, fit) -> series.add(Series.of(name, Series.Style.LINE, places,
                x -> 100 * fit.chance(x * G))));
        if (question.stripes().isEmpty() && joint.contact().chance().isPresent()) {
            double[] firsts = Arrays.stream(joint.estimate().firstContacts()).sorted().toArray();
            series.add(Series.of("First contacts", Series.Style.DOTS, IntStream.range(0, firsts.length)
                    .filter(i -> i % (1 + firsts.length / MOST_DOTS) == 0 && firsts[i] / G <= end).boxed().toList(),
                    i -> firsts[i] / G, i -> 100 * (i + 0.5) / firsts.length));
        }
        return Optional.of(new Chart("Fragility between " + joint.name(), intensity(question, Axis.Scale.FROM_ZERO),
                Axis.of("Chance", "%"), series)).filter(chart -> !fits.isEmpty());
    }

    static Optional<Chart> againstGap(JointRisk joint, RiskQuestion question) {
        List<Map.Entry<Double, Chance>> points = List.copyOf(joint.againstGap().entrySet());
        if (points.size() < 2) {
            return Optional.empty();
        }
        ToDoubleFunction<Map.Entry<Double, Chance>> gap = point -> 1000 * point.getKey();
        double[] there = points.stream().mapToDouble(gap).toArray();
        double[] band = DoubleStream.concat(DoubleStream.concat(points.stream().mapToDouble(
                point -> 100 * point.getValue().low()), DoubleStream.of(Double.NaN)),
                points.stream().mapToDouble(point -> 100 * point.getValue().high())).toArray();
        List<Series> series = new ArrayList<>(List.of(Series.of("Contact", Series.Style.LINE, points, gap,
                point -> 100 * point.getValue().probability()), new Series("90 % band", Series.Style.BACKGROUND,
                        IntStream.range(0, band.length).mapToDouble(i -> i == there.length ? Double.NaN
                                : there[i % (there.length + 1)]).toArray(), band)));
        joint.contact().chance().ifPresent(chance -> series.add(new Series("This joint", Series.Style.DOTS,
                new double[] {1000 * joint.estimate().gap()}, new double[] {100 * chance.probability()})));
        question.target().ifPresent(target -> series.add(Series.level("Target", 0, there[there.length - 1],
                100 * target)));
        return Optional.of(new Chart("Chance against the gap between " + joint.name(), Axis.of("Gap", "mm"),
                Axis.logarithmic("Chance in " + Figures.of(question.years()) + " years", "%"), series));
    }
}
