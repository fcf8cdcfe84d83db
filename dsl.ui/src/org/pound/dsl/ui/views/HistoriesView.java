package org.pound.dsl.ui.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.dsl.ui.widgets.SheetPanel;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.JointHistory;
import org.pound.engine.solver.Loop;
import org.pound.results.run.BuildingShape;
import org.pound.results.run.CaseResult;
import org.pound.results.run.LoopCharts;
import org.pound.results.run.RunCharts;
import org.pound.results.run.RunCharts.Component;
import org.pound.results.run.RunCharts.Quantity;
import org.pound.results.run.RunSheets;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Units;

/** Time histories: of a floor, a corner or a named point; of a joint; a force loop; or the energy. */
public final class HistoriesView extends ResultView {
    public static final String ID = "org.pound.dsl.ui.histories";
    private static final int MOST_CORNERS = 100;

    private Choice subject;
    private Choice level;
    private Choice place;
    private Choice quantity;
    private Choice component;

    @Override
    void createChoices() {
        subject = choice("Building, joint, force loop or energy");
        level = choice("Floor or level");
        place = choice("Place on the floor");
        quantity = choice("Quantity");
        component = choice("Direction");
    }

    @Override
    Supplier<Sheet> sheet(CaseResult run) {
        List<JointHistory> joints = RunCharts.criticalLevels(run);
        List<String> subjects = new ArrayList<>(run.shapes().stream().map(shape -> "Building " + shape.name())
                .toList());
        joints.forEach(joint -> subjects.add("Joint " + joint.first() + " and " + joint.second()));
        List<Loop> loops = LoopCharts.loops(run);
        loops.stream().map(LoopCharts::name).forEach(subjects::add);
        subjects.add("Energy");
        int chosen = subject.among(subjects, 0);
        if (chosen < run.shapes().size()) {
            return floor(run, chosen);
        }
        Stream.of(place, quantity, component).forEach(Choice::hide);
        int loop = chosen - run.shapes().size() - joints.size();
        if (loop < 0) {
            return joint(run, joints.get(chosen - run.shapes().size()));
        }
        level.hide();
        if (loop < loops.size()) {
            return () -> SheetPanel.sheetOf(List.copyOf(LoopCharts.of(loops.get(loop))));
        }
        return () -> SheetPanel.sheetOf(List.of(RunCharts.energy(run), RunSheets.energy(run.result().energy())));
    }

    private Supplier<Sheet> floor(CaseResult run, int building) {
        BuildingShape shape = run.shapes().get(building);
        int floors = shape.centres().size();
        int floor = 1 + level.among(IntStream.rangeClosed(1, floors).mapToObj(n -> "Floor " + n).toList(), floors - 1);
        Map<String, Point> places = new LinkedHashMap<>();
        places.put("Centre", shape.centres().get(floor - 1));
        run.result().buildings().get(building).points().stream().filter(point -> point.floor() == floor)
                .forEach(point -> places.put("Point " + point.name(), point.at()));
        shape.corners().get(floor - 1).stream().limit(shape.planar() ? 0 : MOST_CORNERS)
                .forEach(corner -> places.put("Corner " + units().place(corner), corner));
        boolean centre = place.among(List.copyOf(places.keySet()), 0) == 0;
        String label = centre ? "" : place.text();
        Point at = places.get(place.text());
        Quantity what = Quantity.values()[quantity.among(List.of("Displacement", "Velocity", "Acceleration"), 0)];
        Component way = Component.values()[component.among(shape.planar() ? List.of("x")
                : List.of("x", "y", "Rotation"), 0)];
        return () -> SheetPanel.sheetOf(List.of(RunCharts.history(run, building, floor, at, label, what, way)));
    }

    private Supplier<Sheet> joint(CaseResult run, JointHistory critical) {
        List<JointHistory> levels = run.result().histories().orElseThrow().joints().stream()
                .filter(each -> each.first().equals(critical.first()) && each.second().equals(critical.second()))
                .toList();
        Units units = units();
        JointHistory shown = levels.get(level.among(levels.stream()
                .map(each -> "Level " + units.level(each.elevation())).toList(), levels.indexOf(critical)));
        return () -> SheetPanel.sheetOf(List.of(RunCharts.opening(run, shown, units),
                RunCharts.force(run, shown, units)));
    }
}
