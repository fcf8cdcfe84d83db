package org.pound.dsl;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.xtext.GrammarUtil;
import org.junit.jupiter.api.Test;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.formatting.PoundFormatter;
import org.pound.dsl.ide.Completions;
import org.pound.dsl.ide.Fold;
import org.pound.dsl.ide.Hovers;
import org.pound.dsl.ide.OutlineEntry;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Problem;
import org.pound.dsl.syntax.Token;
import org.pound.dsl.syntax.Tokens;
import org.pound.dsl.units.Dimension;

class GrammarTest {
    @Test
    void noKeywordOrUnitIsReserved() {
        Set<String> words = new TreeSet<>(GrammarUtil.getAllKeywords(PoundLanguage.grammar()));
        words.addAll(List.of("g", "m", "t", "s", "Žugić", "East_2"));
        words.removeIf(word -> !Character.isLetter(word.charAt(0)) || word.equals("none"));
        for (String word : words) {
            ModelFile file = Models.parse(Models.PAIR.replaceAll("\\b(A|Soft|Sine|Main)\\b", word));
            assertEquals(List.of(), file.problems(), "'" + word + "' is refused as a name");
        }
    }

    @Test
    void everyQuantityHasADimension() {
        List<String> quantities = ModelPackage.eINSTANCE.getEClassifiers().stream().filter(
                type -> type instanceof EClass kind && kind.getESuperTypes().contains(ModelPackage.Literals.QUANTITY))
                .map(EClassifier::getName).toList();
        assertTrue(quantities.contains("Length"), quantities.toString());
        quantities.forEach(name -> assertFalse(Dimension.ofUnit(name, "unit").isEmpty(), name));
    }

    @Test
    void anEmptyFileIsAModel() {
        assertEquals(List.of(), Models.parse("").problems());
        assertEquals(List.of(), Models.parse("// nothing yet").problems());
    }

    @Test
    void mangledModelsGiveDiagnosticsAndNeverThrow() throws IOException {
        Random random = new Random(7);
        List<String> odd = List.of("0", "-1", "1e30", "1e-300", "1e999", "2.5", "999999999", "{", "}", "\"", "/*", "..",
                "%", "in", "none", "\0", "(", "1e", "m^", "\uD83D\uDE00", "\"\0\"", "");
        List<Path> examples = Models.examples();
        Set<String> codes = new TreeSet<>();
        for (int round = 0; round < 1200; round++) {
            String text = Files.readString(examples.get(round % examples.size()));
            List<Token> tokens = Tokens.code(text);
            List<Token> numbers = tokens.stream().filter(token -> token.kind() == Token.Kind.NUMBER).toList();
            boolean number = random.nextBoolean() && !numbers.isEmpty();
            Token victim = number ? numbers.get(random.nextInt(numbers.size()))
                    : tokens.get(random.nextInt(tokens.size()));
            String replacement = number ? odd.get(random.nextInt(7)) : random.nextBoolean()
                    ? odd.get(random.nextInt(odd.size())) : tokens.get(random.nextInt(tokens.size())).text();
            String mangled = text.substring(0, victim.offset()) + replacement
                    + (random.nextInt(8) == 0 ? "" : text.substring(victim.end()));
            ModelFile file = assertDoesNotThrow(() -> Models.parse(mangled), mangled);
            assertDoesNotThrow(() -> useEveryService(file, victim.offset()), mangled);
            file.problems().forEach(problem -> codes.add(problem.code()));
        }
        assertTrue(codes.containsAll(List.of(IssueCodes.SYNTAX, IssueCodes.BAD_NUMBER, IssueCodes.OUT_OF_RANGE,
                IssueCodes.OVERLAP)), "each stage of the check finds something: " + codes);
    }

    private static void useEveryService(ModelFile file, int offset) {
        for (Problem problem : file.problems()) {
            assertTrue(problem.offset() + problem.length() <= file.text().length(), problem.toString());
            assertFalse(problem.message().matches("(?s).*(Exception|\\bnull\\b|NaN).*"), problem.toString());
            assertNotNull(problem.code(), problem.toString());
        }
        Completions.at(file, offset);
        Hovers.at(file, offset);
        OutlineEntry.of(file);
        Fold.of(file.text());
        String formatted = PoundFormatter.format(file);
        assertEquals(formatted, PoundFormatter.format(Models.parse(formatted)));
        assertEquals(file.text().replaceAll("\\s", ""), formatted.replaceAll("\\s", ""));
    }
}
