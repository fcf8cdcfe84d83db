package org.pound.dsl.importing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class TableImportTest extends Trial {
    static final String TABLE = """
            Storey,Height (m),Mass (t),Stiffness (kN/m)
            1,3.5,120,160000
            2,3,100,80000
            """;

    private static void assertStoreys(Imported site, int building) {
        assertArrayEquals(new double[] {3.5, 3}, heights(site, building), 1e-9);
        assertArrayEquals(new double[] {120, 100}, tonnes(site, building), 1e-3);
        assertTrue(site.model().text().matches("(?s).*stiffness 160 MN/m.*stiffness 80 MN/m.*"), site.model().text());
    }

    @Test
    void everyLayoutGivesTheSameStoreys() throws IOException, ImportException {
        for (String text : List.of(TABLE, TABLE.replace(',', ';').replace('.', ',').replace("160000", "160.000"),
                "\uFEFFBlock A, rev. 2\r\n\r\n" + TABLE.toUpperCase(Locale.ROOT) + ",,,\nTotal,6.5,220,\n",
                TABLE.replace("160000", "\"160,000\""), TABLE.replace(',', ' '),
                TABLE.replace("\n2,", "\n#REF!,"), TABLE.replace(",120,", ",120 t,"), TABLE.replace("\n", ",remark\n"),
                "TABLE:  Stories\nStory\tHeight\tMass X\tStiff X\n\tmm\tkg\tkN/mm\nRoof\t3000\t100 000\t80\n"
                        + "Story1\t3500\t1.2E5\t160\nBase\t0\t900\t\n",
                "k_MN_m,elevation_m,Weight [kN]\n80,6.5,980.665\n160,3.5,1176.798\n")) {
            assertStoreys(read("t.csv", text), 0);
        }
    }

    @Test
    void whatIsInDoubtIsAskedAbout() throws IOException, ImportException {
        assertTrue(assertRefused("may be 160000 or 160", "t.csv", TABLE.replace("3.5", "4").replace("160000",
                "\"160,000\"")).place().endsWith(":2:1"));
        assertRefused("more numbers", "t.csv", TABLE.replace("160000", "160,000"));
        assertRefused("has no unit", "t.csv", TABLE.replace(" (kN/m)", ""));
        assertRefused("two meanings", "t.csv", TABLE.replace("(t)", "(ton)"));
        assertRefused("above zero under 'Mass (t)'", "t.csv", TABLE.replace("100,", ","));
        assertRefused("listed twice", "t.csv", TABLE.replace("\n2,", "\n1,"));
        assertRefused("elevations", "t.csv", "height (m),mass (t)\n3,1\n6,1\n9,1\n");
        assertWarns("first row", read("t.csv", TABLE.replaceAll("(?m)^\\w+,", "")));
        assertRefused("'120 kg'", "t.csv", TABLE.replace(",120,", ",120 kg,"));
        assertRefused("several storeys", "t.csv", TABLE.replace("\n2,", "\n2-5,"));
        assertWarns("skip a number", read("t.csv", TABLE.replace("\n2,", "\n4,")));
        assertWarns("no plan", read("t.csv", TABLE));
    }

    @Test
    void aMisspeltBuildingIsNoticedButAnAccentMayBeWrittenEitherWay() throws IOException, ImportException {
        String named = "Building," + TABLE.replace("\n1,", "\nCafe\u0301,1,").replace("\n2,", "\nCaf\u00e9,2,");
        Imported site = read("t.csv", named);
        assertEquals(List.of("Caf\u00e9"), buildings(site).stream().map(block -> block.getName()).toList());
        assertStoreys(site, 0);
        assertWarns("start at 2", read("t.csv", named.replace("Caf\u00e9", "Caff"), "--gap=20 mm"));
    }

    @Test
    void twoStiffnessesGiveTwoPeriods() throws IOException, ImportException {
        Imported site = read("t.csv", "h (m),m (t),kx (MN/m),ky (MN/m)\n3,100,40,10\n", "--size=20x12");
        assertEquals(240, outline(site, 0, 0).area(), 1e-9);
        assertEquals(2 * Math.PI / 10, site.model().generator().modes(buildings(site).get(0)).period(0), 1e-9);
        assertTrue(site.model().text().contains("stiffness 10 MN/m across 2.5 MN/m angle 0 deg"));
    }

    @Test
    void eachSheetOfAWorkbookIsABuilding() throws IOException, ImportException {
        String sheet = TABLE.lines().map(row -> Stream.of(row.split(",")).map(cell -> cell.matches("[\\d.]+")
                ? "<c><v>" + cell + "</v></c>" : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"))).collect(Collectors.joining("", "<w>", "</w>"));
        Path book = folder.resolve("t.xlsx");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(book))) {
            for (Map.Entry<String, String> part : Map.of("xl/workbook.xml", "<w><sheet name='East wing' id='a'/><sheet "
                    + "name='West' id='a2'/></w>", "xl/_rels/workbook.xml.rels", "<r><R Id='a' Type='/worksheet' "
                    + "Target='s.xml'/><R Id='a2' Type='/worksheet' Target='s.xml'/></r>", "xl/s.xml",
                    sheet).entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        Imported site = Importer.read(List.of(book), options("--gap=40 mm"));
        assertEquals(List.of("East_wing", "West"), names(site));
        assertStoreys(site, 1);
        assertEquals(0.04, gap(site, 0, 1), 1e-9);
    }
}
