package org.pound.dsl.source;

import java.util.List;

/** An error or a warning at a place in a model's text. Lines and columns count from 1. */
public record Problem(boolean isError, String code, String message, int offset, int length, int line, int column,
        List<Fix> fixes) {
    public Problem {
        fixes = List.copyOf(fixes);
    }

    /** The form that compilers use and editors follow: {@code file:line:column: error: message}. */
    public String format(Object file) {
        return file + ":" + line + ":" + column + ": " + (isError ? "error" : "warning") + ": " + message;
    }
}
