package org.pound.dsl.importing.etabs;

import java.util.List;
import java.util.Optional;
import org.pound.dsl.importing.draft.Notes;
import org.pound.engine.motion.text.Numbers;
import org.pound.engine.motion.text.TextException;

/**
 * One line of an ETABS file, or all those of one object: its words after the keyword. A quoted word keeps one quote.
 */
record Statement(int line, List<String> words) {
    private static final double LARGEST = 1e15;

    /** The word at a place, without its quote; empty past the end. */
    String at(int place) {
        String word = place < words.size() ? words.get(place) : "";
        return word.startsWith("\"") ? word.substring(1) : word;
    }

    boolean has(String key) {
        return words.contains(key);
    }

    /** The word after a key; empty if there is no such key. */
    String text(String key) {
        return has(key) ? at(words.lastIndexOf(key) + 1) : "";
    }

    boolean says(String key, boolean otherwise) {
        return has(key) ? "YES".equalsIgnoreCase(text(key)) : otherwise;
    }

    double numberAt(int place) throws TextException {
        double value = Numbers.parse(at(place)).orElse(Double.NaN);
        if (!(Math.abs(value) < LARGEST)) {
            throw fault(at(place).isEmpty() ? "a number is missing" : "'" + Notes.brief(at(place)) + "' is no number");
        }
        return value;
    }

    double number(String key, double otherwise) throws TextException {
        return has(key) ? numberAt(words.lastIndexOf(key) + 1) : otherwise;
    }

    /** The number after the first of some keys that is there, or zero. */
    double first(String... keys) throws TextException {
        Optional<String> key = List.of(keys).stream().filter(this::has).findFirst();
        return key.isPresent() ? number(key.get(), 0) : 0;
    }

    TextException fault(String cause) {
        return new TextException(line, cause + "; export the model from ETABS again");
    }
}
