package org.pound.results.run;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pound.engine.motion.IntensityMeasures;
import org.pound.engine.solver.FloorPeaks;
import org.pound.engine.solver.FloorResult;
import org.pound.results.sheet.Axis;

/** The peaks that are reported for each floor, with the units in which people read them. */
public enum Response {
    U("Displacement x", "mm", 1e3, FloorPeaks::u),
    V("Displacement y", "mm", 1e3, FloorPeaks::v),
    ROTATION("Rotation", "mrad", 1e3, FloorPeaks::rotation),
    DRIFT("Storey drift", "mm", 1e3, FloorPeaks::drift),
    SHEAR("Storey shear", "kN", 1e-3, FloorPeaks::shear),
    /** NaN in results that were saved without it. */
    VELOCITY("Velocity", "m/s", 1, peaks -> peaks.velocity().orElse(Double.NaN)),
    ACCELERATION("Acceleration", "g", 1 / IntensityMeasures.GRAVITY, FloorPeaks::acceleration);

    /** A response below this, in SI, is rounding error in a direction in which the building does not move. */
    private static final double NEGLIGIBLE = 1e-10;

    private final Axis axis;
    private final double factor;
    private final ToDoubleFunction<FloorPeaks> value;

    Response(String name, String unit, double factor, ToDoubleFunction<FloorPeaks> value) {
        this.axis = Axis.of(name, unit);
        this.factor = factor;
        this.value = value;
    }

    public Axis axis() {
        return axis;
    }

    /** The peak in the unit of {@link #axis()}. */
    public double shown(FloorPeaks peaks) {
        return factor * value.applyAsDouble(peaks);
    }

    /** The largest peak of these floors, in the unit of {@link #axis()}. */
    public double largest(List<FloorResult> floors) {
        return largest(floors, false);
    }

    private double largest(List<FloorResult> floors, boolean free) {
        double largest = floors.isEmpty() ? 0 : Double.NEGATIVE_INFINITY;
        for (FloorResult floor : floors) {
            largest = Math.max(largest, shown(free ? floor.free() : floor.peaks()));
        }
        return largest;
    }

    public boolean occursIn(List<FloorResult> floors) {
        return largest(floors) > factor * NEGLIGIBLE;
    }

    /** The largest peak of these floors over their largest when swinging freely; NaN if they then stand still. */
    public double ratio(List<FloorResult> floors) {
        double free = largest(floors, true);
        return free > factor * NEGLIGIBLE ? largest(floors) / free : Double.NaN;
    }
}
