package org.pound.dsl.ide;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Properties;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;

/** What each keyword means, from glossary.properties. */
final class Glossary {
    private static final Properties ENTRIES = load();

    private Glossary() {
    }

    /** The entry for a keyword in its own rule, such as "ContactBlock.stiffness", or else for the word anywhere. */
    static Optional<String> explain(Keyword keyword) {
        return explain(GrammarUtil.containingRule(keyword).getName() + "." + keyword.getValue())
                .or(() -> explain(keyword.getValue()));
    }

    private static Optional<String> explain(String key) {
        return Optional.ofNullable(ENTRIES.getProperty(key));
    }

    private static Properties load() {
        Properties entries = new Properties();
        try (Reader in = new InputStreamReader(Glossary.class.getResourceAsStream("glossary.properties"),
                StandardCharsets.UTF_8)) {
            entries.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries;
    }
}
