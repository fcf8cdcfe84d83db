package org.pound.engine.motion.record;

import java.util.List;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;

/** One layout of record files. A new one is added to the list in {@link RecordReader}. */
interface RecordFormat {
    /** How far down a file its format must show. */
    int HEADER_LINES = 100;

    String name();

    boolean recognises(Lines lines);

    /** The channels in the order of the file: at least one. */
    List<Channel> read(Lines lines) throws TextException;
}
