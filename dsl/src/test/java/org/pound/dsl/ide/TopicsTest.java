package org.pound.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.junit.jupiter.api.Test;
import org.pound.dsl.Models;
import org.pound.dsl.PoundLanguage;
import org.pound.engine.assessment.SeparationRule;

class TopicsTest {
    private static String topic(String text, String word) {
        return Topics.at(Models.parse(text), text.lastIndexOf(word) + 1);
    }

    private static boolean explains(String topic, String word) throws IOException {
        String[] parts = topic.split("#");
        return Stream.of(Files.readString(Path.of("../docs", parts[0] + ".md")).split("(?m)^#+ "))
                .filter(section -> section.lines().findFirst().orElse("").toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "").replace(' ', '-').equals(parts[1]))
                .anyMatch(section -> Pattern.compile("\\b" + word + "\\b").matcher(section).find());
    }

    @Test
    void everyKeywordAndRuleLeadsToASectionThatHasIt() throws IOException {
        List<String> missing = new ArrayList<>();
        for (Keyword keyword : GrammarUtil.containedKeywords(PoundLanguage.grammar())) {
            String rule = GrammarUtil.containingRule(keyword).getName();
            if (keyword.getValue().matches("[a-z]\\w+") && !rule.matches(".*Name|Unit.*|[A-Z_]+")
                    && !explains(Topics.of(keyword).orElseThrow(), keyword.getValue())) {
                missing.add(rule + "." + keyword.getValue());
            }
        }
        for (SeparationRule rule : SeparationRule.values()) {
            if (!explains(topic("separation S { rules " + rule.keyword() + " }", rule.keyword()), rule.keyword())) {
                missing.add(rule.keyword());
            }
        }
        assertEquals(List.of(), missing);
    }

    @Test
    void thePlaceDecidesBetweenTheMeaningsOfAWord() {
        assertEquals("language#contacts", topic(Models.PAIR, "stiffness"));
        assertEquals("language#what-holds-a-slab", topic("building A { floor 1 { stiffness", "stiffness"));
        assertEquals("language#what-holds-a-slab", topic(Models.spoil("planar", "frame"), "frame"));
        assertEquals("language#cases", topic(Models.PAIR, "contact"));
        assertEquals("language#contacts", topic(Models.PAIR, "kelvin_voigt"));
        assertEquals("language#names-units-and-files", topic(Models.PAIR, "MN"));
        assertEquals("language", topic("", ""));
    }
}
