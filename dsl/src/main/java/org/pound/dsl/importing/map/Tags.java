package org.pound.dsl.importing.map;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pound.dsl.importing.draft.Notes;

/**
 * What a feature's properties say of a building.
 *
 * @param kind the value of OpenStreetMap's key "building"
 * @param label its name or address
 */
record Tags(String id, String kind, String label, String heightKey, String height, String levels) {
    static final double FOOT = 0.3048;
    /** Keys in the order of trust, as {@link #key} spells them. */
    private static final List<String> HEIGHTS = List.of("height", "buildingheight", "heightm", "heightft",
            "measuredheight", "hauteur", "hoehe", "höhe", "gebaeudehoehe", "altura", "altezza", "hoogte", "wysokosc",
            "yukseklik", "bldgheight", "bldheight", "bldghgt", "hgt", "heightroof", "roofheightft", "renderheight",
            "estheight", "heightmean", "avgheight", "heightmax", "maxheight", "relh2", "relhmax");
    private static final List<String> LEVELS = List.of("buildinglevels", "levels", "storeys", "stories", "floors",
            "numfloors", "numstories", "numberofstories", "numberoffloors", "nfloors", "floorcount",
            "storeysaboveground", "nbetages", "nombredetages", "etages", "geschosse", "pisos", "plantas", "piani",
            "floor");
    private static final List<String> IDS = List.of("id", "osmid", "osmwayid", "fid", "objectid", "gmlid", "cleabs",
            "buildingid", "bin", "uid");
    private static final List<String> OTHERS = List.of("building", "name", "addrhousenumber", "addrstreet", "type");
    private static final List<String> NO_BUILDING = List.of("", "no", "false", "roof", "ruins");
    private static final Pattern SIGN = Pattern.compile("[^\\p{L}\\d]");
    private static final Pattern UNKNOWN = Pattern.compile("\\s*(?:-.*|[0.]*)");
    private static final Pattern LENGTH = Pattern.compile("(?i)(\\d{1,9}(?:[.,]\\d+)?(?:e[-+]?\\d)?)\\s*"
            + "(?:(m|met(?:er|re)s?)|(ft|feet|')\\s*(?:(\\d{1,2})\\s*(?:\"|in))?)?");

    /** A key in lower case, with its letters and digits alone. */
    static String key(String written) {
        return "roof:height".equals(written) || "maxheight".equals(written) ? ""
                : SIGN.matcher(written.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    static boolean matters(String key, String ownHeights) {
        return !key.isEmpty() && (key.equals(ownHeights) || HEIGHTS.contains(key) || LEVELS.contains(key)
                || IDS.contains(key) || OTHERS.contains(key));
    }

    /** Takes the properties by their keys, and the key of the heights if the user names one. */
    static Tags of(Map<String, String> properties, String ownHeights) {
        String heightKey = first(properties, ownHeights.isEmpty() ? HEIGHTS : List.of(ownHeights), true);
        return new Tags(Notes.brief(properties.getOrDefault(first(properties, IDS, false), "")),
                Notes.brief(properties.getOrDefault("building", "")), Notes.brief((properties.getOrDefault(
                "addrhousenumber", "") + " " + properties.getOrDefault("addrstreet", "")).strip() + " "
                + properties.getOrDefault("name", "")), heightKey, Notes.brief(properties.getOrDefault(heightKey, "")),
                Notes.brief(properties.getOrDefault(first(properties, LEVELS, true), "")));
    }

    /** Maps write zero or a negative number for a size that they do not know. */
    private static String first(Map<String, String> properties, List<String> keys, boolean size) {
        return keys.stream().filter(properties::containsKey).filter(key -> size
                ? !UNKNOWN.matcher(properties.get(key)).matches() : !properties.get(key).isBlank()).findFirst()
                .orElse("");
    }

    boolean isBuilding() {
        return !NO_BUILDING.contains(kind);
    }

    /** In metres. A bare number is in the map's unit, unless its key is known to be in another. */
    OptionalDouble metres(double unit) {
        Matcher matcher = LENGTH.matcher(height);
        if (!matcher.matches()) {
            return OptionalDouble.empty();
        }
        double size = matcher.group(2) != null || "heightm".equals(heightKey) ? 1
                : matcher.group(3) != null || heightKey.matches(".*ft|heightroof") ? FOOT : unit;
        return OptionalDouble.of(Double.parseDouble(matcher.group(1).replace(',', '.')) * size
                + (matcher.group(4) == null ? 0 : Integer.parseInt(matcher.group(4)) * FOOT / 12));
    }

    /** Zero if it is not given. */
    int storeys() {
        return levels.matches("\\d{1,3}([.,]\\d+)?") ? (int) Math.ceil(Double.parseDouble(levels.replace(',', '.')))
                : 0;
    }
}
