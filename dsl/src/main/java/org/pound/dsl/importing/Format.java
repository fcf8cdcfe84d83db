package org.pound.dsl.importing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.pound.dsl.importing.draft.Setting;
import org.pound.engine.motion.text.Archive;
import org.pound.engine.motion.text.DecodedText;
import org.pound.engine.motion.text.TextException;

/** What a file is, told from how it starts, and the options that bear on it. */
public enum Format {
    MAP("\\A[\\s\\x1E]*+(?:<|\\{|\\[\\s*+\\{)", Setting.GAP, Setting.BUILDING, Setting.REACH, Setting.AREA,
            Setting.STOREYS,
            Setting.STOREY_HEIGHT, Setting.MASS, Setting.HEIGHTS, Setting.UNIT, Setting.ORIGIN),
    DRAWING("(?im)^\\s*+0\\s*+^\\s*+SECTION\\s*$", Setting.LAYER, Setting.UNIT, Setting.GAP, Setting.STOREYS,
            Setting.STOREY_HEIGHT, Setting.MASS, Setting.PERIOD, Setting.AT),
    ETABS("(?im)^[ \\t]*+(?:\\$ *+(?:PROGRAM INFO|CONTROLS|STORIES)|PROGRAM +\"ETABS|STORY +\"[^\"]*+\" +HEIGHT)",
            Setting.PERIOD, Setting.GAP, Setting.AT),
    LOG("(?i)B E G I N +A N A L Y S I S|Found mode"),
    TABLE("", Setting.SIZE, Setting.GAP, Setting.PERIOD, Setting.AT);

    private static final int PROBED = 20_000;

    private final Pattern start;
    private final List<Setting> options;

    Format(String start, Setting... options) {
        this.start = Pattern.compile(start);
        this.options = List.of(options);
    }

    public List<Setting> options() {
        return options;
    }

    /** A file that cannot be read counts as a table, whose reader will say why. */
    public static Format of(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return of(file, in.readNBytes(PROBED));
        } catch (IOException | TextException unreadable) {
            return TABLE;
        }
    }

    static Format of(Path file, byte[] bytes) throws TextException {
        String name = String.valueOf(file.getFileName());
        String raw = new String(bytes, 0, Math.min(bytes.length, 40), StandardCharsets.ISO_8859_1);
        String cure = raw.matches("(?s)AC10\\d\\d.*|AutoCAD Binary DXF.*") ? "save the drawing as ASCII DXF"
                : name.matches("(?i).*\\.(shp|gpkg|pbf|kmz|gz|bz2|zip)") ? "unpack it, or export it as GeoJSON"
                : name.matches("(?i).*\\.(edb|ebk)") ? "export the model from ETABS as an .e2k text file"
                : name.matches("(?i).*\\.(ifc|rvt|s2k|sdb)") ? "export the slabs' outlines as DXF"
                : name.matches("(?i).*\\.pound") ? "to use one model in another, write 'import \"" + name + "\"'" : "";
        if (!cure.isEmpty()) {
            throw new TextException(0, "Pound imports GeoJSON, OpenStreetMap XML, ETABS text, ASCII DXF and tables of "
                    + "storeys; " + cure);
        }
        String head = Archive.isOne(bytes) ? "" : DecodedText.of(Arrays.copyOf(bytes, Math.min(bytes.length, PROBED)))
                .text();
        Format found = Arrays.stream(values()).filter(format -> format.start.matcher(head).find()).findFirst()
                .orElseThrow();
        return found != TABLE ? found : name.matches("(?i).*\\.dxf") ? DRAWING
                : name.matches("(?i).*\\.(e2k|\\$et)") ? ETABS : name.matches("(?i).*\\.log") ? LOG
                : name.matches("(?i).*\\.(geojson|json|osm)") ? MAP : TABLE;
    }
}
