package org.pound.engine.study;

import java.util.List;
import org.pound.engine.contact.StatedGap;
import org.pound.engine.solver.Analysis;

/**
 * One design among several that a study compares, such as a cure for a joint.
 *
 * @param gaps those that its site was given, which hold while others are varied
 */
public record Alternative(String name, Analysis analysis, List<StatedGap> gaps) {
    public Alternative {
        gaps = List.copyOf(gaps);
    }
}
