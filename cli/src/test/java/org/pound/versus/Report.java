package org.pound.versus;

import java.util.List;
import java.util.Locale;

/** The rows of the two tables. */
final class Report {
    static final String ANSWER_HEADING = answerRow("Model", "Peak", "Converged", "Pound", "Tuned OpenSees");
    static final String TIME_HEADING = timeRow("Model", "Pound in", "OpenSees", "Pound", "Ratio", "Least to most");
    private static final double DISPLACEMENT_LIMIT = 0.01;
    private static final double FORCE_LIMIT = 0.02;

    private Report() {
    }

    /** Each program's error is that of its worst roof. The value shown is that of Pound's worst. */
    static String answers(Model model, Peaks converged, Peaks pound, Peaks tuned) {
        return errors(model, "roof displacement", "mm", 1e3, DISPLACEMENT_LIMIT, converged.displacements(),
                pound.displacements(), tuned.displacements())
                + (model.twists() ? errors(model, "roof twist", "mrad", 1e3, DISPLACEMENT_LIMIT, converged.twists(),
                        pound.twists(), tuned.twists()) : "")
                + errors(model, "contact force", "MN", 1e-6, FORCE_LIMIT, List.of(converged.force()),
                        List.of(pound.force()), List.of(tuned.force()));
    }

    private static String errors(Model model, String peak, String unit, double factor, double limit,
            List<Double> converged, List<Double> pound, List<Double> tuned) {
        return answerRow(model.toString(), peak,
                String.format(Locale.ROOT, "%.4g %-4s", factor * converged.get(Peaks.worst(pound, converged)), unit),
                error(pound, converged, limit), error(tuned, converged, limit));
    }

    private static String error(List<Double> values, List<Double> references, double limit) {
        int worst = Peaks.worst(values, references);
        double error = Peaks.error(values.get(worst), references.get(worst));
        return (Double.isFinite(error) ? String.format(Locale.ROOT, "%+.2f %%", 100 * error) : "no match")
                + (Math.abs(error) <= limit ? "  " : " !");
    }

    private static String answerRow(String... cells) {
        return String.format("%-10s%-19s%12s%13s%16s", (Object[]) cells).stripTrailing() + "\n";
    }

    static String time(Model model, Sweep sweep, Timing timing) {
        List<Double> ratios = timing.ratios();
        return timeRow(model.toString(), sweep.title(),
                String.format(Locale.ROOT, "%.1f ms", 1e3 * Timing.median(timing.openSees())),
                String.format(Locale.ROOT, "%.2f ms", 1e3 * Timing.median(timing.pound())),
                String.format(Locale.ROOT, "%.1f", Timing.median(ratios)),
                String.format(Locale.ROOT, "%.1f to %.1f", ratios.get(0), ratios.get(ratios.size() - 1)));
    }

    private static String timeRow(String... cells) {
        return String.format("%-10s%-22s%11s%11s%8s%17s\n", (Object[]) cells);
    }
}
