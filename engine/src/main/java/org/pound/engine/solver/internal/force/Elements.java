package org.pound.engine.solver.internal.force;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Springs;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.solver.internal.body.Vectors;

/**
 * The elements of one body. Their reliefs are a load on its modes, which is constant while all are on steady branches.
 * Reserves and bounds are shares of each element's range, so that one sum over the modes speaks for all of them.
 */
public final class Elements {
    private final Body body;
    private final Mount[] mounts;
    private final double[] variables;
    /** The load at the start of the segment in hand, and at the last commit. */
    private final double[] load;
    private final double[] committedLoad;
    /** For each mode, the most that a unit of it deforms any element. */
    private final double[] leverage;
    /** The rows of all the elements' axes in turn, and room for their deformations. */
    private final double[][] axes;
    private final double[] deformations;
    /** Each element's reserve at the start of the segment or the exact step in hand; zero unless it is steady. */
    private final double[] reserves;
    /** The same at the end, and the time of the segment's end at which they were measured. */
    private final double[] endReserves;
    private double measured = Double.NaN;
    /** The elements that are not steady. */
    private final Mount[] moving;
    private int movingCount;
    /** A reserve that all elements are known to have, and whether exact steps have since outdated their own. */
    private double leastReserve;
    private boolean outdated;
    /** Whether the reserves are those of a trial path, and no longer those of the last commit. */
    private boolean movedOn;
    private boolean changed;
    /** What they store, were the modes at rest and the load as it is. */
    private double lockedIn;
    private double lost;
    private double damped;

    /** Takes a body that has room for the variables of these elements. */
    public Elements(Body body, List<Mount> all) {
        this.body = body;
        mounts = all.toArray(Mount[]::new);
        variables = all.stream().map(Mount::variables).flatMapToDouble(Arrays::stream).toArray();
        load = new double[body.count()];
        committedLoad = new double[load.length];
        leverage = new double[load.length];
        reserves = new double[mounts.length];
        endReserves = new double[mounts.length];
        axes = all.stream().flatMap(mount -> Stream.of(mount.rows())).toArray(double[][]::new);
        deformations = new double[axes.length];
        moving = new Mount[mounts.length];
        State initial = body.path().now();
        int slot = body.coordinates();
        for (Mount mount : mounts) {
            Arrays.setAll(leverage, j -> Math.max(leverage[j], mount.leverage(j)));
            mount.startFrom(initial, load, slot);
            slot += mount.variables().length;
            if (!mount.steady()) {
                moving[movingCount++] = mount;
            }
        }
        outdated = true;
        changed = true;
        commit();
    }

    public List<Mount> mounts() {
        return List.of(mounts);
    }

    /** See {@link Element#variables}. */
    public double[] variables() {
        return variables;
    }

    public boolean present() {
        return mounts.length > 0;
    }

    /** The modal load while all are steady. It is only to be read. */
    public double[] load() {
        return load;
    }

    /** Whether an element is not steady, or might leave its branch during the body's exact step. */
    public boolean mayChange() {
        if (mounts.length == 0 || movingCount > 0) {
            return movingCount > 0;
        }
        State now = body.path().now();
        State end = body.path().end(0);
        double bend = end.time() * end.time() / 8;
        double slack = bend * Vectors.dot(leverage, body.surge());
        leastReserve -= Vectors.travel(leverage, now.q(), end.q());
        if (leastReserve > slack) {
            outdated = true;
            return false;
        }
        if (outdated) {
            measure(now, reserves);
        }
        measure(end, endReserves);
        double least = Double.MAX_VALUE;
        for (int i = 0; i < mounts.length; i++) {
            double reserve = Math.min(reserves[i], endReserves[i]);
            if (reserve < slack && reserve < bend * surgeOf(mounts[i])) {
                return true;
            }
            least = endReserves[i] < least ? endReserves[i] : least;
        }
        System.arraycopy(endReserves, 0, reserves, 0, reserves.length);
        leastReserve = least;
        outdated = false;
        movedOn = true;
        return false;
    }

    /** Writes the reserve of each steady element at a state. */
    private void measure(State state, double[] target) {
        Vectors.dots(axes, state.q(), deformations);
        int axis = 0;
        for (int i = 0; i < mounts.length; i++) {
            target[i] = mounts[i].steady() ? mounts[i].reserve(deformations, axis) : 0;
            axis += mounts[i].rows().length;
        }
    }

    /** Whether all are on steady branches. */
    public boolean steady() {
        return movingCount == 0;
    }

    /**
     * The number of steps of the body's course, up to the given one, through which all are sure to stay steady.
     *
     * @param spare two series to work in
     */
    public int steadySteps(int most, double[][] spare) {
        int steps = most;
        for (int i = 0; i < mounts.length && steps > 0; i++) {
            steps = mounts[i].steadySteps(body.course(), steps, spare);
        }
        leastReserve = 0;
        outdated = true;
        return steps;
    }

    private double surgeOf(Mount mount) {
        double sum = 0;
        for (int j = 0; j < load.length; j++) {
            sum += mount.leverage(j) * body.surge()[j];
        }
        return sum;
    }

    /** Goes back to the last commit, for the grid step to be stepped through. {@link #settle} comes next. */
    public void restart() {
        if (changed) {
            System.arraycopy(committedLoad, 0, load, 0, load.length);
            for (Mount mount : mounts) {
                mount.restart();
            }
        }
        changed = present();
        leastReserve = 0;
        outdated |= movedOn;
        movedOn = false;
        measured = Double.NaN;
    }

    /** Lets each choose its branch at a state. */
    public void settle(State state) {
        if (outdated) {
            outdated = false;
            measure(state, reserves);
        }
        movedOn = present();
        movingCount = 0;
        for (int i = 0; i < mounts.length; i++) {
            if (!(reserves[i] > 0) || variables.length > 0) {
                reserves[i] = mounts[i].settle(state, load);
            }
            if (!mounts[i].steady()) {
                moving[movingCount++] = mounts[i];
            }
        }
    }

    /** The load at a state inside the segment in hand, which it also leaves in that state. */
    public double[] loadAt(State state) {
        if (mounts.length == 0) {
            return load;
        }
        System.arraycopy(load, 0, state.load(), 0, load.length);
        for (int i = 0; i < movingCount; i++) {
            moving[i].relieve(state);
        }
        return state.load();
    }

    /** Adds to the accelerations of the state whose load was last found what the body does not know of. */
    public void complete(State state) {
        for (int i = 0; variables.length > 0 && i < movingCount; i++) {
            moving[i].complete(state);
        }
    }

    /** The share of the segment in hand at which one first leaves its branch, if that is before the given share. */
    public double firstEvent(double before) {
        if (mounts.length == 0) {
            return before;
        }
        State start = body.path().nextStart();
        State end = body.path().nextEnd();
        double h = end.time() - start.time();
        double slack = 0;
        for (int j = 0; j < leverage.length; j++) {
            slack += leverage[j] * (Math.abs(start.a()[j]) + Math.abs(end.a()[j]));
        }
        slack *= h * h / 8;
        measure(end, endReserves);
        measured = end.time();
        double first = before;
        for (int i = 0; i < mounts.length; i++) {
            if (reserves[i] <= slack || endReserves[i] <= slack) {
                first = mounts[i].firstEvent(start, end, first);
            }
        }
        return first;
    }

    /** Whether all are on straight branches. */
    public boolean linear() {
        for (int i = 0; i < movingCount; i++) {
            if (!moving[i].straight()) {
                return false;
            }
        }
        return true;
    }

    /** If so, lists the stiffness that they have lost. */
    public void addTo(Springs springs) {
        for (int i = 0; i < movingCount; i++) {
            springs.add(body, moving[i].rows()[0], -moving[i].softening());
        }
    }

    /** Moves on to the end of the segment in hand. */
    public void acceptSegment() {
        if (mounts.length == 0) {
            return;
        }
        State end = body.path().nextEnd();
        for (int i = 0; i < movingCount; i++) {
            moving[i].accept(end, load);
        }
        if (end.time() == measured) {
            System.arraycopy(endReserves, 0, reserves, 0, reserves.length);
        } else {
            measure(end, reserves);
        }
        measured = Double.NaN;
    }

    /** Keeps the histories as they are at the end of the body's trial path. */
    public void commit() {
        movedOn = false;
        if (!changed) {
            return;
        }
        changed = false;
        System.arraycopy(load, 0, committedLoad, 0, load.length);
        lockedIn = 0;
        lost = 0;
        damped = 0;
        for (Mount mount : mounts) {
            mount.commit();
            lockedIn += mount.lockedIn();
            if (mount.viscous()) {
                damped += mount.lost();
            } else {
                lost += mount.lost();
            }
        }
    }

    /** What they store beyond the modes' strain, at the last commit or after exact steps from there. */
    public double stored(State state) {
        return mounts.length == 0 ? 0 : lockedIn - Vectors.dot(load, state.q());
    }

    /** The energy that dampers have dissipated in the committed steps. */
    public double damped() {
        return damped;
    }

    /** The energy that the others have. */
    public double lost() {
        return lost;
    }
}
