package org.pound.results.plan;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.SlabMotion;
import org.pound.engine.structure.Building;
import org.pound.results.sheet.Words;

/** One building swinging in one of its modes. */
public final class ModeShape implements Pose {
    /** The largest displacement at an exaggeration of 1, as a share of the building's width. */
    private static final double AMPLITUDE = 0.005;

    private final Building building;
    private final int mode;
    private final Sway sway;

    /**
     * Takes a mode that the building has, counted from 0.
     *
     * @param turns the time in periods, from a peak
     */
    public ModeShape(Layout plan, Building building, int mode, double turns, double exaggeration) {
        this.building = building;
        this.mode = mode;
        double[] shape = building.modes().shape(mode);
        IntFunction<SlabMotion> unit = floor -> building.planar() ? new SlabMotion(shape[floor - 1], 0, 0)
                : new SlabMotion(shape[3 * floor - 3], shape[3 * floor - 2], shape[3 * floor - 1]);
        double width = building.floor(1).outline().bounds().size().length();
        double largest = IntStream.rangeClosed(1, building.floors().size()).mapToObj(unit).mapToDouble(
                motion -> Math.hypot(motion.u(), motion.v()) + Math.abs(motion.rotation()) * width / 2).max()
                        .orElseThrow();
        double factor = exaggeration * AMPLITUDE * width / largest * Math.cos(2 * Math.PI * turns);
        Arrays.setAll(shape, i -> shape[i] * factor);
        sway = new Sway(IntStream.rangeClosed(1, building.floors().size()).mapToObj(building::centre).toList(),
                Sway.elevations(plan, building.name()), unit);
    }

    @Override
    public Point place(String body, double elevation, Point at) {
        return body.equals(building.name()) ? at.plus(sway.at(elevation, at)) : at;
    }

    @Override
    public boolean moves() {
        return true;
    }

    @Override
    public List<String> caption() {
        return List.of("Mode " + (mode + 1) + " of " + building.name() + ", "
                + Words.seconds(building.modes().period(mode)),
                "A mode has no size, so drawn overlaps are not real.");
    }
}
