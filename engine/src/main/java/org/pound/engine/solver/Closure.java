package org.pound.engine.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pound.engine.contact.Joint;
import org.pound.engine.geometry.Face;
import org.pound.engine.geometry.Patch;
import org.pound.engine.geometry.Point;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;

/** Follows how near one level of a joint comes to closing, or how far it overlaps, while the buildings swing freely. */
final class Closure {
    /** The share of the closure that has to be left open for the samples to prove that nothing touches. */
    private static final double SAFELY_OPEN = 0.05;

    private final Joint.Level level;
    private final List<Watched> faces = new ArrayList<>();
    private double overlap = -Double.MAX_VALUE;
    private Face worst;
    private boolean open = true;
    private final double[] sidePeaks = new double[2];

    /** A face with the weights, on each side's rows, of its closure and its slide. */
    private record Watched(Face face, boolean closest, Weights[] closure, Weights[] slide) {
    }

    /** The few rows of one side that a displacement is made of, and the direction in which its ground counts. */
    private record Weights(int[] rows, double[] factors, int freedoms, Point ground) {
        static final Weights WALL = new Weights(new int[0], new double[0], Integer.MAX_VALUE, Point.ORIGIN);

        static Weights of(double[] dense, Point direction) {
            int[] rows = new int[dense.length];
            double[] factors = new double[dense.length];
            int count = 0;
            for (int i = 0; i < dense.length; i++) {
                rows[count] = i;
                factors[count] = dense[i];
                count += dense[i] == 0 ? 0 : 1;
            }
            return new Weights(Arrays.copyOf(rows, count), Arrays.copyOf(factors, count), dense.length, direction);
        }

        double bound(Stretch side, boolean withGround) {
            double[] largest = side.largest();
            double bound = withGround && largest.length > freedoms ? largest[freedoms] + largest[freedoms + 1] : 0;
            for (int i = 0; i < rows.length; i++) {
                bound += Math.abs(factors[i]) * largest[rows[i]];
            }
            return bound;
        }

        void addTo(double[] series, Stretch side, boolean withGround) {
            for (int i = 0; i < rows.length; i++) {
                Vectors.add(series, factors[i], side.rows()[rows[i]], series.length);
            }
            if (withGround && side.rows().length > freedoms) {
                Vectors.add(series, ground.x(), side.rows()[freedoms], series.length);
                Vectors.add(series, ground.y(), side.rows()[freedoms + 1], series.length);
            }
        }
    }

    Closure(Site site, Joint joint, Joint.Level level) {
        this.level = level;
        worst = level.closest();
        List<Patch> patches = level.patches().stream().filter(patch -> patch.closest().kind() != Face.Kind.TIP)
                .sorted(Comparator.comparingDouble(Patch::distance)).toList();
        for (Patch patch : patches) {
            for (Face face : patch.faces()) {
                faces.add(new Watched(face, patch == patches.get(0), weights(site, joint, face, face.normal()),
                        weights(site, joint, face, face.normal().left())));
            }
        }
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
     * @param spare two arrays of the stretches' length to work in
     */
    void observe(Stretch[] sides, double[][] spare) {
        for (Watched watched : faces) {
            Face face = watched.face;
            double most = bound(watched.closure, sides);
            double reach = face.curved() ? most + bound(watched.slide, sides) + face.indentation(0, 0)
                    : most - face.gap();
            if (watched.closest) {
                observeSide(watched.closure[0], sides, 0, spare[0]);
                observeSide(watched.closure[1], sides, 1, spare[0]);
            }
            if (reach > overlap || open && reach + SAFELY_OPEN * most > 0) {
                double[] closure = series(watched.closure, sides, spare[0]);
                double slide = bound(watched.slide, sides);
                boolean plain = !face.curved() && face.gap() >= 0 && face.margin(face.gap(), 0) > slide;
                double deepest = face.curved() ? reach : crest(closure, 1, -Double.MAX_VALUE) - face.gap();
                double doubt = SAFELY_OPEN * most;
                if (!plain && deepest > overlap) {
                    deepest = crestOfOverlap(face, closure, series(watched.slide, sides, spare[1]), overlap);
                    doubt = (most + slide) / 2;
                }
                open &= deepest + doubt < 0;
                worst = deepest > overlap ? face : worst;
                overlap = Math.max(overlap, deepest);
            }
        }
    }

    private void observeSide(Weights weights, Stretch[] sides, int side, double[] series) {
        if (weights.bound(sides[side], false) > sidePeaks[side]) {
            Arrays.fill(series, 0);
            weights.addTo(series, sides[side], false);
            sidePeaks[side] = crest(series, -1, crest(series, 1, sidePeaks[side]));
        }
    }

    /** The least clearance at each instant of a stretch of each side. */
    double[] opening(Stretch[] sides) {
        double[] opening = new double[sides[0].length()];
        Arrays.fill(opening, Double.MAX_VALUE);
        for (Watched watched : faces) {
            double[] closure = series(watched.closure, sides, new double[opening.length]);
            double[] slide = series(watched.slide, sides, new double[opening.length]);
            Arrays.setAll(opening, t -> Math.min(opening[t], -overlap(watched.face, closure[t], slide[t])));
        }
        return opening;
    }

    private static double bound(Weights[] weights, Stretch[] sides) {
        return weights[0].bound(sides[0], true) + weights[1].bound(sides[1], true);
    }

    private static double[] series(Weights[] weights, Stretch[] sides, double[] series) {
        Arrays.fill(series, 0);
        weights[0].addTo(series, sides[0], true);
        weights[1].addTo(series, sides[1], true);
        return series;
    }

    /** The highest of sign · series, on the parabola through each grid step's three samples, or a higher floor. */
    private static double crest(double[] series, double sign, double floor) {
        double highest = Math.max(floor, sign * series[0]);
        for (int t = 1; t < series.length; t += 2) {
            double start = sign * series[t - 1];
            double middle = sign * series[t];
            double end = sign * series[t + 1];
            if (end > highest || middle + Math.abs(end - start) / 2 >= highest) {
                highest = Math.max(highest, Vectors.crest(start, middle, end));
            }
        }
        return highest;
    }

    /** Near a face's end the overlap has kinks, so it is followed in finer steps along the two parabolas. */
    private static double crestOfOverlap(Face face, double[] closure, double[] slide, double floor) {
        double highest = floor;
        for (int t = 0; t < closure.length; t++) {
            if (face.indentation(closure[t], slide[t]) > highest) {
                highest = Math.max(highest, overlap(face, closure[t], slide[t]));
            }
        }
        for (int t = 1; t < closure.length; t += 2) {
            double moved = Math.abs(closure[t] - closure[t - 1]) + Math.abs(closure[t + 1] - closure[t])
                    + Math.abs(slide[t] - slide[t - 1]) + Math.abs(slide[t + 1] - slide[t]);
            if (face.indentation(closure[t], slide[t]) + moved > highest
                    && beside(face, closure[t], slide[t]) + moved > Math.min(0, highest)) {
                for (int part = -7; part < 8; part++) {
                    highest = Math.max(highest,
                            overlap(face, along(closure, t, part / 8.0), along(slide, t, part / 8.0)));
                }
            }
        }
        return highest;
    }

    private static double along(double[] series, int middle, double t) {
        double start = series[middle - 1];
        double end = series[middle + 1];
        return series[middle] + t * (end - start + t * (start + end - 2 * series[middle])) / 2;
    }

    /** The indentation abreast of a face, and less the distance to its end elsewhere. */
    private static double overlap(Face face, double closure, double slide) {
        double indentation = face.indentation(closure, slide);
        double beside = beside(face, closure, slide);
        if (beside < 0) {
            return -new Point(Math.min(0, indentation), beside).length();
        }
        // A face that the slabs are already past at rest only counts where it is the nearest way out.
        return face.gap() < 0 ? Math.min(indentation, face.margin(closure, slide)) : indentation;
    }

    /** The distance along a face to its nearer end; below zero beyond it. */
    private static double beside(Face face, double closure, double slide) {
        return face.curved() ? face.margin(closure, slide)
                : Math.min(face.lower().margin(face.gap(), slide) / face.lower().perSlide(),
                        face.upper().margin(face.gap(), slide) / -face.upper().perSlide());
    }

    /** Whether the slabs certainly never touch here. */
    boolean open() {
        return open;
    }

    double overlap() {
        return faces.isEmpty() ? -level.gap() : overlap;
    }

    LevelGap result() {
        return new LevelGap(level.elevation(), level.gap(), Math.max(0, level.gap() + overlap()), worst.place(),
                worst.normal(), sidePeaks[0], sidePeaks[1]);
    }
}
