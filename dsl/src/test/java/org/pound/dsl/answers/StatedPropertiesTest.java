package org.pound.dsl.answers;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pound.dsl.Models;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.Problem;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.Progress;

/**
 * Nothing that a case or a separation states is dropped in silence. The properties are read from the grammar's model,
 * so a new one fails here until it has a line below and every question takes it or speaks of it.
 */
class StatedPropertiesTest {
    private static final String MODEL = """
            building A {
                %s
                floor 1 { height 3 m  mass 100 t  outline rectangle (0, 0) to (10, 10) }
                period 0.8 s
                damping modal 5 %%
            }
            wall East { outline rectangle (10.03, 0) to (11, 10) }
            contact Soft { law kelvin_voigt  stiffness 50 MN/m  restitution 0.65 }
            contact Hard { law kelvin_voigt  stiffness 200 MN/m  restitution 0.5 }
            spectrum Design { en1998  type 1  ground C  ag 0.25 g }
            spectrum Strong { en1998  type 1  ground C  ag 0.9 g }
            earthquake One { synthetic  seed 1  pga 0.3 g  duration 4 s }
            earthquake Two { synthetic  seed 9  pga 0.4 g  duration 4 s }
            suite Three { seeds 1 to 3 of One }
            case Main { %s }
            case Other { earthquake One  contact Soft  scale 2 }
            %s
            """;
    private static final String CASE = "earthquake One  contact Soft";

    /** A text put in the place of another, or added; and a pattern by which a message would name it. */
    private record Change(String old, String line, String word) {
        static Change adding(String line, String word) {
            return new Change("", line, word);
        }

        String in(String text) {
            return old.isEmpty() || !text.contains(old) ? text.replace(" }", "  " + line + " }")
                    : text.replace(old, line);
        }
    }

    private static final Map<String, Change> OF_A_CASE = Map.ofEntries(
            Map.entry("earthquake", new Change("earthquake One", "earthquake Two", "earthquake")),
            Map.entry("free", new Change("contact Soft", "contact none", "contact|needs law")),
            Map.entry("contacts", new Change("contact Soft", "contact Hard", "contact")),
            Map.entry("scale", Change.adding("scale 1.5", "scale")),
            Map.entry("pga", Change.adding("pga 0.6 g", "pga")),
            Map.entry("direction", Change.adding("direction 50 deg", "direction")),
            Map.entry("gaps", Change.adding("gap 10 mm between A and East", "gap")),
            Map.entry("lags", Change.adding("lag 0.1 s at A", "lag")),
            Map.entry("omissions", Change.adding("without dampers", "dampers")),
            Map.entry("duration", Change.adding("duration 1 s", "duration")),
            Map.entry("integrator", Change.adding("integrator alpha -0.1 step 0.005 s", "integrator")),
            Map.entry("initials", Change.adding("initial A floor 1 velocity 2 m/s", "initial")));

    private static final Map<String, Change> OF_A_SEPARATION = Map.ofEntries(
            Map.entry("base", new Change("of Main", "of Other", "case")),
            Map.entry("records", new Change("records Three", "records Two", "records")),
            Map.entry("spectrum", new Change("spectrum Design", "spectrum Strong", "spectrum")),
            Map.entry("direction", Change.adding("direction 50 deg", "direction")),
            Map.entry("twoComponents", Change.adding("two components", "component")),
            Map.entry("statistic", Change.adding("statistic mean", "statistic")),
            Map.entry("rules", new Change("rules closure", "rules tbdy2018", "rule")),
            Map.entry("compared", Change.adding("compare ntc2018", "compare")),
            Map.entry("target", Change.adding("target Strong", "target")),
            Map.entry("factor", Change.adding("factor 1.2", "factor")),
            Map.entry("allowance", Change.adding("allowance 10 mm", "allowance")),
            Map.entry("zone", Change.adding("zone 2", "zone")),
            Map.entry("intensity", Change.adding("intensity 8", "intensity")));

    private static final List<String> SEPARATIONS = List.of("separation Q of Main { rules closure }",
            "separation Q of Main { records Three  rules closure }",
            "separation Q of Main { spectrum Design  rules closure }",
            "separation Q of Main { records Three  rules en1998 }",
            "separation Q of Main { spectrum Design  rules asce7 }");
    private static final List<String> ESTIMATES = List.of("estimate Q of Main { }",
            "estimate Q of Main { spectrum Design }");

    /** These repeat what was stated, or belong to the time history beside an estimate, and so prove nothing. */
    private static final Pattern NO_FIGURE = Pattern.compile(
            "direction_deg|factor|allowance_m|.*time_history.*|duration_s|seconds");

    private record Heard(List<String> figures, Set<String> messages) {
    }

    private static Stream<String> properties(EClass block) {
        return block.getEAllStructuralFeatures().stream().map(EStructuralFeature::getName)
                .filter(name -> !name.equals("name"));
    }

    static Stream<Arguments> ofACase() {
        return Stream.of(List.of(""), SEPARATIONS, ESTIMATES).flatMap(List::stream).flatMap(question ->
                properties(ModelPackage.Literals.CASE_BLOCK).map(property -> Arguments.of(property, question)));
    }

    static Stream<Arguments> ofASeparation() {
        return SEPARATIONS.stream().flatMap(question -> properties(ModelPackage.Literals.SEPARATION_BLOCK)
                .map(property -> Arguments.of(property, question)));
    }

    @ParameterizedTest
    @MethodSource
    void ofACase(String property, String question) {
        Change change = OF_A_CASE.get(property);
        assertTrue(change != null, "add a line for " + property);
        assertTakenOrNamed(change, ask(CASE, question), ask(change.in(CASE + " }").replace(" }", ""), question));
    }

    static Stream<String> aJointsOwnContact() {
        return Stream.of(List.of(""), SEPARATIONS, ESTIMATES).flatMap(List::stream);
    }

    @ParameterizedTest
    @MethodSource
    void aJointsOwnContact(String question) {
        Change change = Change.adding("contact Hard between A and East", "contact Hard");
        assertTakenOrNamed(change, ask(CASE, question), ask(CASE + "  " + change.line(), question));
    }

    @ParameterizedTest
    @MethodSource
    void ofASeparation(String property, String question) {
        Change change = OF_A_SEPARATION.get(property);
        assertTrue(change != null, "add a line for " + property);
        assertTakenOrNamed(change, ask(CASE, question), ask(CASE, change.in(question)));
    }

    /** The message must be one that comes or goes with the line, and must name what the line states. */
    private static void assertTakenOrNamed(Change change, Heard without, Heard with) {
        assertFalse(without.figures().isEmpty(), without.messages().toString());
        boolean refused = with.figures().isEmpty();
        boolean named = Stream.concat(with.messages().stream(), without.messages().stream())
                .filter(message -> with.messages().contains(message) != without.messages().contains(message))
                .anyMatch(Pattern.compile(change.word()).asPredicate());
        assertTrue(named || !refused && !with.figures().equals(without.figures()),
                () -> "'" + change.line() + "' changes no figure and draws no message: " + with.messages());
    }

    /** With no question, the case is run. */
    private static Heard ask(String settings, String question) {
        ModelFile file = Models.parse(MODEL.formatted(question.startsWith("estimate") ? "planar" : "", settings,
                question));
        Heard heard = new Heard(new ArrayList<>(), new HashSet<>(file.problems().stream().map(Problem::message)
                .toList()));
        if (!file.hasErrors()) {
            List<Declaration> blocks = file.model().getDeclarations();
            collect("", question.isEmpty() ? CaseRunner.run(file, Declarations.of(file.model(), CaseBlock.class)
                    .subList(0, 1), false, Progress.NONE).json().get("cases")
                    : Answers.answer(file, blocks.get(blocks.size() - 1), Progress.NONE).json(), heard);
        }
        return heard;
    }

    private static void collect(String key, JsonElement json, Heard heard) {
        if (json.isJsonObject()) {
            json.getAsJsonObject().entrySet().stream().filter(entry -> !NO_FIGURE.matcher(entry.getKey()).matches())
                    .forEach(entry -> collect(entry.getKey(), entry.getValue(), heard));
        } else if (json.isJsonArray()) {
            json.getAsJsonArray().forEach(each -> collect(key, each, heard));
        } else if (json.isJsonPrimitive() && json.getAsJsonPrimitive().isNumber()) {
            heard.figures().add(key + "=" + Figures.of(json.getAsDouble(), 6));
        } else if (key.matches("basis|notes|warnings|reason")) {
            heard.messages().add(json.getAsString());
        }
    }
}
