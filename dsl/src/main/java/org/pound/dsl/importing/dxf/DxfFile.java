package org.pound.dsl.importing.dxf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pound.dsl.importing.draft.Notes;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.Numbers;
import org.pound.engine.motion.text.TextException;

/**
 * The entities of a drawing's model space, and its blocks. The lines of the file are group codes and values in turn.
 */
final class DxfFile {
    static final int MOST_ENTITIES = 300_000;
    private static final Set<String> MEASURED = Set.of("LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE",
            "POLYLINE", "VERTEX", "INSERT", "BLOCK");
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+([0-9A-Fa-f]{4})");
    private static final Pattern CODE = Pattern.compile("-?\\d{1,4}");

    private final List<Entity> entities = new ArrayList<>();
    private final Map<String, Entity> blocks = new HashMap<>();
    private final Map<String, String> words = new HashMap<>();
    private int unitCode;
    private int count;
    private String section = "";
    private Entity block = new Entity("BLOCK", 0);
    private Entity polyline = new Entity("POLYLINE", 0);

    DxfFile(Lines lines) throws TextException {
        Entity entity = new Entity("", 0);
        String variable = "";
        for (int i = 0; i < lines.size() && !"EOF".equals(entity.type()); i += 2) {
            while (i < lines.size() && lines.get(i).isBlank()) {
                i++;
            }
            String word = lines.get(i).strip();
            if (!CODE.matcher(word).matches()) {
                throw new TextException(i + 1, "'" + Notes.brief(word) + "' is no group code of DXF; save the drawing "
                        + "again as ASCII DXF");
            }
            int code = Integer.parseInt(word);
            String value = lines.get(i + 1).strip();
            if (code == 0) {
                keep(entity);
                entity = new Entity(shared(value.toUpperCase(Locale.ROOT)), i + 2);
            } else if (code == 2 && "SECTION".equals(entity.type()) && section.isEmpty()) {
                section = value.toUpperCase(Locale.ROOT);
            } else if (code == 9) {
                variable = value;
            } else if (code == 70 && "HEADER".equals(section) && "$INSUNITS".equalsIgnoreCase(variable)) {
                unitCode = (int) number(value, i + 2);
            } else if (code == 2 || code == 8) {
                entity.setText(code, shared(ESCAPE.matcher(value).replaceAll(escape -> Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))))));
            } else if (code == 5) {
                entity.setText(code, Notes.brief(value));
            } else if (code == 67 || MEASURED.contains(entity.type()) && (code >= 10 && code <= 51
                    || code == 70 || code == 71 || code >= 210 && code <= 230)) {
                entity.add(code, number(value, i + 2));
            }
        }
        keep(entity);
        if (!section.isEmpty()) {
            throw new TextException(lines.size(), "the drawing is cut short in its " + Notes.brief(section)
                    + " section; save it again");
        }
    }

    private String shared(String word) {
        return words.computeIfAbsent(word, same -> same);
    }

    private static double number(String text, int line) throws TextException {
        return Numbers.parse(text).orElseThrow(() -> new TextException(line, "'" + Notes.brief(text) + "' is not a "
                + "finite number; save the drawing again"));
    }

    private void keep(Entity entity) throws TextException {
        boolean drawn = "ENTITIES".equals(section) || "BLOCKS".equals(section);
        if (drawn && ++count > MOST_ENTITIES || words.size() > MOST_ENTITIES) {
            throw new TextException(0, "the drawing has more than the limit of " + MOST_ENTITIES + " entities; save "
                    + "only the layers that matter");
        }
        if ("ENDSEC".equals(entity.type())) {
            section = "";
        } else if (!drawn || List.of("SECTION", "SEQEND", "ENDBLK", "ATTRIB").contains(entity.type())) {
            return;
        } else if ("BLOCK".equals(entity.type())) {
            block = entity;
            blocks.put(entity.name().toUpperCase(Locale.ROOT), entity);
        } else if ("VERTEX".equals(entity.type())) {
            polyline.addPart(entity);
        } else {
            polyline = "POLYLINE".equals(entity.type()) ? entity : polyline;
            if ("BLOCKS".equals(section)) {
                block.addPart(entity);
            } else if (entity.get(67, 0) == 0) {
                entities.add(entity);
            }
        }
    }

    List<Entity> entities() {
        return entities;
    }

    Optional<Entity> block(String name) {
        return Optional.ofNullable(blocks.get(name.toUpperCase(Locale.ROOT)));
    }

    /** The unit that $INSUNITS states, if it is one for buildings. */
    Optional<String> unit() {
        return Optional.ofNullable(Map.of(1, "in", 2, "ft", 4, "mm", 5, "cm", 6, "m", 14, "dm", 21, "ft")
                .get(unitCode));
    }
}
