package org.pound.dsl.importing.map;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pound.dsl.importing.draft.Notes;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.motion.text.TextException;

/**
 * Turns a map's coordinates into metres. Degrees go onto the plane that touches the WGS 84 ellipsoid at an origin,
 * which within 2 km differs from a transverse Mercator by less than a millimetre. Mercator's coordinates are first
 * turned back into degrees, since they stretch lengths. Any other projection is taken as true to scale.
 *
 * @param unit metres in one unit of a projected map
 */
record Projection(Kind kind, double unit) {
    private static final double RADIUS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;
    /** Degrees. No building is this wide, so coordinates that make one so are no degrees. */
    private static final double WIDEST = 0.05;
    private static final Pattern CODE = Pattern.compile("(\\d{4,6})\\D*$");
    /** EPSG's codes of some grids in metres: UTM on several datums, and national ones. */
    private static final Pattern IN_METRES = Pattern.compile("32[67]\\d\\d|258[23]\\d|230[23]\\d|269[01]\\d|319[6-8]\\d"
            + "|283[45]\\d|78[45]\\d|2154|394[2-9]|3950|27700|28992|2056|21781|2193|3006|3067|31370|2180|3763|300[34]"
            + "|3146[6-9]|666[9]|66[78]\\d|2100|3826|2326|3414");
    /** The State Plane grids of NAD83 in feet. */
    private static final Pattern IN_FEET = Pattern.compile("222[2-9]|22[3-8]\\d|343[56]");

    enum Kind { DEGREES, WEB_MERCATOR, MERCATOR, GRID }

    static Projection of(String system, List<Footprint> footprints, OptionalDouble stated, Notes notes)
            throws TextException {
        Matcher matcher = CODE.matcher(system);
        String code = matcher.find() ? matcher.group(1) : "";
        if (code.matches("3857|900913|3785|102100|102113|3395")) {
            if (stated.orElse(1) != 1) {
                throw new TextException(0, "the map is in Mercator's metres; leave --unit out");
            }
            return new Projection("3395".equals(code) ? Kind.MERCATOR : Kind.WEB_MERCATOR, 1);
        }
        boolean small = 2 * footprints.stream().filter(each -> each.box().maxExtent() < WIDEST).count()
                > footprints.size();
        if (small && footprints.stream().allMatch(each -> Math.abs(each.box().getMinX()) <= 360)) {
            for (Footprint each : footprints) {
                if (Math.max(-each.box().getMinY(), each.box().getMaxY()) > 90) {
                    throw new TextException(0, "a latitude of feature " + Notes.brief(each.id()) + " is beyond 90 "
                            + "degrees; GeoJSON gives the longitude first, so swap the coordinates");
                }
            }
            return new Projection(Kind.DEGREES, stated.orElse(1));
        }
        if (stated.isEmpty() && !IN_METRES.matcher(code).matches() && !IN_FEET.matcher(code).matches()) {
            notes.warn("the coordinates are taken as metres, true to scale, though " + (system.isEmpty()
                    ? "the file names no system" : "Pound does not know '" + Notes.brief(system) + "' as such a grid")
                    + "; check the size, state --unit ft for feet, and export Web Mercator in degrees");
        }
        return new Projection(Kind.GRID, stated.orElse(IN_FEET.matcher(code).matches() ? 1200 / 3937.0 : 1));
    }

    /** A round origin near a point; a grid keeps its own. */
    Point originNear(Point centre) {
        double step = kind == Kind.DEGREES ? 1000 : 0.01;
        return kind == Kind.GRID ? Point.ORIGIN : new Point(Math.rint(centre.x() * step) / step,
                Math.rint(centre.y() * step) / step);
    }

    Point metres(Point point, Point origin) {
        if (kind == Kind.GRID) {
            return point.minus(origin).times(unit);
        }
        Point at = radians(point);
        Point from = radians(origin);
        double out = normal(at.y()) * StrictMath.cos(at.y());
        double along = out * StrictMath.cos(at.x() - from.x()) - normal(from.y()) * StrictMath.cos(from.y());
        double up = (1 - ECCENTRICITY_SQUARED) * (normal(at.y()) * StrictMath.sin(at.y())
                - normal(from.y()) * StrictMath.sin(from.y()));
        return new Point(out * StrictMath.sin(at.x() - from.x()),
                up * StrictMath.cos(from.y()) - along * StrictMath.sin(from.y()));
    }

    /** The radius of curvature across the meridian. */
    private static double normal(double latitude) {
        return RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * StrictMath.pow(StrictMath.sin(latitude), 2));
    }

    /** Snyder (1987), Map Projections: A Working Manual, chapter 7. */
    private Point radians(Point point) {
        if (kind == Kind.DEGREES) {
            return point.times(Math.PI / 180);
        }
        double e = kind == Kind.MERCATOR ? Math.sqrt(ECCENTRICITY_SQUARED) : 0;
        double latitude = 0;
        for (int round = 0; round < (e > 0 ? 8 : 1); round++) {
            double sine = e * StrictMath.sin(latitude);
            latitude = Math.PI / 2 - 2 * StrictMath.atan(StrictMath.exp(-point.y() / RADIUS)
                    * StrictMath.pow((1 - sine) / (1 + sine), e / 2));
        }
        return new Point(point.x() / RADIUS, latitude);
    }

    String describe(String system, Point origin) {
        String from = Figures.of(origin.x(), 12) + ", " + Figures.of(origin.y(), 12);
        return switch (kind) {
            case DEGREES -> "Coordinates are metres east and north of longitude and latitude " + from + ".";
            case WEB_MERCATOR, MERCATOR -> "Coordinates are true metres east and north of Mercator's " + from + ".";
            case GRID -> "Coordinates are the map's" + (system.isEmpty() ? "" : " (" + Notes.brief(system) + ")")
                    + (origin.equals(Point.ORIGIN) ? "" : " less " + from)
                    + (unit == 1 ? "" : ", times " + Figures.of(unit, 7) + " to make metres") + ".";
        };
    }
}
