package org.pound.engine.contact;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Patch;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.structure.Site;

/** Looks for third buildings and walls between two neighbours, level by level. */
final class Shields {
    private final Site site;
    private final Bounds[] bounds;
    private final int first;
    private final int second;
    /** What shielded the level below, which mostly shields the next one too. */
    private Optional<Shield> last = Optional.empty();

    private record Shield(int third, Outline outline, List<Patch> patches) {
    }

    /** Takes the bounds of each building and wall. */
    Shields(Site site, Bounds[] bounds, int first, int second) {
        this.site = site;
        this.bounds = bounds;
        this.first = first;
        this.second = second;
    }

    /** Whether one stands between the two at their closest. */
    boolean stand(Joint.Level level) {
        if (last.filter(shield -> shield.patches == level.patches()
                && site.outlinesAt(shield.third, level.elevation()).contains(shield.outline)).isPresent()) {
            return true;
        }
        Patch patch = level.patches().stream().min(Comparator.comparingDouble(Patch::distance)).orElseThrow();
        Point half = patch.closest().nearest().times(0.5);
        Point from = patch.middle().minus(half);
        Point to = patch.middle().plus(half);
        Bounds line = Bounds.of(List.of(from, to));
        for (int third = 0; third < bounds.length; third++) {
            // A storey is what two slabs have in common, and its corners may be rounded just out of their bounds.
            if (third == first || third == second || bounds[third].distance(line) > Tolerances.SURVEY) {
                continue;
            }
            for (Outline outline : site.outlinesAt(third, level.elevation())) {
                if (outline.meets(from, to)) {
                    last = Optional.of(new Shield(third, outline, level.patches()));
                    return true;
                }
            }
        }
        return false;
    }
}
