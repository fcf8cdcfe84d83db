package org.pound.engine.solver.internal.force;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Joint;
import org.pound.engine.geometry.Face;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.structure.Site;

/** One joint during a run, with its own contact. What is done to it in a grid step is a trial until it is committed. */
public final class JointState {
    private final Sides sides;
    private final boolean hertzian;
    private final boolean forced;
    private final boolean grips;
    private final OptionalDouble stiffness;
    private final List<Interface> interfaces;
    private final ContactPoint[] points;
    private final JointBook book = new JointBook();
    private boolean watched;
    private boolean touching;
    private double due;

    /**
     * Takes each building's body, in the site's order.
     *
     * @param reach the relative displacement beyond which faces need not be watched
     * @param tracing whether impacts keep their traces
     */
    public JointState(Site site, Joint joint, List<Body> bodies, Contact contact, double reach, boolean tracing) {
        Body first = bodies.get(joint.first());
        sides = new Sides(first, joint.second() < bodies.size() ? bodies.get(joint.second()) : first);
        hertzian = contact.law().hertzian();
        forced = contact.law().hasStiffness();
        grips = !forced && contact.friction() > 0;
        JointRows rows = new JointRows(site, joint, sides);
        List<Side> closable = new ArrayList<>();
        joint.levels().forEach(level -> closable.addAll(Side.within(reach, rows, level)));
        // A stiffness that is not given suits the closest interface of the highest level.
        stiffness = closable.stream().filter(side -> forced)
                .reduce((lower, next) -> next.level() == lower.level() ? lower : next)
                .map(top -> OptionalDouble.of(contact.stiffnessFor(top.mass()))).orElse(OptionalDouble.empty());
        Contact chosen = stiffness.isPresent() ? contact.withStiffness(stiffness.getAsDouble()) : contact;
        interfaces = closable.stream().map(side -> new Interface(new Interface.Setting(site.name(joint.first()),
                site.name(joint.second()), sides, side.level(), side.level().columnsStruck(site, joint,
                        side.patches()), tracing), side, chosen, book)).toList();
        // A corner on a corner has the first claim to a contact.
        points = interfaces.stream().flatMap(Interface::points).filter(point -> point.face().distance() <= reach)
                .sorted(Comparator.comparing(point -> point.face().kind() != Face.Kind.TIP))
                .toArray(ContactPoint[]::new);
    }

    public Sides sides() {
        return sides;
    }

    public JointBook book() {
        return book;
    }

    /** The stiffness of a force law. */
    public OptionalDouble stiffness() {
        return stiffness;
    }

    public int interfaceCount() {
        return interfaces.size();
    }

    /** Whether an impact is under way at an interface. */
    public boolean open(int index) {
        return interfaces.get(index).open();
    }

    /** Whether it has been stepped through in this grid step. */
    public boolean watched() {
        return watched;
    }

    /** Whether its lasting contacts under the impulse law have friction. */
    boolean grips() {
        return grips;
    }

    boolean hertzian() {
        return hertzian;
    }

    /** Whether it has been struck, and has an interface from which slabs never rebound. */
    public boolean clings() {
        return book.impactCount() > 0 && interfaces.stream().anyMatch(Interface::clings);
    }

    boolean crushes() {
        return interfaces.stream().anyMatch(Interface::crushes);
    }

    /** A place at which the bodies' present states overlap. */
    public Optional<Point> overlap() {
        for (ContactPoint point : points) {
            point.approach().measure();
            if (point.indentation() > Approach.TIE && point.approach().margin() > 0) {
                return Optional.of(point.face().place());
            }
        }
        return Optional.empty();
    }

    /**
     * Whether anything touches, or might on the bodies' trial paths. Points that are far off are not even looked at.
     */
    public boolean mayTouch() {
        double reach = sides.travel() + sides.excursion();
        if (reach < due && !touching) {
            return false;
        }
        boolean may = touching;
        due = Double.MAX_VALUE;
        for (ContactPoint point : points) {
            Approach approach = point.approach();
            if (approach.due() <= reach && !point.touching()) {
                may |= approach.mayTouch();
            }
            due = Math.min(due, approach.due());
        }
        return may;
    }

    /** Whether anything touched at the last commit. */
    public boolean touching() {
        return touching;
    }

    /**
     * The number of steps of the bodies' courses, up to the given one, in which nothing can touch. The highest points
     * go first, since they mostly touch first and then leave the others fewer steps to look through.
     *
     * @param spare two series to work in
     */
    public int clearSteps(int most, double[][] spare) {
        double reach = sides.travel() + sides.excursion();
        int clear = most;
        for (int i = points.length - 1; i >= 0 && clear > 0 && due <= reach; i--) {
            if (points[i].approach().due() <= reach) {
                clear = points[i].approach().clearSteps(clear, spare);
            }
        }
        return clear;
    }

    /** Starts a crowd's grid step. */
    void doze() {
        double travel = sides.travel();
        for (ContactPoint point : points) {
            point.doze(travel);
        }
    }

    /** The same as {@link #gatherNear} where events are rounded to steps of a length. */
    void gatherRounded(List<ContactPoint> near, double step) {
        double now = sides.wandered();
        double stride = 2 * sides.pace() * step;
        if (!touching && due - sides.travel() > now + stride + Approach.TIE) {
            return;
        }
        for (ContactPoint point : points) {
            if (point.awake(now, stride + Approach.TIE)) {
                point.roundTo(step);
                point.owner().stir();
                near.add(point);
            }
        }
    }

    /** Whether it acts by a force law, and not by impulses. */
    boolean forced() {
        return forced;
    }

    /** Measures the points that touch or are about to, and adds them to a list. */
    void gatherNear(List<ContactPoint> near) {
        double reach = sides.travel() + sides.excursion() + Approach.TIE;
        for (ContactPoint point : points) {
            if (point.within(reach)) {
                point.approach().measureIndentation();
                if (point.idle()) {
                    continue;
                }
                point.approach().measureRate();
                point.roundTo(0);
                point.owner().stir();
                near.add(point);
            }
        }
    }

    /** The share of the segment in hand at which a point first touches or parts, if that is before the given share. */
    double firstEvent(ToDoubleFunction<ContactPoint> parting, double before) {
        double reach = sides.travel() + sides.excursion();
        double first = before;
        for (ContactPoint point : points) {
            if (point.within(reach)) {
                first = point.firstEvent(parting.applyAsDouble(point), first);
            }
        }
        return first;
    }

    /** Goes back to the committed state, for the grid step to be stepped through. */
    void restart() {
        if (watched) {
            book.restart();
            interfaces.forEach(Interface::restart);
        }
        watched = true;
    }

    public void commit() {
        if (!watched) {
            return;
        }
        watched = false;
        book.commit();
        touching = false;
        for (int i = 0; i < interfaces.size(); i++) {
            interfaces.get(i).commit();
            touching |= interfaces.get(i).open();
        }
    }

    /** Ends the impacts that are still under way when the run ends. */
    public void finish(double time) {
        interfaces.stream().filter(Interface::open).forEach(one -> one.finish(time));
    }
}
