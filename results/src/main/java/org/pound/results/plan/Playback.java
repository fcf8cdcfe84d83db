package org.pound.results.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.BuildingHistory;
import org.pound.engine.solver.DeviceResult;
import org.pound.engine.solver.Histories;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.JointHistory;
import org.pound.engine.solver.RunResult;

/** A result at one instant, with its displacements exaggerated. */
public final class Playback implements Pose {
    /** Seconds for which an impact stays lit after it has ended, so that the eye can catch it. */
    private static final double AFTERGLOW = 0.12;

    private final RunResult result;
    private final Histories histories;
    private final double time;
    private final double exaggeration;
    private final Map<String, Sway> sways = new HashMap<>();
    /** How far the case's own gaps have moved each building from its place in the text. */
    private final Map<String, Point> shifts = new HashMap<>();

    /** Takes a result that {@link #fits} the plan. */
    public Playback(Layout plan, RunResult result, double time, double exaggeration) {
        this.result = result;
        this.time = time;
        this.exaggeration = exaggeration;
        histories = result.histories().orElseThrow();
        for (BuildingHistory history : histories.buildings()) {
            sways.put(history.name(), new Sway(history.centres(), Sway.elevations(plan, history.name()),
                    floor -> history.displacementAt(floor, time)));
            shifts.put(history.name(), history.centres().get(0)
                    .minus(plan.building(history.name()).orElseThrow().centre(1)));
        }
    }

    /** Whether a result has histories of the plan's buildings and floors. */
    public static boolean fits(Layout plan, RunResult result) {
        return result.histories().filter(kept -> kept.buildings().stream().allMatch(history -> plan
                .building(history.name()).filter(building -> building.floors().size() == history.centres().size())
                .isPresent())).isPresent();
    }

    @Override
    public boolean has(Tie link) {
        return has(DeviceResult.Kind.LINK, link.name());
    }

    @Override
    public boolean hasDampers(String building) {
        return has(DeviceResult.Kind.DAMPER, building);
    }

    private boolean has(DeviceResult.Kind kind, String name) {
        return result.devices().stream().anyMatch(device -> device.kind() == kind && device.name().equals(name));
    }

    @Override
    public Point place(String body, double elevation, Point at) {
        if (!sways.containsKey(body)) {
            return at;
        }
        Point standing = at.plus(shifts.get(body));
        return standing.plus(sways.get(body).at(elevation, standing).times(exaggeration));
    }

    @Override
    public boolean moves() {
        return true;
    }

    @Override
    public OptionalDouble opening(Gap gap) {
        return histories.joints().stream().filter(joint -> gap.lies(joint.first(), joint.second())
                && gap.lies(joint.elevation()))
                .mapToDouble(joint -> joint.table().at(JointHistory.OPENING, time)).findFirst();
    }

    @Override
    public List<Flash> flashes() {
        double hardest = result.impacts().stream().mapToDouble(Impact::impulse).max().orElse(1);
        return result.impacts().stream()
                .filter(impact -> impact.time() <= time && time <= impact.time() + impact.duration() + AFTERGLOW)
                .map(impact -> new Flash(impact.first(), impact.at().minus(shifts.get(impact.first())),
                        impact.elevation(), Math.sqrt(Math.max(0, impact.impulse() / hardest)))).toList();
    }

    @Override
    public List<String> caption() {
        String instant = String.format(Locale.ROOT, "%.2f s", time);
        return exaggeration == 1 ? List.of(instant + ", true scale")
                : List.of(instant + ", motion × " + Figures.of(exaggeration),
                        "Drawn overlaps are not real: read the joints' labels.");
    }
}
