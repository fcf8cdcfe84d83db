package org.pound.results.sheet;

import java.util.Collection;
import java.util.List;

/** One part of a sheet. */
public sealed interface Block permits Block.Heading, Block.Paragraph, Block.Warning, Block.Picture, Table, Chart {
    /** The start of a section. */
    record Heading(String text) implements Block {
    }

    /** Running text. */
    record Paragraph(String text) implements Block {
    }

    /** Something that may make the answer wrong or dangerous. */
    record Warning(String text) implements Block {
    }

    /** A drawing that Pound made, as an svg element whose text is already escaped. Only HTML shows it. */
    record Picture(String caption, String svg) implements Block {
    }

    static List<Block> warnings(Collection<String> texts) {
        return texts.stream().distinct().<Block>map(Warning::new).toList();
    }
}
