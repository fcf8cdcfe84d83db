package org.pound.engine.solver;

/** A run that could not give a trustworthy answer. The message says when, where and why. */
public final class AnalysisException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public AnalysisException(String message) {
        super(message);
    }
}
