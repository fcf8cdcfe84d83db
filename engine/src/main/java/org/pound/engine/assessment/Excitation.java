package org.pound.engine.assessment;

import org.pound.engine.solver.Shaking;

/** A ground motion with the name by which results list it. */
public record Excitation(String name, Shaking shaking) {
}
