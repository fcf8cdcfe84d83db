package org.pound.engine.solver.internal.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Course;
import org.pound.engine.solver.internal.body.Glide;

/**
 * Keeps a body's glides, to look for their peaks later and in the liveliest first. The peaks that those set rule most
 * of the others out by their bounds alone.
 */
final class Hindsight {
    private static final int MOST_KEPT = 256;

    private final Body body;
    private final List<Kept> kept = new ArrayList<>();

    private record Kept(Glide glide, double liveliness) {
    }

    Hindsight(Body body) {
        this.body = body;
    }

    /** Keeps the glide that the body is about to take. */
    void keep() {
        kept.add(new Kept(body.course().glide(), body.course().liveliest()));
    }

    /** Whether the glides must be let go. They hold on to their legs. */
    boolean full() {
        return kept.size() >= (body.baseline().keeps() ? MOST_KEPT : 1);
    }

    /** Turns the body's course to each glide in turn, and lets them go. No other glide may be under way. */
    void review(Consumer<Course> reviewer) {
        kept.sort((one, other) -> Double.compare(other.liveliness, one.liveliness));
        for (Kept each : kept) {
            body.course().review(each.glide);
            reviewer.accept(body.course());
        }
        kept.clear();
    }
}
