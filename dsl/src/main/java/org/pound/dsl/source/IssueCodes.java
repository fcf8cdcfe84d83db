package org.pound.dsl.source;

/** The stable codes of problems, which editors and scripts may rely on. */
public final class IssueCodes {
    public static final String SYNTAX = "syntax";
    public static final String BAD_NUMBER = "bad-number";
    public static final String TOO_LARGE = "too-large";
    public static final String UNKNOWN_NAME = "unknown-name";
    public static final String DUPLICATE_NAME = "duplicate-name";
    public static final String MISSING_UNIT = "missing-unit";
    public static final String WRONG_UNIT = "wrong-unit";
    public static final String MISSING_PROPERTY = "missing-property";
    public static final String REPEATED_PROPERTY = "repeated-property";
    public static final String CONFLICTING_PROPERTY = "conflicting-property";
    public static final String OUT_OF_RANGE = "out-of-range";
    public static final String BAD_FLOORS = "bad-floors";
    public static final String BAD_OUTLINE = "bad-outline";
    public static final String OUTSIDE_OUTLINE = "outside-outline";
    public static final String OVERLAP = "overlap";
    public static final String CLEANED_OUTLINE = "cleaned-outline";
    public static final String BAD_STRUCTURE = "bad-structure";
    public static final String YIELD_DROPPED = "yield-dropped";
    public static final String COLUMN_TWICE = "column-twice";
    public static final String ODD_PERCENTAGE = "odd-percentage";
    public static final String BAD_LINK = "bad-link";
    public static final String IDLE_PART = "idle-part";
    public static final String BRACE_OR_STOREY = "brace-or-storey";
    public static final String BAD_MATRIX = "bad-matrix";
    public static final String ODD_PERIOD = "odd-period";
    public static final String GUESSED_PERIOD = "guessed-period";
    public static final String BAD_CONTACT = "bad-contact";
    public static final String MISSED_RESTITUTION = "missed-restitution";
    public static final String BAD_RECORD = "bad-record";
    public static final String ODD_RECORD = "odd-record";
    public static final String DRIFTING_GROUND = "drifting-ground";
    public static final String BAD_CASE = "bad-case";
    public static final String BAD_SPECTRUM = "bad-spectrum";
    public static final String BAD_HAZARD = "bad-hazard";
    public static final String BAD_RISK = "bad-risk";
    public static final String BAD_STUDY = "bad-study";
    public static final String BAD_IMPORT = "bad-import";
    public static final String OUT_OF_SCOPE = "out-of-scope";
    public static final String FAILED_RUN = "failed-run";

    private IssueCodes() {
    }
}
