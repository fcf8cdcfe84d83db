package org.pound.diagrams.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pound.dsl.plan.GroupEdits;
import org.pound.dsl.plan.PlanEdits;
import org.pound.dsl.plan.Scope;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.source.Edit;
import org.pound.results.plan.Handle;
import org.pound.results.plan.Pose;

/** What the parts of the plan view share: the plan, the level, the selection and the scope of edits. */
final class PlanState {
    final PlanSource source = new PlanSource(this::planChanged);

    private final List<Runnable> listeners = new ArrayList<>();
    private Optional<Path> path = Optional.empty();
    private double elevation;
    private Scope scope = Scope.RANGE;
    private Optional<Handle> selection = Optional.empty();
    /** What is selected besides, by Ctrl-clicks before the last. */
    private List<Handle> others = List.of();
    private Optional<Function<SitePlan, Pose>> motion = Optional.empty();
    private boolean drawing;
    private String refusal = "";

    void listen(Runnable listener) {
        listeners.add(listener);
    }

    void fire() {
        listeners.forEach(Runnable::run);
    }

    private void planChanged() {
        plan().filter(plan -> !path.equals(Optional.of(plan.file().path()))).ifPresent(plan -> {
            path = Optional.of(plan.file().path());
            elevation = plan.elevation(plan.usualLevel());
            selection = Optional.empty();
            others = List.of();
            drawing = false;
        });
        selection = selection.filter(handle -> plan().filter(
                plan -> plan.spot(handle).isPresent() || plan.gap(handle).isPresent()).isPresent());
        others = others.stream().filter(handle -> selection.isPresent() && plan().get().spot(handle).isPresent())
                .toList();
        refusal = "";
        fire();
    }

    Optional<SitePlan> plan() {
        return source.plan();
    }

    /** The level shown. It is kept as an elevation, so it stays put when the text adds levels. */
    int level() {
        return plan().map(plan -> plan.levelNear(elevation)).orElse(1);
    }

    /** Shows another level, and carries a selection over to the floor that is there. */
    void showLevel(int level) {
        plan().filter(plan -> level >= 1 && level <= plan.levels().size()).ifPresent(plan -> {
            elevation = plan.elevation(level);
            others = List.of();
            selection = selection.flatMap(old -> plan.slabsAt(level).stream()
                    .filter(slab -> slab.name().equals(old.body()))
                    .map(slab -> new Handle(old.kind(), old.body(), slab.floor(), old.part(), old.index()))
                    .filter(handle -> plan.spot(handle).isPresent()).findFirst());
            fire();
        });
    }

    void setScope(Scope chosen) {
        scope = chosen;
        fire();
    }

    Optional<Handle> selection() {
        return selection;
    }

    /** All that is selected, the last one first. */
    List<Handle> selected() {
        return Stream.concat(selection.stream(), others.stream()).toList();
    }

    void select(Optional<Handle> handle) {
        select(handle.stream().toList());
    }

    void select(List<Handle> handles) {
        selection = handles.stream().findFirst();
        others = handles.stream().skip(1).toList();
        refusal = "";
        fire();
    }

    Pose pose(SitePlan plan) {
        return motion.map(moving -> moving.apply(plan)).orElse(Pose.REST);
    }

    /** Sets the slabs in motion, or with nothing puts them back at rest. Only a plan at rest is edited. */
    void setMotion(Optional<Function<SitePlan, Pose>> chosen) {
        motion = chosen;
        fire();
    }

    boolean isEditable() {
        return motion.isEmpty() && source.isCurrent();
    }

    /** Whether the next clicks draw a new building. */
    boolean isDrawing() {
        return drawing;
    }

    void setDrawing(boolean value) {
        drawing = value;
        select(Optional.empty());
    }

    /** Why the last edit was not made, or nothing. */
    String refusal() {
        return refusal;
    }

    PlanEdits edits() {
        return new PlanEdits(plan().orElseThrow(), scope);
    }

    GroupEdits groupEdits() {
        return new GroupEdits(plan().orElseThrow(), scope);
    }

    /** Makes an edit, or keeps the reason why not, and says whether it was made. */
    boolean edit(Function<PlanEdits, List<Edit>> edit) {
        try {
            source.apply(edit.apply(edits()));
            return true;
        } catch (IllegalArgumentException refused) {
            refusal = refused.getMessage();
            fire();
            return false;
        }
    }
}
