package org.pound.results.sheet;

import java.util.List;

/** An answer: its verdict first, then what supports it. */
public record Sheet(String title, Tone tone, String verdict, List<Block> blocks) {
    public Sheet {
        blocks = List.copyOf(blocks);
    }

    /** Whether a verdict is good news. */
    public enum Tone { GOOD, BAD, NEUTRAL }

    public List<Chart> charts() {
        return blocks.stream().filter(Chart.class::isInstance).map(Chart.class::cast).toList();
    }

    public List<Table> tables() {
        return blocks.stream().filter(Table.class::isInstance).map(Table.class::cast).toList();
    }
}
