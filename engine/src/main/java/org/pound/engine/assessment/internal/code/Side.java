package org.pound.engine.assessment.internal.code;

import java.util.OptionalDouble;
import org.pound.engine.assessment.DesignData;

/**
 * One neighbour at one place of a joint, or before a property line.
 *
 * @param displacement its peak across the joint there, before any factor of a code
 * @param average the same at the middle of its plan
 * @param period that of its sway across the joint, where it is known
 * @param level the place's height above its base
 * @param top its height
 */
public record Side(String name, Source source, DesignData data, double displacement, double average,
        OptionalDouble period, double level, double top, int storeys, boolean pDelta) {
    /** Where the displacement comes from. */
    public enum Source {
        /** It moves with the ground. */
        WALL,
        /** A linear analysis under the unreduced earthquake. */
        ELASTIC,
        /** A time history in which the building may yield. */
        YIELDING,
        /** Another program, under forces that may be reduced. */
        STATED,
        /** Nowhere: only its outline and its height are known. */
        UNKNOWN,
        /** Nowhere: it could be analysed, but nothing shakes it. */
        UNSHAKEN,
        /** A design displacement, to which no factor applies. */
        FINAL
    }

    boolean isWall() {
        return source == Source.WALL;
    }

    Side at(double other) {
        return new Side(name, source, data, other, average, period, level, top, storeys, pDelta);
    }
}
