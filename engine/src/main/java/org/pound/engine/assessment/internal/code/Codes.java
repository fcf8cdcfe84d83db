package org.pound.engine.assessment.internal.code;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pound.engine.assessment.DesignData;
import org.pound.engine.assessment.LevelDemand;
import org.pound.engine.assessment.SeparationRule;

/** The class that stands behind each rule. */
public final class Codes {
    private static final Map<SeparationRule, Code> ALL = Stream.of(SeparationRule.values())
            .collect(Collectors.toUnmodifiableMap(rule -> rule, Codes::make));

    private Codes() {
    }

    public static Code of(SeparationRule rule) {
        return ALL.get(rule);
    }

    /** A closure needs both neighbours' histories or modes. Without them it is bounded by the sum. */
    private static Code make(SeparationRule rule) {
        return switch (rule) {
            case CLOSURE, WORST_DIRECTION -> new Combination("the closure", Combination.Form.SUM);
            case ABSOLUTE_SUM -> new Combination("the absolute sum", Combination.Form.SUM);
            case SRSS -> new Combination("SRSS", Combination.Form.SRSS);
            case DOUBLE_DIFFERENCE -> new Combination("the double difference", Combination.Form.DOUBLE_DIFFERENCE);
            case EN1998 -> new En1998(En1998.Form.TWO_PROPERTIES);
            case EN1998_SAME_PROPERTY -> new En1998(En1998.Form.ONE_PROPERTY);
            case EN1998_LEVEL_FLOORS -> new En1998(En1998.Form.LEVEL_FLOORS);
            case ASCE7 -> new Asce7(false);
            case ASCE7_SAME_PROPERTY -> new Asce7(true);
            case IS1893 -> new Is1893();
            case TBDY2018 -> new Tbdy2018();
            case NTC2018 -> new Ntc2018();
            case NBC -> new CanadaNbc();
            case E030 -> new PeruE030();
            case NSR10 -> new ColombiaNsr10(false);
            case NSR10_SAME_PROPERTY -> new ColombiaNsr10(true);
            case CDMX2004 -> new MexicoCityNtc(false);
            case CDMX2004_ALIKE -> new MexicoCityNtc(true);
            case GB50011 -> new ChinaGb50011();
            case IRAN2800 -> new Iran2800();
        };
    }

    /** A rule's formula alone, on two design displacements. The buildings are taken to end at the level. */
    public static double required(SeparationRule rule, LevelDemand demand) {
        DoubleFunction<Side> side = peak -> new Side("", Side.Source.FINAL, DesignData.NONE, peak, peak,
                OptionalDouble.empty(), demand.height(), demand.height(), (int) Math.ceil(demand.height() / 3), false);
        // With no site to ask, the zone and the intensity are the worst.
        Hazard hazard = new Hazard(OptionalDouble.empty(), OptionalDouble.empty(),
                OptionalDouble.of(demand.groundAcceleration()), false, OptionalInt.of(3), OptionalInt.of(9));
        return of(rule).gap(new Pair(side.apply(demand.firstPeak()), side.apply(demand.secondPeak()), demand.height(),
                demand.levelFloors(), demand.correlation(), 0), new Terms(hazard));
    }
}
