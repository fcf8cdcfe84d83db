package org.pound.engine.motion.text;

/** Text that cannot be read as what was asked for. The message is for the user. */
public class TextException extends Exception {
    private static final long serialVersionUID = 1L;
    private final int line;

    /** Takes the line, counted from 1, or 0 if the fault is in no one line. */
    public TextException(int line, String message) {
        super(message);
        this.line = line;
    }

    public int line() {
        return line;
    }
}
