package org.pound.engine.assessment.internal.code;

import java.util.List;
import org.pound.engine.assessment.DesignData;
import org.pound.engine.assessment.internal.sway.Components;

/**
 * Iran's Standard 2800, fourth edition. A building of up to eight storeys stands back by 0.005 z. A taller or an
 * important one stands back by its inelastic displacement with P-delta. A joint takes both setbacks, since the SRSS
 * that the code is said to allow is not confirmed.
 */
final class Iran2800 extends Code {
    private static final int MOST_STOREYS = 8;

    Iran2800() {
        super("Standard 2800", "Iran's Standard 2800, fourth edition", Conditions.usualDamping(Components.EACH_ALONE,
                Conditions.Eccentricity.FIVE_PER_CENT, RecordRule.EUROCODE),
                "every condition on the displacement of a tall or important building");
    }

    @Override
    double onCommonGround(Pair pair, Terms terms) {
        return sumOfSetbacks(pair, terms);
    }

    @Override
    public double setback(Side side, List<Beyond> beyond, Terms terms) {
        double byHeight = 0.005 * side.level();
        if (side.storeys() <= MOST_STOREYS && terms.importance(side) <= 1) {
            terms.note("Standard 2800 goes by the height of " + side.name() + ", which has at most eight storeys and "
                    + "no 'importance' above 1.");
            return byHeight;
        }
        if (!side.pDelta() && (side.source() == Side.Source.ELASTIC || side.source() == Side.Source.YIELDING)) {
            terms.doubt("Standard 2800 asks for the displacement of " + side.name() + " with P-delta",
                    "add 'p_delta' to building " + side.name());
        }
        return Math.max(byHeight, design(side, terms));
    }

    @Override
    double onElastic(Side side, Terms terms) {
        return Asce7.amplifiedOverReduced(name(), side, terms);
    }

    @Override
    double onStated(Side side, Terms terms) {
        return multiplier(side, DesignData.Factor.CD, terms).orElse(1);
    }

    @Override
    boolean growsWithImportance() {
        return true;
    }
}
