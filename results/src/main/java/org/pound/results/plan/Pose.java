package org.pound.results.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.text.Figures;

/** Where the slabs are drawn, and what is said of their joints. */
public interface Pose {
    /** The plan as the text has it. */
    Pose REST = new Pose() {
    };

    /**
     * An impact that is shown.
     *
     * @param at its place in the plan at rest
     * @param strength from 0 to 1
     */
    record Flash(String body, Point at, double elevation, double strength) {
    }

    /** What is written at a joint in the place of its width. With no text, the joint is not marked. */
    record Label(String text, Ink ink) {
    }

    default Optional<Label> label(Gap gap) {
        return Optional.empty();
    }

    /** Where a point of a building at an elevation is drawn. */
    default Point place(String body, double elevation, Point at) {
        return at;
    }

    /** Whether the slabs are drawn away from their places, so that a joint's drawn width means nothing. */
    default boolean moves() {
        return false;
    }

    /** The true width of a joint, below zero while it is indented, if it is known. */
    default OptionalDouble opening(Gap gap) {
        return moves() ? OptionalDouble.empty() : OptionalDouble.of(gap.width());
    }

    /** A joint's width in words. */
    default String width(Layout plan, double metres) {
        return plan.gapText(metres);
    }

    /** An elevation in words, to so many figures. */
    default String level(Layout plan, double metres, int figures) {
        return Figures.of(metres / plan.unit(), figures) + " " + plan.unitName();
    }

    /** Whether a link is there, which a case may leave out. */
    default boolean has(Tie link) {
        return true;
    }

    /** Whether a building's dampers are there. */
    default boolean hasDampers(String building) {
        return true;
    }

    default List<Flash> flashes() {
        return List.of();
    }

    /** What the viewer has to know to read the drawing, line by line. */
    default List<String> caption() {
        return List.of();
    }
}
