package org.pound.engine.motion.record;

import java.util.Locale;
import org.pound.engine.motion.text.TextException;

/** A record that is refused. The message gives the cause and the cure, but not the file's name. */
public final class RecordException extends TextException {
    private static final long serialVersionUID = 1L;
    private boolean otherQuantity;

    RecordException(int line, String message) {
        super(line, message);
    }

    static RecordException notAcceleration(int line, String what) {
        return new RecordException(line, "the file holds " + what.toLowerCase(Locale.ROOT)
                + ", not acceleration; use the acceleration file of the same record").ofOtherQuantity();
    }

    /** Marks the refusal of a sound file that holds no acceleration, which an archive may pass over. */
    RecordException ofOtherQuantity() {
        otherQuantity = true;
        return this;
    }

    boolean isOfOtherQuantity() {
        return otherQuantity;
    }

    static RecordException missing(int line, String what) {
        return new RecordException(line, "the header does not give " + what + "; fetch the file again from its source");
    }
}
