package org.pound.results.sheet;

import java.util.List;
import java.util.stream.Stream;

/** An answer: its verdict first, then what supports it. */
public record Sheet(String title, Tone tone, String verdict, List<Block> blocks) {
    public Sheet {
        blocks = List.copyOf(blocks);
    }

    /** Whether a verdict is good news. */
    public enum Tone { GOOD, BAD, NEUTRAL }

    /** This sheet with more at its end. */
    public Sheet with(List<? extends Block> more) {
        return new Sheet(title, tone, verdict, Stream.concat(blocks.stream(), more.stream()).toList());
    }

    public List<Chart> charts() {
        return blocks.stream().filter(Chart.class::isInstance).map(Chart.class::cast).toList();
    }

    public List<Table> tables() {
        return blocks.stream().filter(Table.class::isInstance).map(Table.class::cast).toList();
    }
}
