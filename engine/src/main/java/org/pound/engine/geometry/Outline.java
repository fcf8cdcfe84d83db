package org.pound.engine.geometry;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The plan of a slab or a wall: one outer ring, less any holes. */
public final class Outline {
    private final Ring outer;
    private final List<Ring> holes;
    private final double area;
    private final Point centroid;
    private final double gyration;
    private final Bounds bounds;
    /** Found when first asked for. Threads that race find the same. */
    private volatile Optional<Cleaned> cleaned = Optional.empty();
    private volatile List<Outlook> outlooks = List.of();

    /** Refuses rings that cross themselves or each other, or that enclose nothing. */
    public Outline(Ring outer, List<Ring> holes) {
        this.outer = outer;
        this.holes = List.copyOf(holes);
        Point reference = outer.edges().get(0).from();
        bounds = Bounds.of(outer.flattened(Tolerances.TOUCH / 2));
        if (!(bounds.size().length() <= Tolerances.WIDEST)) {
            throw new ShapeException("the outline is more than 10 km across; check its coordinates", reference);
        }
        new Shapes(reference).fault(rings()).ifPresent(fault -> {
            throw fault;
        });
        Moments moments = boundary().stream().map(ring -> Moments.of(ring, reference)).reduce(Moments::plus)
                .orElseThrow();
        area = moments.area();
        if (!(area > Tolerances.TOUCH * bounds.size().length())) {
            throw new ShapeException("the outline has no area; its corners lie on one line", reference);
        }
        Point offset = moments.first().times(1 / area);
        centroid = reference.plus(offset);
        gyration = Math.sqrt(moments.polar() / area - offset.dot(offset));
    }

    private Outline(Outline original, Point shift) {
        outer = original.outer.moved(shift);
        holes = Ring.moved(original.holes, shift);
        area = original.area;
        centroid = original.centroid.plus(shift);
        gyration = original.gyration;
        bounds = new Bounds(original.bounds.low().plus(shift), original.bounds.high().plus(shift));
        cleaned = Optional.of(original.cleaned().moved(shift));
    }

    public static Outline of(Ring outer) {
        return new Outline(outer, List.of());
    }

    public Ring outer() {
        return outer;
    }

    public List<Ring> holes() {
        return holes;
    }

    public double area() {
        return area;
    }

    public Point centroid() {
        return centroid;
    }

    /** The polar radius of gyration about the centroid. */
    public double gyration() {
        return gyration;
    }

    public Bounds bounds() {
        return bounds;
    }

    public Outline moved(Point shift) {
        return new Outline(this, shift);
    }

    /** The least coordinate of the outline along a unit direction, counted from a point. */
    public double nearSide(Point from, Point direction) {
        return outer.flattened(Tolerances.TOUCH).stream().mapToDouble(point -> point.minus(from).dot(direction)).min()
                .orElseThrow();
    }

    /** How far its points may be off: {@link Tolerances#SURVEY}, or less if it is only a few metres across. */
    public double tolerance() {
        return Math.max(Tolerances.TOUCH, Math.min(Tolerances.SURVEY, Tolerances.SURVEY_SHARE * gyration));
    }

    /** The tolerance between this outline and another. */
    public double tolerance(Outline other) {
        return Math.min(tolerance(), other.tolerance());
    }

    /** The farthest that a drawn point lies from the lines and arcs that contact takes for its sides. */
    public double stray() {
        return cleaned().stray();
    }

    /** The bearing of its main walls, within an eighth of a turn of x; none if it is mostly round. */
    public OptionalDouble bearing() {
        return Bearing.of(cleaned().rings().get(0), tolerance());
    }

    /** A point inside both outlines, if they overlap by more than their tolerance. */
    public Optional<Point> overlap(Outline other) {
        return bounds.distance(other.bounds) > 0 ? Optional.empty()
                : new Shapes(centroid).inside(this, other, tolerance(other) + Tolerances.TOUCH);
    }

    /** How far one outline reaches into the other as they are drawn; zero if they do not overlap. */
    public double overlapDepth(Outline other) {
        return bounds.distance(other.bounds) > 0 ? 0 : new Shapes(centroid).depth(this, other);
    }

    /** The parts that two outlines have in common, the largest first. */
    public List<Outline> common(Outline other) {
        Shapes shapes = new Shapes(centroid, tolerance(other) / 20);
        Outline smaller = other.area < area ? other : this;
        return equals(other) || shapes.covers(smaller == this ? other : this, smaller, tolerance(other) / 5)
                ? List.of(smaller) : shapes.common(this, other);
    }

    /** The distance from the outline's area to the straight line between two points; zero if they meet. */
    public double distance(Point from, Point to) {
        return new Shapes(centroid).distance(this, from, to);
    }

    /** Whether the straight line between two points meets the outline's area. */
    public boolean meets(Point from, Point to) {
        if (bounds.distance(new Bounds(from, from).with(new Bounds(to, to))) > 0) {
            return false;
        }
        Point across = to.minus(from).left();
        Point size = bounds.size();
        double aside = Math.abs(bounds.low().toward(bounds.high(), 0.5).minus(from).dot(across));
        double halfWidth = (Math.abs(size.x() * across.x()) + Math.abs(size.y() * across.y())) / 2;
        return aside <= halfWidth + Tolerances.TOUCH * across.length() && distance(from, to) == 0;
    }

    /** The least distance between the edges of two outlines as they are drawn. */
    double distance(Outline other) {
        return new Shapes(centroid).distance(this, other);
    }

    /** The outer ring, and then the holes. */
    List<Ring> rings() {
        return Stream.concat(Stream.of(outer), holes.stream()).toList();
    }

    /** The rings, each wound so that the slab lies on its left. */
    List<Ring> boundary() {
        return Stream.concat(Stream.of(outer.wound(true)), holes.stream().map(hole -> hole.wound(false))).toList();
    }

    /** The outline as contact sees it. A part that is thinner than the tolerance keeps it all as it is drawn. */
    Cleaned cleaned() {
        if (cleaned.isEmpty()) {
            Cleaned found = Cleaner.clean(boundary(), tolerance());
            boolean spoilt = found.stray() > Tolerances.TOUCH && new Shapes(centroid).fault(found.rings()).isPresent();
            cleaned = Optional.of(spoilt ? Cleaner.clean(boundary(), Tolerances.TOUCH) : found);
        }
        return cleaned.orElseThrow();
    }

    /** The pieces of the cleaned outline, each with its outlook. */
    List<Outlook> outlooks() {
        if (outlooks.isEmpty()) {
            outlooks = Piece.of(this).stream().map(Outlook::new).toList();
        }
        return outlooks;
    }

    @Override
    public boolean equals(Object other) {
        return other == this || other instanceof Outline that && outer.equals(that.outer) && holes.equals(that.holes);
    }

    @Override
    public int hashCode() {
        return outer.edges().get(0).hashCode();
    }
}
