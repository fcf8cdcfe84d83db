package org.pound.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.formatting.PoundFormatter;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Problem;

class ExamplesTest {
    @ParameterizedTest
    @MethodSource("org.pound.dsl.Models#examples")
    void isCleanAndFormatted(Path example) throws IOException {
        ModelFile file = ModelFile.read(example);
        // These two show a law as its paper published it, which misses its restitution.
        boolean asPublished = example.getFileName().toString().matches("(mahmoud|naderpour-khatami-barros)\\.pound");
        assertEquals(asPublished ? List.of(IssueCodes.MISSED_RESTITUTION) : List.of(),
                file.problems().stream().map(Problem::code).distinct().toList(), file.problems().toString());
        assertEquals(file.text(), PoundFormatter.format(file));
    }

    @Test
    void everySnippetOfTheManualParses() throws IOException {
        int snippets = 0;
        try (Stream<Path> pages = Stream.concat(Files.list(Path.of("../docs")), Stream.of(Path.of("../README.md")))) {
            for (Path page : pages.filter(file -> file.toString().endsWith(".md")).toList()) {
                Matcher snippet = Pattern.compile("```pound\n(.*?)```", Pattern.DOTALL).matcher(Files.readString(page));
                while (snippet.find()) {
                    ModelFile file = Models.parse(snippet.group(1));
                    assertFalse(file.hasSyntaxErrors(), () -> page + ": " + file.problems());
                    assertEquals(List.of(), file.problems().stream().filter(each -> each.code().endsWith("-unit"))
                            .toList(), page.toString());
                    snippets++;
                }
            }
        }
        assertTrue(snippets >= 8);
    }
}
