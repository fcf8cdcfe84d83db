package org.pound.engine.assessment;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.pound.engine.motion.IntensityMeasures;

/**
 * Ways to size a joint. The codes start from displacements under reduced forces and multiply them back by q, Cd/Ie, R
 * or R/I. Pound's displacements come from the full motion or the elastic spectrum and are not reduced, so no rule here
 * applies those multipliers again.
 */
public enum SeparationRule {
    CLOSURE("Closure of the outlines", true, LevelDemand::closure),
    WORST_DIRECTION("Closure, worst direction", true, LevelDemand::worstClosure),
    ABSOLUTE_SUM("Absolute sum", true, LevelDemand::sum),
    SRSS("SRSS", true, LevelDemand::rootSumOfSquares),
    DOUBLE_DIFFERENCE("Double difference", true, SeparationRule::doubleDifference),
    /** EN 1998-1:2004 §4.4.2.7 (2) a: each building stands back from the line by its own displacement. */
    EN1998("EN 1998-1, two properties", true, LevelDemand::sum),
    /** §4.4.2.7 (2) b. */
    EN1998_SAME_PROPERTY("EN 1998-1, one property", true, LevelDemand::rootSumOfSquares),
    /** §4.4.2.7 (3), on top of (2) b. */
    EN1998_LEVEL_FLOORS("EN 1998-1, one property, level floors", false,
            demand -> (demand.levelFloors() ? 0.7 : 1) * demand.rootSumOfSquares()),
    /** ASCE 7-10 and 7-16 §12.12.3: each building stands back from the line by its δM. */
    ASCE7("ASCE 7, two properties", true, LevelDemand::sum),
    /** §12.12.3: δMT. */
    ASCE7_SAME_PROPERTY("ASCE 7, one property", true, LevelDemand::rootSumOfSquares),
    /** IS 1893 (Part 1):2016 §7.11.3, without the halving for level floors, which is not confirmed. */
    IS1893("IS 1893:2016", true, LevelDemand::sum),
    /** TBDY 2018 §4.9.3, with the displacements of the facing edges in place of storey averages. */
    TBDY2018("TBDY 2018", true, SeparationRule::turkish),
    /** NTC 2018 §7.2.1. Its minimum by height is confirmed; the sum is confirmed for the 2008 edition only. */
    NTC2018("NTC 2018", false, demand -> Math.max(demand.sum(),
            demand.height() / 100 * Math.min(1, 2 * demand.groundAcceleration() / IntensityMeasures.GRAVITY)));

    private final String title;
    private final boolean confirmed;
    private final ToDoubleFunction<LevelDemand> formula;

    SeparationRule(String title, boolean confirmed, ToDoubleFunction<LevelDemand> formula) {
        this.title = title;
        this.confirmed = confirmed;
        this.formula = formula;
    }

    public static Optional<SeparationRule> named(String keyword) {
        return Arrays.stream(values()).filter(rule -> rule.keyword().equals(keyword)).findFirst();
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title + (confirmed ? "" : " (unconfirmed)");
    }

    /** Whether the formula was checked against a source, which for the codes is mostly not the standard itself. */
    public boolean confirmed() {
        return confirmed;
    }

    public double required(LevelDemand demand) {
        return formula.applyAsDouble(demand);
    }

    private static double doubleDifference(LevelDemand demand) {
        double srss = demand.rootSumOfSquares();
        return Math.sqrt(Math.max(0, srss * srss - 2 * demand.correlation() * demand.firstPeak()
                * demand.secondPeak()));
    }

    /** α R/I times reduced displacements is α times unreduced ones. A part of a 3 m step counts as a whole one. */
    private static double turkish(LevelDemand demand) {
        double byHeight = 0.03 + 0.01 * Math.max(0, Math.ceil((demand.height() - 6) / 3 - 1e-9));
        return Math.max(byHeight, (demand.levelFloors() ? 0.25 : 0.5) * demand.rootSumOfSquares());
    }
}
