package org.pound.dsl.importing.draft;

import java.util.Locale;

/** What a user may state about an import. */
public enum Setting {
    GAP, BUILDING, REACH, AREA, ORIGIN, HEIGHTS, LAYER, UNIT, STOREYS, STOREY_HEIGHT, MASS, PERIOD, SIZE, AT;

    /** As the command line spells it. */
    public String flag() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
