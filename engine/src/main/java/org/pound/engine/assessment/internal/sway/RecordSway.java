package org.pound.engine.assessment.internal.sway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.InitialState;
import org.pound.engine.solver.Instability;
import org.pound.engine.solver.Integrator;
import org.pound.engine.solver.Progress;
import org.pound.engine.structure.Bilinear;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;

/**
 * The free sway under a record. Linear responses superpose, so those along x and y give every direction. Any other is
 * run every 15°, and superposed only between two such runs.
 */
public final class RecordSway implements Sway {
    private static final int SECTORS = 24;
    private static final double SECTOR = 2 * Math.PI / SECTORS;
    private static final Point[] UNITS = IntStream.range(0, Directions.SWEEP)
            .mapToObj(index -> Point.direction(2 * Math.PI * index / Directions.SWEEP)).toArray(Point[]::new);

    private final Analysis analysis;
    private final Directions directions;
    /** The buildings that swing, with the links among them. */
    private final Site site;
    private final Timeline timeline;
    private final Progress progress;
    private final Map<Building, History> histories = new HashMap<>();
    private final Map<String, List<String>> warnings = new LinkedHashMap<>();
    private final List<Instability> instabilities = new ArrayList<>();
    /** The runs of linked buildings as they are stated, which serve each of them. */
    private final Map<List<Building>, SolvedRuns> together = new HashMap<>();

    /** The record's own direction is not read. Only the buildings that swing may be asked for their response. */
    public RecordSway(Analysis analysis, List<Building> swinging, Directions directions, Progress progress) {
        this.analysis = analysis;
        this.directions = directions;
        this.progress = progress;
        List<String> names = swinging.stream().map(Building::name).toList();
        site = new Site(swinging, List.of(), analysis.site().links().stream()
                .filter(link -> names.contains(link.first()) && names.contains(link.second())).toList());
        timeline = new Timeline(swinging, analysis.shaking().orElseThrow(), analysis.duration());
    }

    @Override
    public Directions directions() {
        return directions;
    }

    @Override
    public Components components() {
        return Components.AS_GIVEN;
    }

    @Override
    public boolean paired() {
        return timeline.components() == 2;
    }

    /** Whether a building's response is that of its modes alone, whatever the record. */
    public static boolean isLinear(Integrator integrator, List<InitialState> states, Building building) {
        return building.modes().linear() && isExact(integrator, states, building);
    }

    private static boolean isExact(Integrator integrator, List<InitialState> states, Building building) {
        return integrator instanceof Integrator.Automatic
                && states.stream().noneMatch(state -> state.building().equals(building.name()));
    }

    private History history(Building building) {
        return histories.computeIfAbsent(building, key -> {
            Site group = site.linkedTo(building.name()).with(building);
            if (isExact(analysis.integrator(), analysis.initialStates(), building) && group.links().isEmpty()
                    && building.modes().classical() && !building.isolated() && !building.hasDampers()) {
                History elastic = new ElasticHistory(building, timeline);
                if (building.modes().bilinears().stream().noneMatch(spring -> yields(elastic, spring))) {
                    return elastic;
                }
            }
            SolvedRuns runs = together.computeIfAbsent(group.buildings(), any -> new SolvedRuns(analysis, group,
                    timeline, progress, warnings.computeIfAbsent(building.name(), name -> new ArrayList<>()),
                    instabilities));
            return runs.history(group.indexOf(building.name()), group.buildings().stream()
                    .allMatch(each -> isLinear(analysis.integrator(), analysis.initialStates(), each)));
        });
    }

    private boolean yields(History elastic, Bilinear spring) {
        double[] fan = fan(List.of(elastic), angle -> series(elastic, spring.drift(), angle));
        return directions.worst(index -> fan[index]).value() > spring.yieldDrift();
    }

    private double[] series(History history, double[] weights, double direction) {
        double[] series = new double[timeline.samples];
        add(series, history, weights, 1, direction);
        return series;
    }

    private static void add(double[] series, History history, double[] weights, double sign, double direction) {
        for (int freedom = 0; freedom < weights.length; freedom++) {
            if (weights[freedom] != 0) {
                history.addTo(series, freedom, sign * weights[freedom], direction);
            }
        }
    }

    @Override
    public double[] peak(Building building, double[] weights) {
        History history = history(building);
        double[] out = fan(List.of(history), angle -> series(history, weights, angle));
        double[] opposite = Arrays.stream(weights).map(weight -> -weight).toArray();
        double[] back = history.reverses() ? out
                : fan(List.of(history), angle -> series(history, opposite, angle));
        double[] fan = new double[Directions.COUNT];
        Arrays.setAll(fan, index -> {
            int other = Directions.turned(index, 2);
            return Math.max(Math.max(out[index], out[other]), Math.max(back[index], back[other]));
        });
        return fan;
    }

    @Override
    public double[] closure(Optional<Facing> first, Optional<Facing> second) {
        return fan(Stream.concat(first.stream(), second.stream()).map(side -> history(side.building())).toList(),
                angle -> {
                    double[] series = ground(first, second, angle);
                    first.ifPresent(side -> add(series, history(side.building()),
                            side.gauge().weights(side.building()), 1, angle));
                    second.ifPresent(side -> add(series, history(side.building()),
                            side.gauge().weights(side.building()), -1, angle));
                    return series;
                });
    }

    @Override
    public double[] groundShift(Optional<Facing> first, Optional<Facing> second) {
        return lag(first) == lag(second) ? new double[Directions.COUNT]
                : fan(List.of(), angle -> ground(first, second, angle));
    }

    private int lag(Optional<Facing> side) {
        return side.map(each -> timeline.lag(each.building())).orElse(0);
    }

    private double[] ground(Optional<Facing> first, Optional<Facing> second, double direction) {
        double[] series = new double[timeline.samples];
        for (int i = 0; lag(first) != lag(second) && i < timeline.components(); i++) {
            double share = Point.direction(direction + i * Math.PI / 2)
                    .dot(first.or(() -> second).orElseThrow().gauge().direction());
            History.add(series, share, timeline.ground(i, lag(first)));
            History.add(series, -share, timeline.ground(i, lag(second)));
        }
        return series;
    }

    /** The highest value, with its sign, of a series that some histories make up. */
    private double[] fan(List<History> parts, DoubleFunction<double[]> series) {
        double[] fan = new double[Directions.COUNT];
        if (parts.stream().allMatch(History::superposes)) {
            Envelope envelope = new Envelope(series.apply(0), series.apply(Math.PI / 2));
            Arrays.setAll(fan, index -> envelope.along(index < Directions.SWEEP ? UNITS[index]
                    : Point.direction(directions.angle(index))));
            return fan;
        }
        for (int index = Directions.SWEEP; directions.stated().isPresent() && index < fan.length; index++) {
            fan[index] = new Envelope(series.apply(directions.angle(index)), new double[timeline.samples])
                    .along(Point.X);
        }
        int each = Directions.SWEEP / SECTORS;
        for (int sector = 0; sector < SECTORS; sector++) {
            double[] along = series.apply(sector * SECTOR);
            double[] across = new double[along.length];
            History.add(across, 1 / StrictMath.sin(SECTOR), series.apply((sector + 1) % SECTORS * SECTOR));
            History.add(across, -1 / StrictMath.tan(SECTOR), along);
            Envelope envelope = new Envelope(along, across);
            for (int i = 0; i < each; i++) {
                fan[sector * each + i] = envelope.along(UNITS[i]);
            }
        }
        return fan;
    }

    @Override
    public List<String> warnings() {
        return warnings.values().stream().flatMap(List::stream).toList();
    }

    @Override
    public List<Instability> instabilities() {
        return instabilities;
    }

    @Override
    public void forget(Building building) {
        histories.remove(building);
        together.keySet().removeIf(group -> group.contains(building));
    }
}
