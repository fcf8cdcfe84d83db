package org.pound.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pound.dsl.Models;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.source.Edit;
import org.pound.dsl.syntax.Token;
import org.pound.dsl.syntax.Tokens;
import org.pound.dsl.units.Dimension;

class EditorServicesTest {
    /** The proposals at the bar. */
    private static List<Proposal> proposals(String old, String typed) {
        String text = Models.spoil(old, typed);
        return Completions.at(Models.parse(text.replace("|", "")), text.indexOf('|'));
    }

    private static List<String> labels(String old, String typed) {
        return proposals(old, typed).stream().map(Proposal::label).toList();
    }

    private static String hover(String word) {
        return Hovers.at(Models.parse(Models.PAIR), Models.PAIR.lastIndexOf(word)).orElseThrow().text();
    }

    @Test
    void proposesTheUnitsThatFit() {
        assertEquals(Dimension.MASS.units(), labels("mass 75 t", "mass 75 |"));
        assertEquals(Dimension.DASHPOT.units(), labels("restitution 0.65", "dashpot 5 |"));
        assertEquals(Dimension.VELOCITY.units(), labels("restitution 0.65", "restitution 0.65 at 1 |"));
        assertEquals(List.of("MN/m"), labels("100 MN/m", "100 MN/|"));
        assertEquals(Dimension.HERTZ_STIFFNESS.units(), labels("kelvin_voigt  stiffness 100 MN/m",
                "hertz stiffness 1 |"));
        assertEquals(" t", proposals("mass 75 t", "mass 75|").get(0).plainText());
    }

    @Test
    void proposesKeywordsThatAreNotYetGiven() {
        List<String> labels = labels("mass 75 t", "|");
        assertTrue(labels.containsAll(List.of("mass", "spring", "frame")), labels.toString());
        assertFalse(labels.contains("height") || labels.contains("outline") || labels.contains("law"),
                labels.toString());
        assertEquals(List.of("mass"), labels("mass 75 t", "ma|"));
        assertTrue(labels("restitution 0.65", "restitution 0.65 |").contains("calibrated"));
    }

    @Test
    void proposesNamesLawsAndFiles() {
        assertEquals(List.of("Soft", "none"), labels("contact Soft }", "contact | }"));
        assertEquals(List.of("A", "East"), labels("contact Soft }", "contact Soft gap 1 m between |"));
        assertEquals(List.of("between"), labels("contact Soft }", "contact Soft  contact Soft bet| }"));
        assertEquals(List.of("A", "East"), labels("contact Soft }", "contact Soft  contact Soft between A and | }"));
        assertEquals(List.of("hertz", "hertzdamp"), labels("kelvin_voigt", "her|"));
        assertEquals(List.of("frame-stiffness.csv"), labels("harmonic", "file \"../examples/frame-|\""));
        assertEquals(List.of(), labels("planar", "// a comment |"));
    }

    @Test
    void theTemplatesTogetherMakeASoundModel() {
        String text = Completions.at(Models.parse(""), 0).stream().filter(each -> each.kind() == Proposal.Kind.TEMPLATE)
                .map(Proposal::plainText).filter(each -> !each.contains("\"")).collect(Collectors.joining("\n"));
        assertEquals(2, Models.sound(text).generator().site().buildings().size());
    }

    @Test
    void proposesThePartsAndTheirUnits() {
        assertTrue(labels("mass 75 t", "|").containsAll(List.of("isolator", "damper", "column_shear", "wall")));
        assertEquals(Dimension.DAMPER_CONSTANT.units(), labels("mass 75 t", "damper at (1, 1) damping 5 |"));
        assertEquals(Dimension.ROTATIONAL_STIFFNESS.units(), labels("planar", "foundation { rocking 5 | }"));
        assertEquals(List.of("clough", "takeda"), labels("mass 75 t", "stiffness 1 MN/m yield 1 kN hysteresis |"));
        assertEquals(List.of("A"), labels("contact Soft }", "contact Soft  without dampers of | }"));
        assertTrue(proposals("planar", "swa|").get(0).plainText().startsWith("foundation { sway "));
    }

    @Test
    void aDampersConstantIsShownOnlyInUnitsOfItsExponent() {
        String text = Models.spoil("mass 75 t", "damper at (1, 1) damping 8 MN*s^0.5/m^0.5");
        String hover = Hovers.at(Models.parse(text), text.indexOf("8 MN")).orElseThrow().text();
        assertTrue(hover.contains("= 8000 kN*s^0.5/m^0.5") && !hover.contains("*s/m"), hover);
    }

    @Test
    void hoversTeach() {
        assertTrue(hover("kelvin_voigt").contains("Mahmoud"));
        assertTrue(hover("A {").contains("150 t\nLongest periods: 0.4 s"), hover("A {"));
        assertTrue(hover("Sine").contains("Peak 0.2 g, 2 s long"), hover("Sine"));
        assertTrue(hover("75").contains("= 75000 kg"));
        assertTrue(hover("restitution").contains("speed after"));
    }

    @Test
    void renamesADeclarationAndItsUsesOnly() {
        String text = Models.PAIR.replace("Main", "Soft");
        ModelFile file = Models.parse(text);
        Declaration contact = Names.declarationAt(file, text.lastIndexOf("Soft")).orElseThrow();
        assertEquals(text.replace("contact Soft", "contact Hard"),
                Edit.apply(text, Names.rename(file, contact, "Hard")));
        assertTrue(Names.objection(file, contact, "two words").isPresent());
        assertTrue(Names.objection(file, contact, "none").isPresent());
        assertEquals(Optional.empty(), Names.objection(file, contact, "wall"));
    }

    @Test
    void outlinesAndFolds() {
        List<OutlineEntry> outline = OutlineEntry.of(Models.parse(Models.PAIR));
        assertEquals(List.of("building A", "wall East", "contact Soft", "earthquake Sine", "case Main"),
                outline.stream().map(entry -> entry.kind() + " " + entry.name()).toList());
        assertEquals("1..2", outline.get(0).children().get(0).name());
        assertEquals(List.of(new Fold(0, 9), new Fold(2, 6)), Fold.of(Models.PAIR));
    }

    @Test
    void tellsNamesAndUnitsFromKeywords() {
        assertEquals(Token.Kind.KEYWORD, Tokens.of("wall from (0, 0)").get(1).kind());
        assertEquals(Token.Kind.NAME, Tokens.of("case scale {").get(1).kind());
        assertEquals("KEYWORD NAME PUNCTUATION KEYWORD NUMBER UNIT UNIT UNIT UNIT UNIT KEYWORD NUMBER UNIT KEYWORD",
                Tokens.of("wall floor { stiffness 1 kip/in^1.5 rayleigh 5 % in").stream()
                        .map(token -> token.kind().name()).collect(Collectors.joining(" ")));
    }
}
