package org.pound.engine.motion.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pound.engine.motion.record.Samples.assertValues;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pound.engine.motion.text.Archive;

/** Zip archives and workbooks. */
class PackedTest {
    static final String SEARCH = """

             PEER Ground Motion Database, Time Series Search Report
            Scale Factor Max:, 5.0

             -- Summary of Metadata of Selected Records --
            Result ID, Record Sequence Number, Scale Factor, Station Name, Initial-search Scale Factor, \
            Horizontal-1 Acc. Filename, Horizontal-2 Acc. Filename, Vertical Acc. Filename
            1, 6, 2.5, "Here, there", 9, A.AT2, B.AT2 ,  -----
            2, 14, 1.0, "Yonder", 9, B.AT2, A.AT2 , UP.AT2

             -- Scaled Spectra used in Search & Scaling --
            Period (sec),Target pSa (g),Arithmetic Mean pSa (g)
            0.1,0.5,0.3
            1,0.2,0.1

             -- Unscaled Horizontal & Vertical Spectra
            Period (sec),RSN-6 (g)
            0.1,7
            """;
    private static final ReadOptions NONE = ReadOptions.NONE;
    private static final String OTHER = Samples.PEER.replace("-.1234500E+04", "-.2000000E+03");
    private static final String SHEET = """
            <worksheet><sheetData><row r="2"><c r="B2" t="s"><v>0</v></c>
            <c r="C2" t="inlineStr"><is><t>acc (gal)</t></is></c></row>
            <row><c r="B3"><v>0</v></c><c><v>10</v></c><c t="s"><v>1</v></c></row>
            <row><c r="B4"><f>B3+0.01</f><v>1E-2</v></c><c><v>-120.5</v></c></row>
            <row r="6"><c r="B6"><v>0.02</v></c><c t="str"><v>-1234.5</v></c></row>
            <row><c r="B7"><v>0.03</v></c><c><v>60</v></c></row><row><c r="B8"><v>0.04</v></c><c><v>0</v></c></row>
            </sheetData></worksheet>""";
    private static final String OPEN_DOCUMENT = "<o:doc><t:table t:name='S'><t:table-row><t:table-cell><x:p>acc "
            + "<x:span>(gal)</x:span></x:p></t:table-cell></t:table-row><t:table-row t:number-rows-repeated='2'>"
            + "<t:table-cell o:value-type='float' o:value='-5'><x:p>-5,00</x:p></t:table-cell></t:table-row>"
            + "<t:table-row><t:table-cell o:value-type='float' o:value='1.125'/></t:table-row>"
            + "<t:table-row t:number-rows-repeated='1048000'><t:table-cell t:number-columns-repeated='1024'/>"
            + "</t:table-row></t:table></o:doc>";

    private static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                out.putNextEntry(new ZipEntry(namesAndTexts[i]));
                out.write(namesAndTexts[i + 1].getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] workbook(String sheet, String stateOfSecond) throws IOException {
        return zip("xl/workbook.xml", "<workbook><sheet name='NS' r:id='a'/><sheet name='EW' r:id='b' state='"
                + stateOfSecond + "'/></workbook>", "xl/_rels/workbook.xml.rels", "<r><R Id='a' Type='x/worksheet' "
                + "Target='one.xml'/><R Id='b' Type='x/worksheet' Target='/xl/one.xml'/></r>", "xl/sharedStrings.xml",
                "<sst><si><r><t>time </t></r><r><t>(s)</t></r></si><si><t>a remark</t></si></sst>",
                "xl/one.xml", sheet);
    }

    private static byte[] peer() throws IOException {
        return zip("A.AT2", Samples.PEER, "A.VT2", "", "B.AT2", OTHER, "_SearchResults.csv", SEARCH);
    }

    private static void assertRefused(byte[] bytes, String words) {
        String message = assertThrows(RecordException.class, () -> RecordReader.read(bytes, NONE)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void peersFactorsAreAppliedPackedOrUnpacked(@TempDir Path folder) throws IOException, RecordException {
        Files.writeString(folder.resolve("A.AT2"), Samples.PEER);
        Files.writeString(folder.resolve("B.AT2"), OTHER);
        for (Path file : List.of(Files.write(folder.resolve("peer.zip"), peer()),
                Files.writeString(folder.resolve("_SearchResults.csv"), SEARCH))) {
            RecordSet set = RecordSet.read(file, NONE).orElseThrow();
            assertEquals(List.of("RSN6", "RSN14"), List.copyOf(set.records().keySet()));
            assertEquals(2.5 * 12.345, set.records().get("RSN6").get(0).accelerogram().peak(), 1e-12);
            assertEquals(2.5 * 2, set.records().get("RSN6").get(1).accelerogram().peak(), 1e-12);
            assertValues(set.records().get("RSN14").get(1));
        }
        assertRefused(peer(), "1: A.AT2 90, 2: B.AT2 90");
        assertTrue(RecordReader.read(peer(), NONE.withChannel(1)).title().contains("scale factor of 2.5"));
        assertRefused(zip("A.AT2", Samples.PEER, "_SearchResults.csv", SEARCH), "lacks B.AT2");
        assertRefused(zip("_SearchResults.csv", SEARCH.replace("A.AT2", "../A.AT2")), "plainly");
    }

    @Test
    void anArchiveGivesItsAccelerogramsAndWritesNothing(@TempDir Path folder) throws IOException, RecordException {
        Path file = Files.write(Files.createDirectory(folder.resolve("in")).resolve("a.zip"), zip("../a.txt",
                Samples.TABLE, "v.txt", Samples.PEER.replace("ACCELERATION", "VELOCITY"), "notes.txt", "Hello"));
        Recording recording = RecordReader.read(file, NONE);
        assertValues(recording);
        assertTrue(recording.warnings().get(0).contains("not read: notes.txt"));
        try (Stream<Path> all = Files.walk(folder)) {
            assertEquals(List.of(file), all.filter(Files::isRegularFile).toList());
        }
        assertRefused(zip("a.AT2", Samples.PEER.replace("   5,", "   6,")), "in a.AT2, line 6: the header promises");
    }

    @Test
    void anArchiveIsNotUnpackedWithoutBound() throws IOException {
        byte[] bomb = zip("a.txt", "1\n".repeat(Archive.MOST_HELD / 2 + 1));
        assertRefused(bomb, "limit of 20 MB");
        ByteBuffer lying = ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN);
        lying.putInt(lying.getInt(bomb.length - 6) + 24, 100);
        assertRefused(bomb, "damaged");
        assertRefused(Arrays.copyOf(peer(), peer().length - 30), "cut short");
    }

    @Test
    void workbooksReadAsTheirText() throws IOException, RecordException {
        assertValues(RecordReader.read(workbook(SHEET, "hidden"), NONE));
        assertRefused(workbook(SHEET, "visible"), "1: NS acc (gal), 2: EW acc (gal)");
        assertValues(RecordReader.read(workbook(SHEET, "visible"), NONE.withChannel(2)));
        assertEquals(7, assertThrows(RecordException.class, () -> RecordReader.read(workbook(SHEET.replace(
                "<c><v>60", "<c t='e'><v>#DIV/0!"), "hidden"), NONE)).line());
        assertRefused(workbook(SHEET.replace("<v>1E-2</v>", ""), "hidden"), "formula in row 4");
        Recording open = RecordReader.read(zip("mimetype", "", "content.xml", OPEN_DOCUMENT), NONE.withStep(0.01));
        assertEquals("[-5.0, -5.0, 1.125]", Arrays.toString(open.accelerogram().scaled(100).samples()));
    }

    @Test
    void noEntityIsRead(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "60");
        assertRefused(workbook("<!DOCTYPE w [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>"
                + SHEET.replace(">60<", ">&e;<"), "hidden"), "document type");
    }

    @Test
    void damagedArchivesAndSheetsGiveAReadingOrARefusal() throws IOException {
        Random random = new Random(18);
        List<String> scraps = List.of("", "-1", "99999999999", "Z", "<", "\"", ",", "\n", "0");
        int refused = 0;
        for (int round = 0; round < 2000; round++) {
            StringBuilder text = new StringBuilder(List.of(SHEET, OPEN_DOCUMENT, SEARCH, SHEET).get(round % 4));
            int at = random.nextInt(text.length());
            String spoiled = text.replace(at, at + random.nextInt(3), scraps.get(random.nextInt(scraps.size())))
                    .toString();
            byte[] bytes = switch (round % 4) {
                case 0 -> workbook(spoiled, "hidden");
                case 1 -> zip("mimetype", "", "content.xml", spoiled);
                case 2 -> zip("A.AT2", Samples.PEER, "B.AT2", OTHER, "_SearchResults.csv", spoiled);
                default -> peer();
            };
            for (int change = 0; round % 4 == 3 && change < 2; change++) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            try {
                assertTrue(Double.isFinite(RecordReader.read(bytes, NONE.withStep(0.01).withChannel(1)).accelerogram()
                        .peak()));
            } catch (RecordException e) {
                assertFalse(e.getMessage().isBlank());
                refused++;
            }
        }
        assertTrue(refused > 200 && refused < 1800, "both outcomes occur: " + refused);
    }
}
