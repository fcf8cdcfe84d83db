package org.pound.engine.assessment;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pound.engine.geometry.Point;

/**
 * What a rule asks of a joint or a setback, at the place that governs.
 *
 * @param at the place in plan
 * @param available the width of the joint there, or the distance to the property line
 * @param required from what is stated, with the question's factor and allowance
 * @param doubts why the rule cannot be checked in full; with any, the true need may be larger
 */
public record Need(SeparationRule rule, double elevation, Point at, double available, double required,
        List<Doubt> doubts) {
    /** Metres. Less than this is the rounding of coordinates, and no shortfall. */
    private static final double ROUNDING = 1e-8;

    /** A need that is short comes after any that is not; then the larger shortfall, or the larger share used. */
    public static final Comparator<Need> TIGHTER = Comparator.comparingDouble(Need::shortfall)
            .thenComparingDouble(Need::used);

    public Need {
        doubts = List.copyOf(doubts);
        if (!Double.isFinite(required)) {
            throw new IllegalArgumentException("the displacements are not finite; check the units of the model");
        }
    }

    /** The tightest of several needs, with the doubts of them all. Of equal ones, the last counts. */
    public static Need governing(Collection<Need> needs) {
        return needs.stream().reduce((one, other) -> TIGHTER.compare(other, one) >= 0 ? other : one).orElseThrow()
                .doubted(needs.stream().flatMap(need -> need.doubts.stream()).toList());
    }

    /** The same with more doubts. */
    public Need doubted(Collection<Doubt> more) {
        return new Need(rule, elevation, at, available, required,
                Stream.concat(doubts.stream(), more.stream()).distinct().toList());
    }

    public double shortfall() {
        return required - available > ROUNDING ? required - available : 0;
    }

    /** The share of the room that is needed. */
    public double used() {
        return required / Math.max(ROUNDING, available);
    }

    /** Too little room for what is stated is a shortfall, unless a doubt goes either way. */
    public Outcome outcome() {
        return shortfall() > 0 && doubts.stream().noneMatch(Doubt::eitherWay) ? Outcome.SHORT
                : doubts.isEmpty() ? Outcome.PASS : Outcome.NOT_CHECKED;
    }
}
