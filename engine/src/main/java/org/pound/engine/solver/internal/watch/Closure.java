package org.pound.engine.solver.internal.watch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pound.engine.contact.Joint;
import org.pound.engine.contact.Opening;
import org.pound.engine.geometry.Face;
import org.pound.engine.geometry.Patch;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.LevelGap;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;

/** Follows how near one level of a joint comes to closing, or how far it overlaps, while the buildings swing freely. */
final class Closure {
    /** The share of the closure that has to be left open for the samples to prove that nothing touches. */
    private static final double SAFELY_OPEN = 0.05;

    private final Joint.Level level;
    private final Opening opening;
    private final double gap;
    private final List<Watched> faces = new ArrayList<>();
    /** For each face of a side, its largest indentation, wherever that can decide the required gap. */
    private final double[] peaks;
    /** The largest overlap anywhere, and on a side. */
    private double overlap = -Double.MAX_VALUE;
    private double onSides = -Double.MAX_VALUE;
    /** The largest move along the joint's direction that any face needs. */
    private double move = Passage.MISSED;
    private Face worst;
    /** Whether it is certain that nothing in the joint has touched, as far as it has been followed. */
    private boolean open;
    private final double[] sidePeaks = new double[2];

    /**
     * A face with the weights, on each side's rows, of its closure and its slide.
     *
     * @param plain whether it is straight, and so long that no sway slides past it
     * @param side whether it is plain or hollow, or stays in the way however the joint is widened
     * @param deepest its largest indentation, or that of a twin
     */
    private record Watched(Face face, Passage passage, boolean plain, boolean side, boolean closest, Weights[] closure,
            Weights[] slide, Twins.Deepest deepest) {
    }

    /**
     * What the bounds of a stretch say of a face that can be missed.
     *
     * @param reach a bound on its overlap
     * @param floor the overlap that it has to pass to matter
     * @param doubt the clearance that it has to keep to be surely open
     */
    private record Prospect(double reach, double floor, double doubt, boolean inTheWay) {
        boolean matters() {
            return !(reach <= floor) || inTheWay;
        }
    }

    Closure(Site site, Joint joint, Opening opening, Joint.Level level, Twins twins) {
        this.level = level;
        this.opening = opening;
        worst = level.closest();
        gap = worst.distance();
        List<Patch> patches = level.patches().stream().filter(patch -> patch.closest().kind() != Face.Kind.TIP)
                .sorted(Comparator.comparingDouble(Patch::distance)).toList();
        for (Patch patch : patches) {
            for (Face face : patch.faces()) {
                Passage passage = new Passage(face, opening.direction());
                boolean plain = patch.onSide(face) && !face.curved();
                faces.add(new Watched(face, passage, plain,
                        patch.onSide(face) || face.radius() < 0 || !passage.clears(patch.sideLength()),
                        patch == patches.get(0), weights(site, joint, face, face.normal()),
                        weights(site, joint, face, face.normal().left()),
                        plain ? twins.of(face.distance(), passage.opens()) : new Twins.Deepest()));
            }
        }
        peaks = new double[faces.size()];
        Arrays.fill(peaks, -Double.MAX_VALUE);
    }

    private Weights[] weights(Site site, Joint joint, Face face, Point direction) {
        return new Weights[] {weights(site.building(joint.first()), face.first(), direction),
            weights(site.building(joint.second()), face.second(), direction.times(-1))};
    }

    private Weights weights(Optional<Building> side, Face.Anchor anchor, Point direction) {
        return side.map(building -> Weights.of(building.displacementAt(anchor.at(), level.elevation(), direction),
                direction)).orElse(Weights.WALL);
    }

    /**
     * Takes in one stretch of each side, at every half step. For a wall the second is not read.
     *
     * @param wasOpen whether it is certain that nothing in the joint has touched
     * @param spare two arrays of the stretches' length to work in
     * @return whether that is still certain
     */
    boolean observe(Stretch[] sides, boolean wasOpen, double[][] spare) {
        open = wasOpen;
        for (int i = 0; i < peaks.length; i++) {
            Watched watched = faces.get(i);
            double deepest = watched.plain ? observePlain(i, sides, spare[0]) : observePassage(i, sides, spare);
            peaks[i] = Math.max(peaks[i], deepest);
            watched.deepest.raise(deepest);
            onSides = watched.side ? Math.max(onSides, deepest) : onSides;
            worst = deepest > overlap ? watched.face : worst;
            overlap = Math.max(overlap, deepest);
        }
        return open;
    }

    /** Follows how far each side sways where the level is closest. */
    void observeSways(Stretch[] sides, double[] spare) {
        for (Watched watched : faces) {
            for (int side = 0; watched.closest && side < 2; side++) {
                observeSway(watched.closure[side], sides, side, spare);
            }
        }
    }

    private double observePlain(int index, Stretch[] sides, double[] spare) {
        Watched watched = faces.get(index);
        if (rulesOut(index, bound(watched.closure, sides, false))) {
            return -Double.MAX_VALUE;
        }
        double most = bound(watched.closure, sides, true);
        if (rulesOut(index, most)) {
            return -Double.MAX_VALUE;
        }
        double width = watched.face.gap();
        double floor = Math.min(decisive(index), open ? -SAFELY_OPEN * most : Double.MAX_VALUE) + width;
        double highest = Crests.highest(series(watched.closure, sides, spare),
                watched.closure[0].overshoot(sides[0]) + watched.closure[1].overshoot(sides[1]), floor);
        if (!(highest > floor)) {
            return -Double.MAX_VALUE;
        }
        double deepest = highest - width;
        open &= deepest + SAFELY_OPEN * most < 0;
        return deepest;
    }

    /** Whether a plain face that closes by no more than so much decides nothing. */
    private boolean rulesOut(int index, double most) {
        double reach = most - faces.get(index).face.gap();
        return reach <= decisive(index) && !(open && reach + SAFELY_OPEN * most > 0);
    }

    private double observePassage(int index, Stretch[] sides, double[][] spare) {
        Watched watched = faces.get(index);
        if (!prospect(index, sides, false).matters()) {
            return -Double.MAX_VALUE;
        }
        Prospect prospect = prospect(index, sides, true);
        if (!prospect.matters()) {
            return -Double.MAX_VALUE;
        }
        double[] closure = series(watched.closure, sides, spare[0]);
        double[] slide = series(watched.slide, sides, spare[1]);
        double found = prospect.inTheWay ? watched.passage.farthest(closure, slide, leastMove()) : Passage.MISSED;
        move = found > leastMove() ? found : move;
        double floor = prospect.floor;
        double deepest = prospect.reach > floor ? watched.passage.deepest(closure, slide, floor) : floor;
        open &= deepest <= -prospect.doubt;
        return deepest > floor ? deepest : -Double.MAX_VALUE;
    }

    private Prospect prospect(int index, Stretch[] sides, boolean exact) {
        Watched watched = faces.get(index);
        Face face = watched.face;
        double most = bound(watched.closure, sides, exact);
        double aside = bound(watched.slide, sides, exact);
        double indented = face.curved() ? most + aside + face.indentation(0, 0) : most - face.gap();
        double doubt = (most + aside) / 2;
        return new Prospect(Math.min(indented, most + aside - face.distance()),
                Math.min(decisive(index), open ? -doubt : Double.MAX_VALUE), doubt,
                watched.passage.mostMove(indented) > leastMove());
    }

    /** A smaller overlap of a face than this cannot decide the required gap. */
    private double decisive(int index) {
        Watched watched = faces.get(index);
        return watched.side ? Math.max(watched.deepest.indentation(), Math.min(0, onSides)) : overlap;
    }

    /** A smaller move than this cannot decide the required gap. */
    private double leastMove() {
        return Math.max(move, -gap / opening.rate());
    }

    private void observeSway(Weights weights, Stretch[] sides, int side, double[] series) {
        if (weights.bound(sides[side], false, false) > sidePeaks[side]
                && weights.bound(sides[side], false, true) > sidePeaks[side]) {
            Arrays.fill(series, 0);
            weights.addTo(series, sides[side], false);
            sidePeaks[side] = Crests.largest(series, weights.overshoot(sides[side]), sidePeaks[side]);
        }
    }

    /** The least clearance at each instant of a stretch of each side. */
    double[] opening(Stretch[] sides) {
        double[] least = new double[sides[0].length()];
        Arrays.fill(least, faces.isEmpty() ? gap : Double.MAX_VALUE);
        for (Watched watched : faces) {
            double[] closure = series(watched.closure, sides, new double[least.length]);
            double[] slide = series(watched.slide, sides, new double[least.length]);
            Arrays.setAll(least, t -> Math.min(least[t], -watched.passage.overlap(closure[t], slide[t])));
        }
        return least;
    }

    private static double bound(Weights[] weights, Stretch[] sides, boolean exact) {
        return weights[0].bound(sides[0], true, exact) + weights[1].bound(sides[1], true, exact);
    }

    private static double[] series(Weights[] weights, Stretch[] sides, double[] series) {
        Arrays.fill(series, 0);
        weights[0].addTo(series, sides[0], true);
        weights[1].addTo(series, sides[1], true);
        return series;
    }

    /** What it has found, for the required gap. */
    Clearing clearing() {
        List<Clearing.Side> sides = new ArrayList<>();
        List<Passage> passages = new ArrayList<>();
        boolean held = false;
        for (int i = 0; i < peaks.length; i++) {
            Watched watched = faces.get(i);
            double opens = watched.plain ? watched.passage.opens() : 0;
            held |= opens < -0.5;
            if (watched.side) {
                sides.add(new Clearing.Side(watched.face.distance(), opens, peaks[i]));
            } else {
                passages.add(watched.passage);
            }
        }
        return new Clearing(opening.rate(), overlap, move, held, sides, passages);
    }

    LevelGap result() {
        return new LevelGap(level.elevation(), gap, clearing().requiredGap(gap), worst.place(), worst.normal(),
                sidePeaks[0], sidePeaks[1]);
    }
}
