package org.pound.dsl.importing.etabs;

import static org.pound.engine.motion.IntensityMeasures.GRAVITY;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pound.engine.motion.text.TextException;

/** The masses of frame and shell sections, in SI. The file's densities are weights. */
final class Sections {
    /** Rolled shapes whose names end in their mass: in lb/ft, or in kg/m if the depth is in millimetres. */
    private static final Pattern ROLLED = Pattern.compile(
            "(?:W|M|S|HP|C|MC|WT|UK?[BC])(\\d{1,4})(?:X\\d{1,4})?X(\\d{1,4}(?:\\.\\d+)?)");
    private static final double DEEPEST_IN_INCHES = 60;
    private static final double POUND_PER_FOOT = 0.45359237 / 0.3048;

    private final EtabsFile file;

    Sections(EtabsFile file) {
        this.file = file;
    }

    private double density(String material, Statement user) throws TextException {
        return file.named("MATERIAL", material, user).first("WEIGHTPERVOLUME", "W") * file.force()
                / Math.pow(file.length(), 3) / GRAVITY;
    }

    /** In kg/m; none for a shape whose area the file does not give. */
    OptionalDouble perLength(Statement section) throws TextException {
        String shape = EtabsFile.upper(section.text("SHAPE"));
        double d = section.number("D", 0);
        double b = section.number("B", 0);
        double flange = section.number("TF", 0);
        double web = section.first("TW", "T");
        Matcher rolled = ROLLED.matcher(shape);
        double area;
        if (section.has("AREA")) {
            area = section.number("AREA", 0);
        } else if (rolled.matches()) {
            return OptionalDouble.of(Double.parseDouble(rolled.group(2))
                    * (Integer.parseInt(rolled.group(1)) > DEEPEST_IN_INCHES ? 1 : POUND_PER_FOOT));
        } else if (shape.matches("FILLED.*|.*ENCASE.*|.*DOUBLE.*")) {
            area = 0;
        } else if (shape.contains("RECTANG")) {
            area = d * b;
        } else if (shape.matches(".*(CIRCLE|ROD)")) {
            area = Math.PI * d * d / 4;
        } else if (shape.endsWith("PIPE")) {
            area = Math.PI * web * (d - web);
        } else if (shape.matches(".*(TUBE|BOX)")) {
            area = d * b - (d - 2 * flange) * (b - 2 * web);
        } else if (shape.matches(".*(FLANGE|CHANNEL)")) {
            double lower = section.number("TFB", flange);
            area = b * flange + section.number("BB", b) * lower + (d - flange - lower) * web;
        } else {
            area = shape.matches(".*(TEE|ANGLE|CONCRETE L)") ? b * flange + (d - flange) * web : 0;
        }
        return area > 0 ? OptionalDouble.of(area * file.length() * file.length()
                * density(section.text("MATERIAL"), section)) : OptionalDouble.empty();
    }

    /** In kg/m²; none for a layered or otherwise unknown shell. */
    OptionalDouble perArea(Statement section) throws TextException {
        double thickness = section.first("SLABTHICKNESS", "WALLTHICKNESS", "TM");
        if (section.has("DECKSLABDEPTH") || section.has("DECKTYPE")) {
            double ribs = section.number("DECKRIBSPACING", 0) <= 0 ? 0 : section.number("DECKRIBDEPTH", 0)
                    * (section.first("DECKRIBWIDTHTOP", "DECKRIBWIDTH")
                    + section.first("DECKRIBWIDTHBOTTOM", "DECKRIBWIDTH")) / 2 / section.number("DECKRIBSPACING", 0);
            double fill = "UNFILLED".equalsIgnoreCase(section.text("DECKTYPE")) ? 0
                    : (section.number("DECKSLABDEPTH", 0) + ribs) * file.length()
                    * density(section.text(section.has("CONCMATERIAL") ? "CONCMATERIAL" : "MATERIAL"), section);
            return OptionalDouble.of(fill + section.number("DECKUNITWEIGHT", 0) * file.force()
                    / (file.length() * file.length()) / GRAVITY);
        }
        if (section.text("SLABTYPE").matches("(?i)ribbed|waffle")) {
            double stem = (section.first("SLABRIBWIDTHTOP", "STEMWIDTHTOP")
                    + section.first("SLABRIBWIDTHBOTTOM", "STEMWIDTHBOTTOM")) / 2;
            double one = stem / section.first("SLABRIBSPACING", "SLABRIBSPACING1", "RIBSPACING");
            double two = section.has("SLABRIBSPACING2") ? stem / section.number("SLABRIBSPACING2", 0) : 0;
            double below = section.number("OVERALLDEPTH", 0) - thickness;
            thickness = one > 0 && one <= 1 && two <= 1 && below >= 0 ? thickness + below * (one + two - one * two) : 0;
        }
        return thickness > 0 ? OptionalDouble.of(thickness * file.length() * density(section.text("MATERIAL"), section))
                : OptionalDouble.empty();
    }
}
