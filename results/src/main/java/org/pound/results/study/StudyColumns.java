package org.pound.results.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pound.engine.assessment.SteadyResponse;
import org.pound.engine.contact.Joint;
import org.pound.engine.contact.Joints;
import org.pound.engine.solver.FloorPeaks;
import org.pound.engine.solver.FloorResult;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.Instability;
import org.pound.engine.solver.JointResult;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Solver;
import org.pound.engine.solver.Yielding;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;
import org.pound.engine.study.Study;
import org.pound.results.files.Csv;
import org.pound.results.run.AmplifiedStorey;
import org.pound.results.run.CaseResult;
import org.pound.results.run.Response;
import org.pound.results.sheet.Units;

/**
 * The columns of a study's CSV: the run's number, its factors, its figures in SI, then three columns of text. They may
 * read only what a {@link Solver#brief} solver finds.
 */
final class StudyColumns {
    static final String IMPACTS = "impacts";
    static final String REQUIRED_GAP = "required_gap_m";
    static final String FORCE = "peak_force_N";
    static final String IMPULSE = "peak_impulse_Ns";
    static final String DISPLACEMENT_RATIO = "_displacement_ratio";
    static final String ACCELERATION_RATIO = "_acceleration_ratio";
    static final String STOREY_RATIO = "_worst_storey_ratio";
    static final String STOREY = "_worst_storey";
    static final String VELOCITY_RATIO = "_velocity_ratio";
    static final String ENERGY_LOST = "energy_lost_J";
    static final String BETWEEN_WARNINGS = " | ";
    private static final List<String> TEXTS = List.of("status", "reason", "warnings");
    private static final String DONE = "ok";
    private static final String ENDED = "unstable";
    /** The characters of a figure and its comma. */
    private static final int USUAL_WIDTH = 12;

    private final Study study;
    private final List<FactorView> factors;
    private final Map<String, ToDoubleFunction<Study.Outcome>> figures = new LinkedHashMap<>();

    StudyColumns(Study study) {
        this.study = study;
        factors = FactorView.all(study, Units.SI);
        Site site = study.base().site();
        put(IMPACTS, result -> result.impacts().size());
        putGap(REQUIRED_GAP, result -> largest(result.joints(), JointResult::requiredGap, Double.NaN));
        List<Joint> joints = Joints.of(site);
        for (Joint joint : joints.size() > 1 ? joints : List.<Joint>of()) {
            String first = site.name(joint.first());
            String second = site.name(joint.second());
            // A_B beside C and A beside B_C would otherwise share a column.
            String pair = "required_gap_" + first + "_" + second;
            String heading = pair + "_m";
            for (int n = 2; figures.containsKey(heading); n++) {
                heading = pair + "-" + n + "_m";
            }
            putGap(heading, result -> result.joints().stream()
                    .filter(each -> each.first().equals(first) && each.second().equals(second))
                    .mapToDouble(JointResult::requiredGap).findFirst().orElse(Double.NaN));
        }
        put(FORCE, result -> largest(result.impacts(), impact -> impact.peakForce().orElse(Double.NaN), 0));
        put(IMPULSE, result -> largest(result.impacts(), Impact::impulse, 0));
        for (int i = 0; i < site.buildings().size(); i++) {
            addBuilding(i, site.buildings().get(i));
        }
        put("energy_error", result -> result.energy().error());
        for (int i = 0; i < site.buildings().size(); i++) {
            int index = i;
            Function<RunResult, Optional<AmplifiedStorey>> worst = result -> AmplifiedStorey.of(result.buildings()
                    .get(index));
            String name = site.buildings().get(i).name();
            put(name + STOREY_RATIO, result -> worst.apply(result).map(AmplifiedStorey::ratio)
                    .orElse(Double.NaN));
            put(name + STOREY, result -> result.impacts().isEmpty() ? Double.NaN : worst.apply(result)
                    .map(storey -> (double) storey.floor().floor()).orElse(Double.NaN));
        }
        put(ENERGY_LOST, result -> result.impacts().stream().mapToDouble(Impact::energyLost).sum());
        for (int i = 0; i < site.buildings().size(); i++) {
            int index = i;
            String name = site.buildings().get(i).name();
            put(name + "_peak_velocity_m_s", result -> Response.VELOCITY.largest(result.buildings().get(index)
                    .floors()));
            put(name + VELOCITY_RATIO, result -> Response.VELOCITY.ratio(result.buildings().get(index).floors()));
        }
        if (study.variesSine()) {
            SteadyColumns.of(site).forEach((heading, figure) -> figures.put(heading,
                    outcome -> figure.applyAsDouble(outcome.steady().orElseThrow())));
        }
        PartColumns.of(study).forEach(this::put);
    }

    private static <T> double largest(List<T> things, ToDoubleFunction<T> value, double ofNone) {
        double largest = things.isEmpty() ? ofNone : Double.NEGATIVE_INFINITY;
        for (T thing : things) {
            largest = Math.max(largest, value.applyAsDouble(thing));
        }
        return largest;
    }

    /** A run that ended unstable has no gap that would be enough. */
    private void putGap(String heading, ToDoubleFunction<RunResult> figure) {
        put(heading, result -> result.instability().isPresent() ? Double.NaN : figure.applyAsDouble(result));
    }

    private void put(String heading, ToDoubleFunction<RunResult> figure) {
        figures.put(heading, outcome -> figure.applyAsDouble(outcome.result().orElseThrow()));
    }

    private static List<String> warnings(Study.Outcome outcome) {
        return CaseResult.warnings(outcome.result().orElseThrow(),
                outcome.steady().map(SteadyResponse::warnings).orElse(List.of()));
    }

    private void addBuilding(int index, Building building) {
        Function<RunResult, List<FloorResult>> floors = result -> result.buildings().get(index).floors();
        BiConsumer<String, ToDoubleFunction<FloorPeaks>> peak = (name, value) -> put(building.name() + name,
                result -> largest(floors.apply(result), floor -> value.applyAsDouble(floor.peaks()), Double.NaN));
        peak.accept("_peak_u_m", FloorPeaks::u);
        if (!building.planar()) {
            peak.accept("_peak_v_m", FloorPeaks::v);
            peak.accept("_peak_rotation_rad", FloorPeaks::rotation);
        }
        peak.accept("_peak_drift_m", FloorPeaks::drift);
        peak.accept("_peak_shear_N", FloorPeaks::shear);
        peak.accept("_peak_acceleration_m_s2", FloorPeaks::acceleration);
        put(building.name() + DISPLACEMENT_RATIO, result -> {
            List<FloorResult> own = floors.apply(result);
            return (Response.V.largest(own) > Response.U.largest(own) ? Response.V : Response.U).ratio(own);
        });
        put(building.name() + "_drift_ratio", result -> Response.DRIFT.ratio(floors.apply(result)));
        put(building.name() + ACCELERATION_RATIO, result -> Response.ACCELERATION.ratio(floors.apply(result)));
        if (!building.modes().bilinears().isEmpty()) {
            put(building.name() + "_ductility", result -> floors.apply(result).stream()
                    .skip(building.isolated() ? 1 : 0)
                    .flatMap(floor -> floor.yielding().stream()).mapToDouble(Yielding::ductility).max()
                    .orElse(Double.NaN));
        }
    }

    List<String> figures() {
        return List.copyOf(figures.keySet());
    }

    List<String> headings() {
        return Stream.of(List.of("run"), factors(), figures(), TEXTS)
                .flatMap(List::stream).toList();
    }

    /** The headings of the factors. */
    List<String> factors() {
        return factors.stream().map(FactorView::heading).toList();
    }

    /** A run's line, with its line feed. Runs count from 0 here, and from 1 in the file. */
    String row(int run, Study.Outcome outcome) {
        StringBuilder row = new StringBuilder(USUAL_WIDTH * (factors.size() + figures.size())).append(run + 1);
        int[] levels = study.levels(run);
        for (int i = 0; i < levels.length; i++) {
            FactorView factor = factors.get(i);
            row.append(',').append(factor.isNumeric() ? Csv.number(factor.tabulated(levels[i]))
                    : Csv.text(factor.label(levels[i])));
        }
        for (ToDoubleFunction<Study.Outcome> figure : figures.values()) {
            row.append(',').append(outcome.result().isEmpty() ? "" : Csv.number(figure.applyAsDouble(outcome)));
        }
        return row + "," + Csv.headings(outcome.result().map(result -> List.of(
                result.instability().isPresent() ? ENDED : DONE,
                result.instability().map(Instability::message).orElse(""),
                String.join(BETWEEN_WARNINGS, warnings(outcome)))).orElse(List.of("failed", outcome.failure(), "")));
    }

    /** A line as it is read back. A figure that does not exist is NaN. A run that ended unstable is done. */
    record Row(List<String> factors, double[] figures, boolean done, String reason, String warnings) {
    }

    /** Reads the line of a given run, or nothing if it is not that line, whole. */
    Optional<Row> parse(int run, String line) {
        List<String> cells = Csv.cells(line);
        int first = 1 + study.factors().size();
        int texts = first + figures.size();
        if (cells.size() != texts + TEXTS.size() || !cells.get(0).equals(Integer.toString(run + 1))
                || line.indexOf(0) >= 0) {
            return Optional.empty();
        }
        try {
            double[] values = new double[figures.size()];
            Arrays.setAll(values, i -> cells.get(first + i).isEmpty() ? Double.NaN
                    : Double.parseDouble(cells.get(first + i)));
            return Optional.of(new Row(cells.subList(1, first), values,
                    List.of(DONE, ENDED).contains(cells.get(texts)), cells.get(texts + 1), cells.get(texts + 2)));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }
}
