package org.pound.engine.structure;

/** A building whose stiffness cannot be used, such as a mechanism. */
public final class StructureException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final int floor;

    StructureException(String message, int floor) {
        super(message);
        this.floor = floor;
    }

    /** The floor whose storey is at fault, from 1, or 0 if the fault is the whole building's. */
    public int floor() {
        return floor;
    }
}
