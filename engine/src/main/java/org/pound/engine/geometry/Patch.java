package org.pound.engine.geometry;

import java.util.List;

/**
 * An interface in plan: what takes one contact stiffness. It is the two ends of the common stretch of two parallel
 * edges, or a single face.
 */
public record Patch(List<Face> faces) {
    public Patch {
        faces = List.copyOf(faces);
    }

    /** The face that is closest at rest. */
    public Face closest() {
        Face last = faces.get(faces.size() - 1);
        return last.distance() < faces.get(0).distance() ? last : faces.get(0);
    }

    public double distance() {
        return closest().distance();
    }

    public Point middle() {
        return faces.get(0).place().toward(faces.get(faces.size() - 1).place(), 0.5);
    }
}
