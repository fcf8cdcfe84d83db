package org.pound.dsl.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.pound.dsl.formatting.PoundFormatter;
import org.pound.dsl.generator.Floors;
import org.pound.dsl.generator.Outlines;
import org.pound.dsl.importing.draft.Options;
import org.pound.dsl.importing.draft.Plans;
import org.pound.dsl.importing.draft.Setting;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.FloorBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.units.Quantities;
import org.pound.engine.geometry.Outline;

/** Imports a text, and reads the answer back from the model that was written. */
abstract class Trial {
    @TempDir
    Path folder;

    /** Takes options as the command line has them, such as "--gap=20 mm". */
    static Options options(String... typed) {
        Map<Setting, List<String>> map = new EnumMap<>(Setting.class);
        for (String option : typed) {
            Setting setting = Stream.of(Setting.values()).filter(each -> option.startsWith(each.flag() + "="))
                    .findFirst().orElseThrow();
            map.computeIfAbsent(setting, any -> new ArrayList<>()).add(option.substring(option.indexOf('=') + 1));
        }
        return new Options(map);
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    Imported read(String name, String text, String... typed) throws IOException, ImportException {
        Imported imported = Importer.read(List.of(write(name, text)), options(typed));
        assertEquals(PoundFormatter.format(imported.model()), imported.model().text());
        return imported;
    }

    ImportException assertRefused(String words, String name, String text, String... typed) {
        ImportException refusal = assertThrows(ImportException.class, () -> read(name, text, typed), text);
        assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
        return refusal;
    }

    static void assertWarns(String words, Imported imported) {
        assertTrue(imported.warnings().toString().contains(words), imported.warnings().toString());
    }

    static List<BuildingBlock> buildings(Imported imported) {
        return Declarations.of(imported.model().model(), BuildingBlock.class);
    }

    static List<String> names(Imported imported) {
        return buildings(imported).stream().map(BuildingBlock::getName).toList();
    }

    static Outline outline(Imported imported, int building, int floor) {
        return Outlines.outline(Floors.of(buildings(imported).get(building)).get(floor).get(FloorBlock::getOutline)
                .orElseThrow());
    }

    static double gap(Imported imported, int one, int other) {
        return Plans.polygon(outline(imported, one, 0)).distance(Plans.polygon(outline(imported, other, 0)));
    }

    static double[] heights(Imported imported, int building) {
        return Floors.of(buildings(imported).get(building)).stream()
                .mapToDouble(floor -> Quantities.si(floor.get(FloorBlock::getHeight).orElseThrow())).toArray();
    }

    static double[] tonnes(Imported imported, int building) {
        return Floors.of(buildings(imported).get(building)).stream()
                .mapToDouble(floor -> Quantities.si(floor.get(FloorBlock::getMass).orElseThrow()) / 1000).toArray();
    }
}
