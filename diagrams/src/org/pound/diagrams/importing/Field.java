package org.pound.diagrams.importing;

import org.pound.dsl.importing.draft.Setting;

/** A setting's label, and the hint in its empty field. */
record Field(String label, String hint) {
    static Field of(Setting setting) {
        return switch (setting) {
            case GAP -> new Field("Gap", "between neighbours, such as 20 mm");
            case BUILDING -> new Field("Building", "all; or pick some below");
            case REACH -> new Field("Neighbours within", "1 m");
            case AREA -> new Field("Area", "x1,y1,x2,y2 in the map's coordinates");
            case ORIGIN -> new Field("Origin", "x,y in the map's coordinates");
            case HEIGHTS -> new Field("Key of heights", "found by its name");
            case LAYER -> new Field("Layer", "pick it below");
            case UNIT -> new Field("Unit", "the file's; or m, cm, mm, ft, in");
            case STOREYS -> new Field("Storeys", "where the file gives no height");
            case STOREY_HEIGHT -> new Field("Storey height", "3 m");
            case MASS -> new Field("Mass of a floor", "1 t/m^2");
            case PERIOD -> new Field("Period", "of each building: 0.6 s; 0.4 s");
            case SIZE -> new Field("Size", "in metres, such as 20x12");
            case AT -> new Field("Place", "of each file: 0,0; 15.05,0");
        };
    }

    /** A message with the command line's flags replaced by the fields' labels. */
    static String reworded(String message) {
        String text = message.replace("--list shows", "the list shows");
        for (Setting setting : Setting.values()) {
            text = text.replaceAll(setting.flag() + "(?![a-z-])", "'" + of(setting).label() + "'");
        }
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
