package org.pound.dsl.generator;

import java.util.List;
import org.pound.engine.solver.Shaking;

/**
 * What an earthquake block yields.
 *
 * @param description where it comes from, in a few words
 */
public record GroundMotion(Shaking shaking, String description, List<String> warnings) {
    public GroundMotion {
        warnings = List.copyOf(warnings);
    }
}
