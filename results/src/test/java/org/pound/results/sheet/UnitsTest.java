package org.pound.results.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
import org.pound.results.Fixtures;
import org.pound.results.draw.SheetText;
import org.pound.results.files.AnswerFolder;
import org.pound.results.run.RunSheets;

class UnitsTest {
    @Test
    void theFactorsAreThoseOfTheDefinitions() {
        Map.of("mm", 25.4, "m", 0.3048, "kN", 4.448222, "MN/m", 0.1751268, "t", 175.1268, "kJ", 1.355818,
                "GPa", 0.006894757, "t m²", 0.1129848, "kN/m^1.5", 1098.843, "N*s", 4.448222)
                .forEach((metric, size) -> assertEquals(1, Units.US.value(size, metric), 1e-6, metric));
        assertEquals("1000 kip", Units.US.force(4.448222e6));
        assertEquals("0.75 in", Units.US.length(0.01905));
        assertEquals("12 ft", Units.US.level(3.6576));
    }

    @Test
    void aNeededLengthIsRoundedUpOnceFromItsExactValue() {
        assertEquals("3.22 in", Units.US.needed(0.08156));
        assertEquals("0.75 in", Units.US.needed(0.01904));
        Table shown = Units.US.shown(Table.of("", "Needed (mm)", "Time (s)").row(Cell.needed(0.01904), 2.5)
                .row(Cell.needed(0.08156).alarmingIf(true), Cell.NONE).build());
        assertEquals(List.of("Needed (in)", "Time (s)"), shown.headings());
        assertEquals(List.of("0.75", "2.5", "3.22", "-"), shown.rows().stream().flatMap(List::stream).map(Cell::text)
                .toList());
        assertTrue(shown.rows().get(1).get(0).alarming());
    }

    @Test
    void aWarningIsRestatedButForNamesAndQuotedText() {
        assertEquals("A1 m moves 1 to 2 in at 12 ft, at 39.4 in/s for 3 s and 2 ms, and needs 3.38 in; "
                + "see \"a 5 m.txt\"",
                Units.US.restated("A1 m moves 25.4 to 50.8 mm at 3.6576 m, at 1 m/s for 3 s and 2 ms, and needs "
                        + "85.7 mm; see \"a 5 m.txt\""));
        assertEquals("A's slab at 10 ft and B's, 'gap 5 mm', 2 modes", Units.US.restated(
                "A's slab at 3.048 m and B's, 'gap 5 mm', 2 modes"));
    }

    @Test
    void aSummaryInCustomaryUnitsHasNoMetricFigureLeft() {
        for (Contact contact : List.of(Contact.of(Law.HERTZDAMP, 2e9, 0.6), Contact.impulse(0.5))) {
            String text = SheetText.of(RunSheets.summary(Fixtures.run("C", contact), Units.US));
            assertFalse(Pattern.compile("[ (](mm|m|[kMG]?N|kJ)\\b").matcher(text).find(), text);
            assertTrue(text.replaceAll("\\s+", " ").contains("is 0.394 in wide"), text);
        }
    }

    @Test
    void savedPlotsFollowTheUnitsAndCsvFilesKeepTheirColumns() throws IOException {
        Chart chart = new Chart("Sway", Axis.TIME, Axis.of("Sway", "mm"), List.of(Series.level("A", 0, 1, 50.8)));
        Sheet sheet = new Sheet("T", Sheet.Tone.GOOD, "", List.of(chart), Units.US);
        assertEquals(2, ((Chart) sheet.shown().get(0)).series().get(0).y(0), 1e-12);
        StringWriter svg = new StringWriter();
        StringWriter csv = new StringWriter();
        AnswerFolder.files("x", new Answer(sheet, new JsonObject())).get("x-sway.svg").writeTo(svg);
        AnswerFolder.files("x", new Answer(sheet, new JsonObject())).get("x-sway.csv").writeTo(csv);
        assertTrue(svg.toString().contains("Sway (in)"));
        assertTrue(csv.toString().startsWith("Series,Time (s),Sway (mm)\nA,0,50.8\n"));
    }
}
