package org.pound.engine.solver.internal.force;

import org.pound.engine.geometry.Face;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.solver.internal.body.Path;
import org.pound.engine.solver.internal.body.Row;

/** How the two sides of a joint move at one face: its indentation, and when it touches, parts or slides off. */
final class Approach {
    /** Metres of indentation at which a touch is declared, so that rounding error never is one. */
    static final double ONSET = 1e-9;
    /**
     * Metres on either side of a border in which two faces are equally good, and the first to touch keeps the contact.
     */
    static final double TIE = Tolerances.TOUCH;

    /** The rate in m/s by which a turn is overshot to be sure of it. */
    private static final double PAST_TURN = 1e-9;
    /** The share of its reach by which the modes that a first look at a closure leaves out may move it. */
    private static final double SKETCH = 0.01;
    private static final double RISING = 1;
    private static final double FALLING = -1;

    private final Face face;
    private final boolean curved;
    private final double gap;
    private final Sides sides;
    private final Row closure;
    private final Row slide;
    private final Row spin;
    private final Row normal;
    private final Row slip;
    private final Quintic depth = new Quintic();
    private final Quintic closing = new Quintic();
    private final Quintic sliding = new Quintic();
    private final Quintic margin = new Quintic();
    /** Room for what a row gives. */
    private final double[] ends = new double[2];
    private final double[] rates = new double[4];
    private double due;
    /** The sum of the two bodies' travel before which it cannot come near a border. */
    private double insideUntil;
    private double indentation;
    private double rate;
    private double turning;

    Approach(Face face, Sides sides, Row closure, Row slide, Row spin) {
        this.face = face;
        curved = face.curved();
        gap = face.gap();
        this.sides = sides;
        this.closure = closure;
        this.slide = slide;
        this.spin = spin;
        normal = curved ? closure.copy() : closure;
        slip = slide.copy();
        slip.mix(1, slide, 1, spin);
        closure.widenReach(slide);
    }

    Face face() {
        return face;
    }

    /** The rate of indentation. Under a curved face it turns with the normal, as does the slip. */
    Row normal() {
        return normal;
    }

    Row slip() {
        return slip;
    }

    /** The sum of the two bodies' travel before which it cannot touch. */
    double due() {
        return due;
    }

    /** From the last {@link #measure}. */
    double indentation() {
        return indentation;
    }

    double rate() {
        return rate;
    }

    /** Finds the indentation and its rate at the bodies' present states. */
    void measure() {
        measureIndentation();
        measureRate();
    }

    void measureIndentation() {
        double along = closure.displacement();
        if (curved) {
            double across = slide.displacement();
            double x = face.centre().x() - along;
            double y = face.centre().y() - across;
            double distance = Math.copySign(Math.max(1e-12, Math.sqrt(x * x + y * y)), face.radius());
            normal.mix(x / distance, closure, y / distance, slide);
            slip.mix(-y / distance, closure, x / distance, slide);
            double around = slip.velocity();
            turning = -around * around / distance;
            slip.mix(1, slip, 1, spin);
            indentation = face.radius() - distance;
        } else {
            indentation = along - gap;
        }
    }

    /** Finds the rate alone, as after an impulse. */
    void measureRate() {
        rate = normal.velocity();
    }

    /** The acceleration of the indentation, after {@link #measure}. */
    double surge() {
        return normal.acceleration() + turning;
    }

    /** How far inside its borders it is at the bodies' present states. */
    double margin() {
        return face.margin(closure.displacement(), slide.displacement());
    }

    /** How far its two sides have moved against each other. */
    double moved() {
        return new Point(closure.displacement(), slide.displacement()).length();
    }

    /** Whether it is sure to be well inside its borders all through the bodies' trial paths, as far as they go. */
    boolean inside() {
        return sides.travel() + 2 * sides.excursion() + sides.wandered() < insideUntil;
    }

    /** Whether it might touch on the bodies' trial paths. It also puts off {@link #due} as far as it can. */
    boolean mayTouch() {
        closure.overPaths(ends);
        double along = ends[0];
        double alongEnd = ends[1];
        double travel = sides.travel();
        double reach = travel + sides.excursion();
        double bulge = sides.bulge();
        boolean open = !curved && Math.max(along, alongEnd) - gap + bulge < 0;
        if (!curved && (travel + gap - along > reach || inside())) {
            due = travel + gap - along;
            return due <= reach && !open && !clearByHalves(Math.max(along, alongEnd), bulge);
        }
        slide.overPaths(ends);
        double within = face.margin(along, ends[0]);
        insideUntil = travel + within - 2 * TIE;
        due = travel + Math.max(-face.indentation(along, ends[0]), -within - TIE);
        return due <= reach && !open && !staysClear(along, ends[0], alongEnd, ends[1], bulge);
    }

    /** A closer look at a straight face in an exact step: each half bulges by a quarter of what the whole does. */
    private boolean clearByHalves(double closest, double bulge) {
        return closest + bulge / 4 < gap && sides.first().fliesApart() && sides.second().fliesApart()
                && closure.of(sides.first().middle(0).q(), sides.second().middle(0).q()) + bulge / 4 < gap;
    }

    /** Whether the face stays clear between two closures and slides, within a bulge of the line through them. */
    private boolean staysClear(double along, double across, double alongEnd, double acrossEnd, double bulge) {
        double half = (Math.abs(alongEnd - along) + Math.abs(acrossEnd - across)) / 2;
        double deepest = (face.indentation(along, across) + face.indentation(alongEnd, acrossEnd)) / 2 + half;
        double inmost = (face.margin(along, across) + face.margin(alongEnd, acrossEnd)) / 2 + half;
        return Math.min(deepest, inmost + TIE) + bulge < 0;
    }

    /**
     * The number of steps of the bodies' courses, up to the given one, through which it is sure to stay clear.
     *
     * @param spare two series to work in
     */
    int clearSteps(int most, double[][] spare) {
        double highest = curved ? 0 : closure.highest();
        if (!curved && highest < gap) {
            return most;
        }
        double bulge = closure.bulge();
        double[] along = spare[0];
        int clear = 0;
        if (!curved) {
            double limit = gap - bulge - closure.sketch(SKETCH * Math.abs(highest), most, along);
            while (clear <= most && along[clear] < limit) {
                clear++;
            }
            if (clear > most) {
                return most;
            }
            clear = Math.max(0, clear - 1);
            if (inside()) {
                return clear;
            }
        }
        double centre = closure.centre();
        double aside = slide.centre();
        double stray = bulge + slide.bulge();
        if (staysClear(centre, aside, centre, aside, closure.radius() + slide.radius() + stray)) {
            return most;
        }
        closure.displacements(most, along);
        double[] across = spare[1];
        slide.displacements(most, across);
        while (clear < most && (!curved && Math.max(along[clear], along[clear + 1]) + bulge < gap
                || staysClear(along[clear], across[clear], along[clear + 1], across[clear + 1], stray))) {
            clear++;
        }
        return clear;
    }

    /** The share of the segment in hand at which an open face is struck, if that is before the given share. */
    double firstTouch(double threshold, double before) {
        closure.overSegment(ends);
        double along = ends[0];
        double alongEnd = ends[1];
        if (!curved && Math.max(along, alongEnd) - gap + sides.bulge() < 0) {
            return before;
        }
        boolean inside = fit(along, alongEnd);
        double struck = curve().firstRise(RISING, offset() + threshold, 0, before);
        while (!inside && struck < before && face.margin(closing.at(struck), sliding.at(struck)) < -TIE) {
            struck = curve().firstRise(RISING, offset() + threshold, struck, before);
        }
        return inside || face.kind() == Face.Kind.TIP ? struck : firstAtBorder(RISING, struck);
    }

    /** The same for a touching face that falls below an indentation, or slides off. */
    double firstParting(double parting, double before) {
        closure.overSegment(ends);
        boolean inside = fit(ends[0], ends[1]);
        double parts = curve().firstRise(FALLING, -offset() - parting, 0, before);
        return inside ? parts : firstAtBorder(FALLING, parts);
    }

    /** The same for a face that passes an indentation. It comes after {@link #firstParting}, and uses its curves. */
    double firstPassing(double level, boolean rising, double before) {
        double sense = rising ? RISING : FALLING;
        return curve().firstRise(sense, sense * (offset() + level) + ONSET, 0, before);
    }

    /** The same for a face that stops closing. It comes last, since it spoils the curves. */
    double firstTurn(double before) {
        Path path = sides.first().path();
        curve().differentiate(path.nextEnd().time() - path.nextStart().time());
        return curve().firstRise(FALLING, PAST_TURN, 0, before);
    }

    /** Fits the curves to the segment in hand, and says whether the face stays well inside its borders. */
    private boolean fit(double along, double alongEnd) {
        fit(closing, closure, along, alongEnd);
        boolean inside = inside();
        if (!inside) {
            slide.overSegment(ends);
            inside = face.margin(along, ends[0]) > TIE + 2 * sides.excursion();
        }
        if (!inside) {
            fit(sliding, slide, ends[0], ends[1]);
        }
        if (curved) {
            fitDepth();
        }
        return inside;
    }

    private void fit(Quintic curve, Row row, double from, double to) {
        Path path = sides.first().path();
        row.ratesOverSegment(rates);
        curve.fit(from, rates[0], rates[2], to, rates[1], rates[3], path.nextEnd().time() - path.nextStart().time());
    }

    private void fitDepth() {
        Path first = sides.first().path();
        Path second = sides.second().path();
        sides.first().moveTo(first.nextStart());
        sides.second().moveTo(second.nextStart());
        measure();
        double start = indentation;
        double startRate = rate;
        double startSurge = surge();
        sides.first().moveTo(first.nextEnd());
        sides.second().moveTo(second.nextEnd());
        measure();
        depth.fit(start, startRate, startSurge, indentation, rate, surge(),
                first.nextEnd().time() - first.nextStart().time());
    }

    /** The indentation through the segment in hand is this curve less {@link #offset}. */
    private Quintic curve() {
        return curved ? depth : closing;
    }

    private double offset() {
        return curved ? 0 : gap;
    }

    /** When its margin falls through a border, or rises through one while it is indented. */
    private double firstAtBorder(double sense, double before) {
        double event = before;
        for (int side = 0; side < 2; side++) {
            margin.margin(side == 0 ? face.lower() : face.upper(), closing, sliding);
            double crossing = margin.firstRise(sense, TIE + ONSET, 0, event);
            if (crossing < event && curve().at(crossing) > offset() - TIE
                    && sense * face.margin(closing.at(crossing), sliding.at(crossing)) > TIE) {
                event = crossing;
            }
        }
        return event;
    }
}
