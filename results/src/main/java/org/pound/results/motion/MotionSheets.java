package org.pound.results.motion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.IntensityMeasures;
import org.pound.engine.motion.record.Recording;
import org.pound.engine.motion.spectrum.MatchedMotion;
import org.pound.engine.motion.spectrum.ResponseSpectrum;
import org.pound.engine.motion.spectrum.Spectrum;
import org.pound.engine.motion.spectrum.SpectrumFit;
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

/** What a record holds, and how its spectrum lies against a design spectrum. */
public final class MotionSheets {
    /** The periods of a spectrum's table unless others are asked for. */
    public static final List<Double> USUAL_PERIODS = List.of(0.0, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1.0,
            1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0);
    private static final double SHORTEST_PLOTTED = 0.02;
    private static final double LONGEST_PLOTTED = 5;
    private static final int PLOTTED_PERIODS = 160;
    private static final double G = IntensityMeasures.GRAVITY;

    private MotionSheets() {
    }

    /** A spectrum and what to call it. A design spectrum is drawn as a limit. */
    public record Named(String name, Spectrum spectrum) {
        public static Named of(String name, Accelerogram record) {
            return new Named(name, new ResponseSpectrum(record));
        }

        boolean isDesign() {
            return !(spectrum instanceof ResponseSpectrum);
        }

        /** The pseudo-acceleration, or NaN where the spectrum is not defined. */
        double at(double period, double damping) {
            return period < spectrum.shortestPeriod() || period > spectrum.longestPeriod() ? Double.NaN
                    : spectrum.acceleration(period, damping);
        }
    }

    /** A record file: its facts and its trace. */
    public static Answer record(String name, Recording recording, Units units) {
        Accelerogram record = recording.accelerogram();
        IntensityMeasures measures = IntensityMeasures.of(record);
        String label = recording.channels().get(recording.channel() - 1);
        Table.Builder facts = Table.facts("");
        if (!recording.title().isEmpty()) {
            facts.row("Title", recording.title());
        }
        facts.row("Format", recording.format() + ", in " + recording.unit().symbol())
                .row("Channel", recording.channel() + " of " + recording.channels().size()
                        + (label.isEmpty() ? "" : " (" + label + ")"))
                .row("Peak acceleration", units.of(record.peak(), "m/s^2", 4) + " (" + Words.inG(record.peak()) + ")")
                .row("Peak velocity", units.of(measures.peakVelocity(), "m/s", 3))
                .row("Arias intensity", units.of(measures.ariasIntensity(), "m/s", 3))
                .row("Significant duration", Words.seconds(measures.significantDuration()) + " (5 % to 95 %)");
        List<String> warnings = new ArrayList<>(recording.warnings());
        if (Math.abs(measures.finalVelocity()) > measures.peakVelocity() / 4) {
            warnings.add("the ground is still moving at " + Figures.of(measures.finalVelocity(), 2) + " m/s when the "
                    + "record ends, so its peak velocity is doubtful; consider 'baseline corrected' in the model");
        }
        List<Block> blocks = new ArrayList<>(Block.warnings(warnings));
        blocks.add(facts.build());
        blocks.add(trace("Ground acceleration", Map.of(name, record)));
        String verdict = record.size() + " samples " + Figures.of(record.step()) + " s apart, lasting "
                + Figures.of(record.duration()) + " s, with a peak of " + Words.inG(record.peak()) + ".";
        return new Answer(new Sheet(name, Sheet.Tone.NEUTRAL, verdict, blocks, units),
                Json.document(MotionJson.RecordingKeys.of(recording, warnings)));
    }

    /** A record file's facts and trace, and its 5 % spectrum against any design spectra. */
    public static Sheet recordWithSpectrum(String name, Recording recording, List<Named> designs) {
        Sheet sheet = record(name, recording, Units.SI).sheet();
        List<Named> spectra = new ArrayList<>(List.of(Named.of(name, recording.accelerogram())));
        spectra.addAll(designs);
        return sheet.with(charts(spectra, List.of(Spectrum.USUAL_DAMPING), LONGEST_PLOTTED));
    }

    /** A row of intensity measures for each motion. */
    public static Table measures(String caption, Map<String, Accelerogram> motions) {
        Table.Builder table = Table.of(caption, "Motion", "Length (s)", "Step (s)", "PGA (g)", "PGV (m/s)",
                "Arias (m/s)", "5-95 % duration (s)");
        motions.forEach((name, record) -> {
            IntensityMeasures measures = IntensityMeasures.of(record);
            table.row(name, record.duration(), record.step(), Cell.fixed(record.peak() / G, 3),
                    Cell.fixed(measures.peakVelocity(), 3), Cell.fixed(measures.ariasIntensity(), 3),
                    Cell.fixed(measures.significantDuration(), 1));
        });
        return table.build();
    }

    public static Chart trace(String title, Map<String, Accelerogram> motions) {
        List<Series> series = new ArrayList<>();
        motions.forEach((name, record) -> series.add(new Series(name, Series.Style.LINE,
                IntStream.range(0, record.size()).asDoubleStream().toArray(), record.samples())
                .times(record.step(), 1 / G)));
        return new Chart(title, Axis.TIME, Axis.of("Acceleration", "g"), series);
    }

    /** Spectra as a table at the given periods, and as plots. The notes go between the verdict and the table. */
    public static Answer spectra(String title, List<Named> spectra, List<Double> dampings, List<Double> periods,
            List<Block> notes) {
        Table.Builder table = Table.of("Table", "Spectrum", "Damping (%)", "Period (s)", "Pseudo-acceleration (g)",
                "Pseudo-velocity (m/s)", "Displacement (mm)");
        List<MotionJson.SpectrumKeys> json = new ArrayList<>();
        for (Named each : spectra) {
            for (double damping : dampings) {
                double[] sa = periods.stream().mapToDouble(period -> each.at(period, damping)).toArray();
                double[] sv = new double[sa.length];
                double[] sd = new double[sa.length];
                for (int i = 0; i < sa.length; i++) {
                    sv[i] = sa[i] * periods.get(i) / (2 * Math.PI);
                    sd[i] = sv[i] * periods.get(i) / (2 * Math.PI);
                    table.row(each.name(), 100 * damping, periods.get(i), Cell.fixed(sa[i] / G, 4),
                            Cell.fixed(sv[i], 4), Cell.fixed(1000 * sd[i], 2));
                }
                json.add(new MotionJson.SpectrumKeys(each.name(), each.isDesign(), damping, periods, sa, sv, sd));
            }
        }
        List<Chart> charts = charts(spectra, dampings, Math.max(LONGEST_PLOTTED, Collections.max(periods)));
        Series first = charts.get(0).series().get(0);
        int top = IntStream.range(0, first.size()).filter(i -> Double.isFinite(first.y(i))).boxed()
                .max(Comparator.comparingDouble(first::y)).orElse(0);
        String verdict = "At " + Words.percent(dampings.get(0)) + " damping, " + spectra.get(0).name() + " peaks at "
                + Words.inG(first.y(top) * G) + ", near a period of " + Figures.of(first.x(top), 2) + " s.";
        List<String> warnings = notes.stream().filter(Block.Warning.class::isInstance)
                .map(note -> ((Block.Warning) note).text()).toList();
        return new Answer(new Sheet(title, Sheet.Tone.NEUTRAL, verdict, notes).with(charts)
                .with(List.of(table.build())),
                Json.document(new MotionJson.SpectraKeys(json, warnings)));
    }

    /** The spectra of pseudo-acceleration and of displacement. */
    public static List<Chart> charts(List<Named> spectra, List<Double> dampings, double longest) {
        double[] periods = Spectrum.periods(SHORTEST_PLOTTED, longest, PLOTTED_PERIODS);
        List<Series> accelerations = new ArrayList<>();
        List<Series> displacements = new ArrayList<>();
        for (Named each : spectra) {
            for (double damping : dampings) {
                String name = each.name() + (dampings.size() > 1 ? ", " + Words.percent(damping) : "");
                Series.Style style = each.isDesign() && spectra.stream().filter(Named::isDesign).count() == 1
                        && spectra.size() > 1 ? Series.Style.LIMIT : Series.Style.LINE;
                Series sa = Series.of(name, style, periods, period -> each.at(period, damping));
                accelerations.add(sa.times(1, 1 / G));
                displacements.add(new Series(name, style, periods, IntStream.range(0, periods.length)
                        .mapToDouble(i -> 1000 * sa.y(i) * Math.pow(periods[i] / (2 * Math.PI), 2)).toArray()));
            }
        }
        String at = dampings.size() > 1 ? "" : " at " + Words.percent(dampings.get(0)) + " damping";
        Axis period = Axis.of("Period", "s");
        return List.of(new Chart("Acceleration spectrum" + at, period, Axis.of("Pseudo-acceleration", "g"),
                accelerations),
                new Chart("Displacement spectrum" + at, period, Axis.of("Displacement", "mm"), displacements));
    }

    /** How closely a matched motion follows its target, between the limits that are promised. */
    public static Chart fit(String name, Accelerogram motion, Spectrum target, SpectrumFit fit) {
        Spectrum own = new ResponseSpectrum(motion);
        String limit = "±" + Words.percent(MatchedMotion.TOLERANCE);
        return new Chart("Fit of " + name, Axis.logarithmic("Period", "s"), Axis.fitted("Ratio to the target", ""),
                List.of(Series.of(name, Series.Style.LINE, Spectrum.periods(fit.from(), fit.to(), 2 * PLOTTED_PERIODS),
                        period -> own.acceleration(period, fit.damping()) / target.acceleration(period, fit.damping())),
                        Series.level(limit, fit.from(), fit.to(), 1 + MatchedMotion.TOLERANCE),
                        Series.level(limit, fit.from(), fit.to(), 1 - MatchedMotion.TOLERANCE)));
    }
}
