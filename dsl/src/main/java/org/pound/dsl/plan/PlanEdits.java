package org.pound.dsl.plan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.pound.dsl.generator.Outlines;
import org.pound.dsl.ide.Names;
import org.pound.dsl.model.Body;
import org.pound.dsl.model.CircleShape;
import org.pound.dsl.model.Coordinates;
import org.pound.dsl.model.FloorBlock;
import org.pound.dsl.model.FrameLine;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.model.Quantity;
import org.pound.dsl.model.ShearWallLine;
import org.pound.dsl.model.SpringLine;
import org.pound.dsl.model.WallStretch;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.Places;
import org.pound.dsl.source.Source;
import org.pound.dsl.units.Dimension;
import org.pound.dsl.units.Quantities;
import org.pound.engine.contact.Joints;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Tolerances;
import org.pound.results.plan.Gap;
import org.pound.results.plan.Handle;
import org.pound.results.sheet.Words;

/** Everything that can be done to a plan, each as the replacements in its text that do it. */
public final class PlanEdits {
    private final SitePlan plan;
    private final Scope scope;
    private final Numbers numbers;

    public PlanEdits(SitePlan plan, Scope scope) {
        this.plan = plan;
        this.scope = scope;
        numbers = new Numbers(plan.unit());
    }

    /** Moves a handle's spot to a position. An edge moves only at right angles to itself. */
    public List<Edit> move(Handle handle, Point to) {
        Spot spot = spot(handle);
        Point by = to.minus(spot.at());
        if (handle.kind() == Handle.Kind.BODY) {
            return moveBody(spot.source(), by);
        }
        return confined(spot, switch (handle.kind()) {
            case CORNER -> shape(handle).moveCorner(handle.index(), by);
            case EDGE -> shape(handle).moveEdge(handle.index(), by);
            case RADIUS -> resize((Quantity) spot.source(), to);
            default -> numbers.shift((Coordinates) spot.source(), by);
        });
    }

    private List<Edit> moveBody(EObject body, Point by) {
        requireOwn(body);
        return Stream.concat(EcoreUtil2.getAllContentsOfType(body, Coordinates.class).stream(),
                Fittings.linkEnds(plan.file().model(), body))
                .flatMap(point -> numbers.shift(point, by).stream()).toList();
    }

    private List<Edit> resize(Quantity radius, Point through) {
        double wanted = through.distance(Outlines.point(((CircleShape) radius.eContainer()).getCentre()));
        return new Numbers(Dimension.LENGTH.size(radius.getUnit()))
                .shift(radius, ModelPackage.Literals.QUANTITY__VALUE, wanted - Quantities.si(radius)).toList();
    }

    /** Splits an edge at a new corner, whose index is one above the edge's. */
    public List<Edit> addCorner(Handle edge, Point at) {
        if (edge.kind() != Handle.Kind.EDGE) {
            throw new IllegalArgumentException("a corner can only be added on a straight edge");
        }
        return confined(spot(edge), shape(edge).addCorner(edge.index(), at));
    }

    /** Adds a spring like the last one of a floor. The first spring of a floor has a stiffness to be replaced. */
    public List<Edit> addSpring(Handle on, Point at) {
        Slab slab = slab(on);
        if (slab.isWall()) {
            throw new IllegalArgumentException("a wall is rigid, so it takes no spring");
        }
        List<SpringLine> lines = slab.stated().lines(FloorBlock::getSprings);
        if (lines.isEmpty()) {
            String line = "spring at " + numbers.of(at) + " stiffness 1 MN/m";
            return List.of(scope == Scope.FLOOR ? Scope.override(plan, slab, line)
                    : Places.addition(slab.plan().eContainer(), line).orElseThrow());
        }
        SpringLine last = lines.get(lines.size() - 1);
        int end = NodeModelUtils.getNode(last.getPoints().get(last.getPoints().size() - 1)).getEndOffset();
        return scope.confine(plan, slab, last, List.of(new Edit(end, 0, " " + numbers.of(at))));
    }

    /** A name that no building or wall has. */
    public String freeName() {
        Set<String> taken = Declarations.of(plan.file().model(), Body.class).stream().map(Body::getName)
                .collect(Collectors.toSet());
        return IntStream.iterate(1, number -> number + 1).mapToObj(number -> "Building" + number)
                .filter(name -> !taken.contains(name)).findFirst().orElseThrow();
    }

    /**
     * Adds a building named {@link #freeName}, as high as a level. Two points are a rectangle's opposite corners, and
     * more are a polygon's.
     */
    public List<Edit> addBuilding(List<Point> points, int level) {
        return List.of(NewBuilding.add(plan, freeName(), points, level));
    }

    /** Removes a corner, an arc's curve, a hole that is a circle, a member, or a whole building or wall. */
    public List<Edit> remove(Handle handle) {
        Spot spot = spot(handle);
        return switch (handle.kind()) {
            case BODY -> removeBody((Body) spot.source());
            case CORNER -> confined(spot, shape(handle).removeCorner(handle.index()));
            case VIA -> confined(spot, shape(handle).straighten(handle.index()));
            case MEMBER -> confined(spot, List.of(Removals.of(plan.file(), memberPart(spot.source()))));
            default -> throw new IllegalArgumentException("the " + spot.noun() + " cannot be removed on its own");
        };
    }

    /** A point, or its whole line if that would not stand without it. */
    private static EObject memberPart(EObject point) {
        EObject line = point.eContainer();
        int least = line instanceof FrameLine || line instanceof ShearWallLine || line instanceof WallStretch ? 2 : 1;
        return Slab.points(line).size() > least ? point : line;
    }

    private List<Edit> removeBody(Body body) {
        int uses = Names.uses(plan.file(), body).size() - 1;
        if (uses > 0) {
            throw new IllegalArgumentException(body.getName() + " is named in " + Words.count(uses, "other place")
                    + " of the text; remove it there first");
        }
        return List.of(Removals.of(plan.file(), body));
    }

    /** Sets a joint's width at its level, by moving the second neighbour and all that lies beyond it. */
    public List<Edit> setGap(Handle joint, double width) {
        Gap gap = plan.gap(joint).orElseThrow(PlanEdits::gone);
        double narrowest = plan.gaps().stream().filter(other -> other.lies(joint.body(), joint.other()))
                .mapToDouble(Gap::width).min().orElseThrow();
        if (width >= 0 && width - gap.width() + narrowest < -Tolerances.TOUCH) {
            throw new IllegalArgumentException("that gap would make them overlap at another level");
        }
        Map<String, Body> bodies = plan.slabs().collect(Collectors.toMap(Slab::name, Slab::body, (one, same) -> one));
        boolean secondMoves = plan.isOwn(bodies.get(joint.other()));
        Joints.Move move = Joints.moveFor(plan.site(), secondMoves ? joint.body() : joint.other(),
                secondMoves ? joint.other() : joint.body(), width < 0 ? width
                        : Math.max(0, width - gap.width() + narrowest));
        return move.names().stream().flatMap(name -> moveBody(bodies.get(name), move.shift()).stream()).toList();
    }

    /** What a user would type to change a handle: a name, a gap, or a position. */
    public String label(Handle handle) {
        if (handle.kind() == Handle.Kind.JOINT) {
            return plan.gapText(plan.gap(handle).orElseThrow(PlanEdits::gone).width());
        }
        Spot spot = plan.spot(handle).orElseThrow(PlanEdits::gone);
        return handle.kind() == Handle.Kind.BODY ? handle.body() : numbers.of(spot.at());
    }

    /** Takes a changed {@link #label}. */
    public List<Edit> relabel(Handle handle, String text) {
        if (text.strip().equals(label(handle))) {
            return List.of();
        }
        if (handle.kind() == Handle.Kind.JOINT) {
            return setGap(handle, Dimension.LENGTH.parse(text));
        }
        if (handle.kind() != Handle.Kind.BODY) {
            return move(handle, numbers.point(text));
        }
        Body body = (Body) spot(handle).source();
        Names.objection(plan.file(), body, text.strip()).ifPresent(objection -> {
            throw new IllegalArgumentException(objection);
        });
        return Names.rename(plan.file(), body, text.strip());
    }

    /** What an edit of a handle applies to, such as "floors 1..7 of A". */
    public String reach(Handle handle) {
        if (handle.kind() == Handle.Kind.JOINT) {
            return handle.body() + " and " + handle.other();
        }
        Slab slab = plan.slab(handle.body(), handle.floor()).orElseThrow(PlanEdits::gone);
        if (slab.isWall() || handle.kind() == Handle.Kind.BODY) {
            return slab.isWall() ? "wall " + slab.name() : "all floors of " + slab.name();
        }
        List<Integer> floors = scope == Scope.FLOOR ? List.of(slab.floor())
                : Scope.sharing(slab, property(plan.spot(handle).orElseThrow(PlanEdits::gone)));
        int first = floors.get(0);
        int last = floors.get(floors.size() - 1);
        return (first == last ? "floor " + first + " only" : "floors " + (last - first + 1 == floors.size()
                ? first + ".." + last : Words.list(floors.stream().map(String::valueOf).toList()))) + " of "
                        + slab.name();
    }

    private List<Edit> confined(Spot spot, List<Edit> edits) {
        return scope.confine(plan, slab(spot.handle()), property(spot), edits);
    }

    /** The outline, centre or line of members that holds a spot. */
    private static EObject property(Spot spot) {
        EObject property = spot.source();
        while (!(property.eContainer() instanceof FloorBlock || property.eContainer() instanceof Body)) {
            property = property.eContainer();
        }
        return property;
    }

    private ShapeEdits shape(Handle handle) {
        return new ShapeEdits(plan, Shapes.rings(slab(handle).plan()).get(handle.part()));
    }

    private Slab slab(Handle handle) {
        Slab slab = plan.slab(handle.body(), handle.floor()).orElseThrow(PlanEdits::gone);
        requireOwn(slab.body());
        return slab;
    }

    private Spot spot(Handle handle) {
        requireOwn(slab(handle).body());
        return plan.spot(handle).orElseThrow(PlanEdits::gone);
    }

    void requireOwn(EObject body) {
        if (!plan.isOwn(body)) {
            throw new IllegalArgumentException(((Body) body).getName() + " is imported; edit it in "
                    + Source.of(body).path().getFileName());
        }
    }

    private static IllegalArgumentException gone() {
        return new IllegalArgumentException("that is no longer in the text");
    }
}
