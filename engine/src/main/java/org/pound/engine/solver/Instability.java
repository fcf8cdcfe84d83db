package org.pound.engine.solver;

import java.util.Locale;

/**
 * A storey that gravity has overcome, which ends a run.
 *
 * @param drift the storey's drift then, at its centre of mass
 * @param free whether it happened while the buildings swung freely. The run with contact had none until then
 */
public record Instability(String building, int floor, double time, double drift, boolean free) {
    public String message() {
        return String.format(Locale.ROOT, "storey %d of %s becomes unstable at %.2f s%s, at a drift of %.0f mm", floor,
                building, time, free ? " when the buildings swing freely" : "", 1000 * drift);
    }
}
