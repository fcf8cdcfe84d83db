package org.pound.engine.contact;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.internal.Recent;
import org.pound.engine.structure.Site;

/**
 * Changes a site until its stated gaps hold. It remembers how the last few joints open, so that one which is set to
 * many widths is surveyed once. Many threads may use it.
 */
public final class GapSetter {
    /** Metres within which a gap is set, and within which it still holds after other moves. */
    private static final double SET = 1e-7;
    private static final double HELD = 1e-6;
    /** Metres. Every small overlap measures zero, so touching is found as this gap, and closed from there. */
    private static final double HAIR = 1e-6;
    private static final int MOST_MOVES = 60;
    private static final int MOST_ROUNDS = 12;
    private static final int JOINTS_KEPT = 16;

    private final Recent<Neighbours, Optional<Moat>> moats = new Recent<>(JOINTS_KEPT);
    private final Recent<Neighbours, Parting> partings = new Recent<>(JOINTS_KEPT);

    /** Two of a site, which is compared by identity. */
    private record Neighbours(Site site, int fixed, int moving) {
        static Neighbours of(Site site, StatedGap gap) {
            return new Neighbours(site, site.indexOf(gap.fixed()), site.indexOf(gap.moving()));
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Neighbours that && site == that.site && fixed == that.fixed
                    && moving == that.moving;
        }

        @Override
        public int hashCode() {
            return (System.identityHashCode(site) * 31 + fixed) * 31 + moving;
        }
    }

    /** A joint's gap as it stands, and what moves which way to widen it. */
    private record Parting(double gap, Point direction, List<String> names) {
    }

    /**
     * Sets each gap in turn, and again those that a later one has changed, until all hold at once.
     *
     * @throws GapConflict if one cannot be set, or two cannot both hold
     */
    public Site withAll(Site start, List<StatedGap> gaps) {
        Site site = start;
        int[] spoiltBy = new int[gaps.size()];
        boolean[] holds = new boolean[gaps.size()];
        for (int turn = 0; turn < MOST_ROUNDS * gaps.size(); turn++) {
            int index = turn % gaps.size();
            if (holds[index]) {
                continue;
            }
            try {
                site = with(site, gaps.get(index));
            } catch (IllegalArgumentException refusal) {
                throw turn < gaps.size() ? new GapConflict(String.valueOf(refusal.getMessage()), index, index)
                        : conflict(gaps, index, spoiltBy[index]);
            }
            for (int other = 0; other < gaps.size(); other++) {
                if (holds[other] && !holds(site, gaps.get(other))) {
                    holds[other] = false;
                    spoiltBy[other] = index;
                }
            }
            holds[index] = true;
        }
        for (int index = 0; index < gaps.size(); index++) {
            if (!holds[index]) {
                throw conflict(gaps, index, spoiltBy[index]);
            }
        }
        return site;
    }

    private static GapConflict conflict(List<StatedGap> gaps, int one, int other) {
        int earlier = Math.min(one, other);
        int later = Math.max(one, other);
        return new GapConflict("'" + gaps.get(later).text() + "' and '" + gaps.get(earlier).text() + "' cannot both "
                + "hold, since setting one changes the other; remove one, change which neighbour is named second "
                + "(that one moves), or change the outlines", later, earlier);
    }

    private static boolean holds(Site site, StatedGap gap) {
        int first = site.indexOf(gap.fixed());
        int second = site.indexOf(gap.moving());
        return Moat.of(site, first, second).map(moat -> moat.has(gap.width(), HELD))
                .orElseGet(() -> Math.abs(Joints.pair(site, first, second).gap() - gap.width()) <= HELD);
    }

    Site with(Site site, StatedGap gap) {
        Neighbours pair = Neighbours.of(site, gap);
        Optional<Moat> moat = moats.get(pair, () -> Moat.of(site, pair.fixed, pair.moving));
        Site changed = moat.isPresent() ? moat.get().withClearance(gap.width()) : move(site, gap).apply(site);
        List<Site.Overlap> overlaps = changed.overlaps();
        if (!overlaps.isEmpty()) {
            throw new IllegalArgumentException("with that gap between " + gap.fixed() + " and " + gap.moving() + ", "
                    + overlaps.get(0).message());
        }
        return changed;
    }

    private static Parting parting(Site site, int first, int second) {
        Joint joint = Joints.pair(site, first, second);
        Point direction = joint.direction();
        Point near = joint.closest().onFirst();
        List<String> names = IntStream.range(0, site.size())
                .filter(index -> index == second || index != first && site.outlines(index).stream()
                        .allMatch(outline -> outline.nearSide(near, direction) >= -2 * outline.tolerance()))
                .mapToObj(site::name).toList();
        return new Parting(joint.gap(), direction, names);
    }

    Joints.Move move(Site site, StatedGap gap) {
        Neighbours pair = Neighbours.of(site, gap);
        Parting parting = partings.get(pair, () -> parting(site, pair.fixed, pair.moving));
        Point direction = parting.direction;
        double shift = solve(trial -> Joints.pair(new Joints.Move(List.of(gap.moving()), direction.times(trial))
                .apply(site), pair.fixed, pair.moving).gap(), parting.gap, gap.width())
                .orElseThrow(() -> new IllegalArgumentException("moving " + gap.moving() + " cannot give that gap to "
                        + gap.fixed() + ", because they also face each other on another side; change the outlines "
                        + "instead"));
        return new Joints.Move(parting.names, direction.times(shift));
    }

    /**
     * The shift at which a growing gap is as wanted: the secant method, and Brent's once it has passed it.
     *
     * @param start the gap with no shift
     */
    static OptionalDouble solve(DoubleUnaryOperator gapAt, double start, double wanted) {
        if (Math.abs(start - wanted) < SET) {
            return OptionalDouble.of(0);
        }
        double aim = Math.max(HAIR, wanted);
        double shift = 0;
        double gap = start;
        double slope = 1;
        for (int attempt = 0; attempt < MOST_MOVES && Math.abs(aim - gap) >= SET; attempt++) {
            double next = shift + Math.max(-gap - Tolerances.SURVEY, Math.min((aim - gap) / slope, 2 * aim + 1));
            double reached = gapAt.applyAsDouble(next);
            slope = Math.max(slope / 4, (reached - gap) / (next - shift));
            if (Math.abs(aim - reached) >= SET && reached > aim != gap > aim) {
                shift = new BrentSolver(0, SET / 100, SET / 2).solve(Integer.MAX_VALUE,
                        trial -> gapAt.applyAsDouble(trial) - aim, Math.min(shift, next), Math.max(shift, next));
                gap = gapAt.applyAsDouble(shift);
                break;
            }
            shift = next;
            gap = reached;
        }
        return Math.abs(aim - gap) < SET ? OptionalDouble.of(shift + (wanted - gap) / Math.min(1, Math.max(0.5, slope)))
                : OptionalDouble.empty();
    }
}
