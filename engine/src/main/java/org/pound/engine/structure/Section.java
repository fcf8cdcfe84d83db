package org.pound.engine.structure;

/**
 * The cross-section of a column or a beam.
 *
 * @param inertia the second moment of area for bending along its depth, which in a frame is the frame's plane
 * @param inertiaAcross the second moment for bending along its width
 */
public record Section(double inertia, double inertiaAcross) {
    public Section {
        Require.positive(inertia, "a section's second moment of area");
        Require.positive(inertiaAcross, "a section's second moment of area");
    }

    public static Section rectangle(double width, double depth) {
        Require.positive(width, "a section's width");
        Require.positive(depth, "a section's depth");
        return new Section(width * depth * depth * depth / 12, depth * width * width * width / 12);
    }

    public static Section circle(double diameter) {
        Require.positive(diameter, "a section's diameter");
        double inertia = Math.PI * diameter * diameter * diameter * diameter / 64;
        return new Section(inertia, inertia);
    }

    /** This section with a share of its stiffness. */
    public Section cracked(double factor) {
        Require.within(factor, Double.MIN_VALUE, 1, "the cracked-section factor must be above 0 and at most 1");
        return new Section(inertia * factor, inertiaAcross * factor);
    }
}
