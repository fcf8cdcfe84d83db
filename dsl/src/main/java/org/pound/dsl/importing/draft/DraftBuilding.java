package org.pound.dsl.importing.draft;

import java.text.Normalizer;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.text.Figures;

/**
 * A building as a file gives it. With neither a period nor stiffnesses, its period will be guessed.
 *
 * @param name a valid name, which another building may have too
 * @param remarks sentences for the comment above it
 */
public record DraftBuilding(String name, List<String> remarks, double base, List<DraftFloor> floors,
        OptionalDouble period) {
    private static final int LONGEST_NAME = 40;

    public DraftBuilding {
        name = nameFrom(name);
    }

    /** A name of the language, as like a text as can be. */
    public static String nameFrom(String text) {
        // macOS writes an accent apart from its letter, where it would be dropped.
        String word = Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("[^0-9\\p{L}]+", "_")
                .replaceAll("[^\\x00-\\x7F\\u00C0-\\u1FFF\\u3040-\\uD7FF]", "_").replaceAll("^_+|_+$", "");
        word = word.substring(0, Math.min(word.length(), LONGEST_NAME));
        return word.isEmpty() || Character.isDigit(word.charAt(0)) ? "B" + word : word;
    }

    public double height() {
        return floors.stream().mapToDouble(DraftFloor::height).sum();
    }

    public boolean needsGuess() {
        return period.isEmpty() && floors.get(0).stiffness().isEmpty();
    }

    /** The ground that its floors cover together. */
    public Geometry footprint() {
        return Plans.union(floors.stream().map(DraftFloor::outline).distinct().map(Plans::polygon).toList());
    }

    public DraftBuilding named(String other) {
        return new DraftBuilding(other, remarks, base, floors, period);
    }

    public DraftBuilding withFloors(List<DraftFloor> others) {
        return new DraftBuilding(name, remarks, base, others, period);
    }

    public DraftBuilding withPeriod(double stated, String source) {
        return new DraftBuilding(name, Stream.concat(remarks.stream(), Stream.of(source)).toList(), base, floors,
                OptionalDouble.of(stated));
    }

    /** Turned about the origin, and then moved. */
    public DraftBuilding placed(Point shift, double angle) {
        if (shift.length() == 0 && angle == 0) {
            return this;
        }
        String how = "From its own coordinates it is " + (angle == 0 ? "" : "turned by "
                + Figures.of(Math.toDegrees(angle)) + " deg and ") + "moved by " + shift + ".";
        return new DraftBuilding(name, Stream.concat(remarks.stream(), Stream.of(how)).toList(), base,
                floors.stream().map(floor -> floor.placed(shift, angle)).toList(), period);
    }
}
