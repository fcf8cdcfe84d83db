package org.pound.cli;

import java.util.List;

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
}
