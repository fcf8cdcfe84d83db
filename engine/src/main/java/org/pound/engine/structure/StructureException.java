package org.pound.engine.structure;

/** A building whose stiffness cannot be used, such as a mechanism. */
public final class StructureException extends IllegalArgumentException {
    /** Stands in the floor's place where the fault is the foundation's. */
    static final int FOUNDATION = -1;
    private static final long serialVersionUID = 1L;

    private final int floor;

    StructureException(String message, int floor) {
        super(message);
        this.floor = floor;
    }

    /** The floor whose storey is at fault, from 1, or 0 if the fault is the whole building's. */
    public int floor() {
        return Math.max(0, floor);
    }

    /** Whether the fault is that of the foundation. */
    public boolean inFoundation() {
        return floor == FOUNDATION;
    }
}
