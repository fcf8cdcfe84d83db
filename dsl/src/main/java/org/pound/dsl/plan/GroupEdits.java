package org.pound.dsl.plan;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.source.Edit;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Handle;

/** An edit of several things at once. It is one replacement in the text, or is refused as a whole. */
public final class GroupEdits {
    /** Removing a thing renumbers those after it, so the last go first. An arc goes before the corner it leaves. */
    private static final Comparator<Handle> LAST_FIRST = Comparator.comparingInt(Handle::part)
            .thenComparingInt(Handle::index).thenComparing(Handle::kind).reversed();

    private final SitePlan start;
    private final Scope scope;

    public GroupEdits(SitePlan plan, Scope scope) {
        start = plan;
        this.scope = scope;
    }

    /** Removes things. An edge that is chosen along with a corner goes with its corners, or stays. */
    public List<Edit> remove(Collection<Handle> chosen) {
        if (chosen.stream().anyMatch(handle -> handle.kind() == Handle.Kind.JOINT)) {
            throw new IllegalArgumentException("a gap cannot be removed; choose only corners, members, buildings and "
                    + "walls");
        }
        SitePlan plan = start;
        Set<List<Object>> goneLines = new HashSet<>();
        for (Handle handle : apart(chosen).stream().sorted(LAST_FIRST).toList()) {
            List<Object> line = List.of(handle.body(), handle.part());
            boolean skipped = handle.kind() == Handle.Kind.MEMBER ? goneLines.contains(line)
                    : handle.kind() == Handle.Kind.EDGE && chosen.stream().anyMatch(
                            other -> other.kind() == Handle.Kind.CORNER && other.body().equals(handle.body()));
            if (!skipped) {
                SitePlan next = after(plan, edits -> edits.remove(handle));
                if (handle.kind() == Handle.Kind.MEMBER && lines(next, handle) < lines(plan, handle)) {
                    goneLines.add(line);
                }
                plan = next;
            }
        }
        return difference(plan);
    }

    private static int lines(SitePlan plan, Handle member) {
        return plan.slab(member.body(), member.floor()).map(slab -> slab.memberLines().size()).orElse(0);
    }

    /** Moves things by one shift. An edge alone moves at right angles to itself, and among others with its corners. */
    public List<Edit> move(Collection<Handle> chosen, Point shift) {
        List<Handle> apart = apart(chosen).stream().filter(handle -> start.spot(handle).isPresent()).toList();
        if (apart.size() == 1) {
            return new PlanEdits(start, scope).move(apart.get(0), at(apart.get(0)).plus(shift));
        }
        Set<Handle> moved = new LinkedHashSet<>();
        apart.forEach(handle -> moved.addAll(handle.kind() == Handle.Kind.EDGE ? ends(handle) : List.of(handle)));
        SitePlan plan = start;
        // A circle's radius is set through a point, so its centre has to be in place first.
        for (Handle handle : moved.stream().sorted(Comparator.comparing(Handle::kind)).toList()) {
            plan = after(plan, edits -> edits.move(handle, at(handle).plus(shift)));
        }
        return difference(plan);
    }

    private Point at(Handle handle) {
        return start.spot(handle).orElseThrow().at();
    }

    private List<Handle> ends(Handle edge) {
        Handle next = new Handle(Handle.Kind.CORNER, edge.body(), edge.floor(), edge.part(), edge.index() + 1);
        return List.of(new Handle(Handle.Kind.CORNER, edge.body(), edge.floor(), edge.part(), edge.index()),
                start.spot(next).isPresent() ? next
                        : new Handle(Handle.Kind.CORNER, edge.body(), edge.floor(), edge.part(), 0));
    }

    /** Each thing once, without the parts of a body that is chosen whole. */
    private static List<Handle> apart(Collection<Handle> chosen) {
        return chosen.stream().distinct().filter(handle -> handle.kind() == Handle.Kind.BODY
                || !chosen.contains(Handle.body(handle.body(), handle.floor()))).toList();
    }

    private SitePlan after(SitePlan plan, Function<PlanEdits, List<Edit>> edit) {
        return SitePlan.sketch(ModelFile.parse(plan.file().path(),
                Edit.apply(plan.file().text(), edit.apply(new PlanEdits(plan, scope)))));
    }

    private List<Edit> difference(SitePlan end) {
        return Edit.between(start.file().text(), end.file().text());
    }
}
