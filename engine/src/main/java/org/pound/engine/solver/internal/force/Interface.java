package org.pound.engine.solver.internal.force;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.ForceLaw;
import org.pound.engine.contact.Joint;
import org.pound.engine.contact.Law;
import org.pound.engine.geometry.Face;
import org.pound.engine.geometry.Patch;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.internal.body.Row;
import org.pound.engine.solver.internal.body.Springs;

/** One interface during a run: its contact points, its force law, and the impact that is under way. */
final class Interface {
    /** The least rate, per second, at which friction stops a slip that it is strong enough to hold. */
    static final double LEAST_GRIP = 1000;
    /** That rate times the duration of an impact, so that a short impact grips as well as a long one. */
    private static final double GRIP_PER_IMPACT = 25;
    /** A Hertz force is not smooth at first touch, so the first step takes only this share of the impact. */
    private static final double HERTZ_FIRST_STEP = 0.002;

    private final Setting setting;
    private final Side side;
    private final Contact contact;
    private final JointBook book;
    private final List<ContactPoint> points;
    private final boolean forced;
    private final boolean damped;
    private final boolean linear;
    private final boolean crushes;
    private final double knee;
    private final double friction;
    private final double grip;
    private final Account account = new Account();
    private final Account committed = new Account();
    private final Account.Sample start = new Account.Sample();
    private final Account.Sample middle = new Account.Sample();
    private final Account.Sample end = new Account.Sample();
    /** None under the impulse law. Where the restitution depends on the speed, each impact has its own. */
    private Optional<ForceLaw> law;
    private Optional<ForceLaw> committedLaw;
    /** Whether any of its points has come near since the last commit. Nothing else changes it. */
    private boolean stirred;
    private int enlisted;
    /** The middle of a flush face that is its only point, once that has been struck. */
    private Optional<Point> centre = Optional.empty();

    /** Where an interface is, whose columns it strikes, and whether its impacts keep their traces. */
    record Setting(String firstName, String secondName, Sides sides, Joint.Level level, Optional<String> columns,
            boolean tracing) {
    }

    Interface(Setting setting, Side side, Contact contact, JointBook book) {
        this.setting = setting;
        this.side = side;
        this.contact = contact;
        this.book = book;
        double share = evenShare();
        points = new ArrayList<>();
        side.approaches().forEach(approach -> points.add(new ContactPoint(approach, this, share)));
        law = contact.law().hasStiffness() ? Optional.of(contact.forceLaw(side.mass())) : Optional.empty();
        committedLaw = law;
        forced = law.isPresent();
        damped = contact.law().hasDamper();
        linear = (contact.law() == Law.LINEAR || contact.law() == Law.KELVIN_VOIGT) && contact.friction() == 0
                && side.plate().isEmpty() && points.stream().noneMatch(point -> point.face().curved());
        crushes = law.filter(ForceLaw::crushes).isPresent();
        knee = law.map(ForceLaw::knee).orElse(Double.POSITIVE_INFINITY);
        friction = contact.friction();
        Row slip = points.get(0).slip();
        double mobility = slip.mobility(slip);
        double rate = law.map(force -> GRIP_PER_IMPACT / force.duration(Contact.DEFAULT_SPEED)).orElse(0.0);
        grip = mobility * side.mass() > 1e-12 ? Math.max(LEAST_GRIP, rate) / mobility : 0;
    }

    /** The share of its law that one point takes, or one end of a plate. */
    double evenShare() {
        return 1.0 / Math.min(2, side.approaches().size());
    }

    Stream<ContactPoint> points() {
        return points.stream();
    }

    Sides sides() {
        return setting.sides();
    }

    Stream<String> names() {
        return Stream.of(setting.firstName(), setting.secondName());
    }

    Joint.Level level() {
        return setting.level();
    }

    JointBook book() {
        return book;
    }

    /** The effective mass at its middle. */
    double mass() {
        return side.mass();
    }

    /** The tolerance of its two outlines. */
    double tolerance() {
        return side.tolerance();
    }

    /** Whether it acts by a force law, and not by impulses. */
    boolean forced() {
        return forced;
    }

    /** Whether its force depends on the rate of indentation. */
    boolean damped() {
        return damped;
    }

    /** See {@link ForceLaw#knee}. */
    double knee() {
        return knee;
    }

    /** Whether each point passes a knee on its own, which is then an event. Under a plate they do so together. */
    boolean branches() {
        return knee < Double.POSITIVE_INFINITY && side.plate().isEmpty();
    }

    /** Whether each point is a plain spring and dashpot. */
    boolean linear() {
        return linear;
    }

    /** If so, lists one of them. */
    void addTo(Springs springs, ContactPoint point) {
        ForceLaw force = law.orElseThrow();
        springs.add(point.normal(), point.share() * force.stiffness(),
                damped ? point.share() * force.force(0, 1, 1) : 0);
    }

    /** Whether it is a filling that crushes. */
    boolean crushes() {
        return crushes;
    }

    /** Makes what its touching points, as they were last measured, have pressed beyond the knee a lasting crush. */
    void crush() {
        double before = stored();
        double whole = side.plate().isPresent() ? side.plate().get().press(points) : 0;
        for (int i = 0; i < points.size(); i++) {
            ContactPoint point = points.get(i);
            double depth = side.plate().isPresent() ? whole : point.depth();
            if (point.touching() && depth > knee) {
                point.sink(1 - knee / depth);
            }
        }
        book(0, before - stored(), 0);
    }

    double restitutionAt(double speed) {
        return contact.restitutionAt(speed);
    }

    /** Whether its dashpot pulls so hard that slabs never rebound from it. */
    boolean clings() {
        return contact.law() == Law.KELVIN_VOIGT && law.orElseThrow().damping() >= 1;
    }

    /** Coulomb's coefficient. */
    double friction() {
        return friction;
    }

    /** The damper that stands in for sticking friction. */
    double grip() {
        return grip;
    }

    /** The share of an impact's duration that its first step may take. */
    double firstStep() {
        return contact.law().hertzian() ? HERTZ_FIRST_STEP / (1 + law.orElseThrow().damping()) : 1;
    }

    double duration(double speed) {
        return law.orElseThrow().duration(speed);
    }

    /** Whether an impact is under way. */
    boolean open() {
        return account.open();
    }

    boolean touching() {
        for (int i = 0; i < points.size(); i++) {
            if (points.get(i).touching()) {
                return true;
            }
        }
        return false;
    }

    /** The points of a plate share their speed at first touch: the highest among those that touch, or zero. */
    double sharedSpeed() {
        return side.plate().isEmpty() ? 0
                : points().filter(ContactPoint::touching).mapToDouble(ContactPoint::firstSpeed).max().orElse(0);
    }

    /** The energy in its springs, with the touching points as they were last measured. */
    double stored() {
        if (law.isEmpty()) {
            return 0;
        }
        if (side.plate().isPresent()) {
            return law.get().stored(side.plate().get().press(points));
        }
        double stored = 0;
        for (int i = 0; i < points.size(); i++) {
            ContactPoint point = points.get(i);
            stored += point.touching() ? point.share() * law.get().stored(point.depth()) : 0;
        }
        return stored;
    }

    /** Gives each touching point, as it was last measured, its force under the force law. */
    void press() {
        ForceLaw force = law.orElseThrow();
        if (side.plate().isPresent()) {
            side.plate().get().share(points, force);
            return;
        }
        for (int i = 0; i < points.size(); i++) {
            ContactPoint point = points.get(i);
            if (point.touching() && branches()) {
                double elastic = force.onBranch(point.depth(), point.pastKnee());
                point.carry(elastic, elastic);
            } else if (point.touching()) {
                point.carry(force.force(point.depth(), point.rate(), point.firstSpeed()), force.elastic(point.depth()));
            }
        }
    }

    /** Starts an impact at a point, unless one is under way. */
    void begin(ContactPoint point, double time, double speed) {
        if (account.open()) {
            return;
        }
        account.begin(points.indexOf(point), time, speed, setting.tracing() && forced());
        if (forced() && contact.dependsOnSpeed()) {
            law = Optional.of(contact.forceLaw(side.mass(), speed));
        }
    }

    /** Books an impulse, with the energy that it loses and that the grounds put in. */
    void book(double impulse, double lost, double groundWork) {
        account.book(impulse, lost, groundWork, book);
    }

    /** Notes the forces that were last evaluated. */
    void sample(Instant instant) {
        (instant == Instant.START ? start : instant == Instant.MIDDLE ? middle : end).take(points);
    }

    /** Adds up an accepted segment. Its end is the next one's start. */
    void accept(double from, double to) {
        account.accept(from, to, start, middle, end, book, crushes);
        start.copy(end);
    }

    /** The same for a segment whose events are rounded. */
    void acceptStraight(double from, double to) {
        account.acceptStraight(from, to, start, end, book);
        start.copy(end);
    }

    /** Marks it as one of those whose forces are being followed, and says whether it was none. */
    boolean enlist(int roll) {
        boolean fresh = enlisted != roll;
        enlisted = roll;
        return fresh;
    }

    /** Has the segment in hand start from no force. */
    void startClear() {
        start.clear();
    }

    /** The most that a touching point's force grows by with a unit of indentation, were the whole interface its own. */
    double springiness(ContactPoint point) {
        double depth = deepest(point);
        return contact.law().hertzian() ? 1.5 * law.orElseThrow().elastic(depth) / depth
                : side.mass() * Math.PI * Math.PI / (point.duration() * point.duration());
    }

    /** The same with a unit of its rate. */
    double viscosity(ContactPoint point) {
        ForceLaw force = law.orElseThrow();
        double depth = deepest(point);
        double speed = point.firstSpeed();
        return damped ? (force.force(depth, speed, speed) - force.elastic(depth)) / speed : 0;
    }

    /** The depth that a point has, or that its first speed is about to give it. */
    private static double deepest(ContactPoint point) {
        return Math.max(point.depth(), point.duration() * point.firstSpeed() / Math.PI);
    }

    /** Ends the impact. */
    void finish(double time) {
        if (account.close()) {
            Face face = points.get(account.firstPoint()).face();
            boolean flush = points.size() == 1 && face.kind() == Face.Kind.FLUSH;
            book.add(account.impact(time, setting, flush ? middleOf(face) : face.place(), face.normal(), forced()));
        }
    }

    private Point middleOf(Face face) {
        if (centre.isEmpty()) {
            centre = side.patches().stream().filter(patch -> patch.faces().contains(face)).findFirst()
                    .map(Patch::middle);
        }
        return centre.orElseThrow();
    }

    void stir() {
        stirred = true;
    }

    void commit() {
        if (!stirred) {
            return;
        }
        stirred = false;
        account.saveTo(committed);
        committedLaw = law;
        for (int i = 0; i < points.size(); i++) {
            points.get(i).commit();
        }
    }

    void restart() {
        if (stirred) {
            account.restore(committed);
            law = committedLaw;
            points.forEach(ContactPoint::restart);
        }
    }
}
