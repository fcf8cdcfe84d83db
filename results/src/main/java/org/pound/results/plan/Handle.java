package org.pound.results.plan;

/**
 * Names a thing in a plan that can be picked. It stays valid while the text's numbers change.
 *
 * @param floor from 1; a wall has only floor 1
 * @param part the ring of the outline, the outer one first; or the line among the floor's members
 * @param index the corner, the edge that leaves that corner, or the point of the line
 * @param other the second neighbour of a joint, and otherwise empty
 */
public record Handle(Kind kind, String body, int floor, int part, int index, String other) {
    /** What is picked. */
    public enum Kind {
        /** A whole building or wall. */
        BODY,
        CORNER,
        EDGE,
        /** The point that an arc passes through. */
        VIA,
        /** The centre of a circle, and the point on it that sets its radius. */
        CIRCLE, RADIUS,
        /** A point of a spring, a column, a frame, a wall, an isolator or a damper. */
        MEMBER,
        /** A centre of mass that the text states. */
        CENTRE,
        JOINT
    }

    public Handle(Kind kind, String body, int floor, int part, int index) {
        this(kind, body, floor, part, index, "");
    }

    public static Handle body(String name, int floor) {
        return new Handle(Kind.BODY, name, floor, 0, 0);
    }
}
