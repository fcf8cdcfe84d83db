package org.pound.engine.study;

import java.util.Optional;

/**
 * All that is known of one kind of factor: its name and units, its part in a summary, and what its case must have. Each
 * kind is one class, which also checks its values and makes its change to a run.
 */
public interface Variable {
    /** A factor's part in a summary. Of the factors that could be a plot's lines, the earliest here is. */
    enum Role {
        /** Chooses a model of contact. A mean over models would describe none of them, so none is taken. */
        MODEL,
        /** Changes how a building swings, and so the gap that it needs. */
        TUNING,
        /** A property of the contact. */
        PROPERTY,
        /** Decides whether there is pounding. */
        SEVERITY,
        /** An angle in plan. */
        BEARING,
        /** Passes through resonances, which a mean would hide, so none is taken. */
        FREQUENCY,
        /** Draws from a population, over which the summary averages. */
        SAMPLE;

        /** Whether a mean over such a factor's levels says anything. */
        public boolean mayBeAveraged() {
            return this != MODEL && this != FREQUENCY;
        }
    }

    /** How levels are best laid along an axis. */
    enum Spacing { FROM_ZERO, FITTED, LOGARITHMIC }

    /** A unit, and how many of it make the SI unit. Its symbol is empty for a pure number or a name. */
    record Unit(String symbol, double perSi) {
        static final Unit NONE = new Unit("", 1);
    }

    /**
     * How a factor is read by people, and by programs.
     *
     * @param name at the head of an axis
     * @param column the unit in a table for programs, whose symbol ends the column's heading
     */
    record Reading(String name, Unit unit, Spacing spacing, Unit column) {
        static Reading plain(String name) {
            return new Reading(name, Unit.NONE, Spacing.FROM_ZERO, Unit.NONE);
        }
    }

    Role role();

    Reading reading(Factor factor, Study study);

    /** Why the factor would have no effect in a study, whose case is called by the words given, such as "case Main". */
    Optional<String> fault(Factor factor, Study study, String base);

    /** A level that is a number, in a legend or a sentence, from its value with its unit. */
    default String label(String value, Factor factor, int level, Study study) {
        return value;
    }
}
