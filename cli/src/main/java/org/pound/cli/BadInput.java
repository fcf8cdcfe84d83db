package org.pound.cli;

import java.nio.file.Path;
import java.util.List;
import org.pound.engine.motion.text.TextException;

/** Ends a command with status 1. The message is the whole diagnostic, and no stack trace is shown. */
final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes whole lines of diagnostics. */
    BadInput(List<String> lines) {
        super(String.join(System.lineSeparator(), lines));
    }

    /** Takes the place at fault, such as a file, and the cause with its cure. */
    BadInput(Object place, String message) {
        this(List.of(place + ": error: " + message));
    }

    /** A fault in a file of numbers, at its line if it has one. */
    static BadInput inFile(Path file, TextException fault) {
        return new BadInput(fault.line() > 0 ? file + ":" + fault.line() + ":1" : file, fault.getMessage());
    }
}
