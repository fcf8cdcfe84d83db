package org.pound.engine.solver.internal.body;

import java.util.Arrays;

/**
 * How a body moves through one grid step: a chain of segments, each with its start, middle and end. It stays a trial
 * until it is committed. The states are reused from step to step.
 */
public final class Path {
    private final int size;
    private final int modes;
    private State[] starts = new State[0];
    private State[] middles = new State[0];
    private State[] ends = new State[0];
    private State now;
    private int segments;
    private boolean flown;

    Path(int size, int modes) {
        this.size = size;
        this.modes = modes;
        now = new State(size, modes);
        reserve(2);
    }

    /** The committed state, at the start of the grid step. */
    public State now() {
        return now;
    }

    /** The number of finished segments. */
    public int segments() {
        return segments;
    }

    /** Whether the path is one exact step from {@link #now}, with no event in it. */
    public boolean flown() {
        return flown;
    }

    public State start(int segment) {
        return flown ? now : starts[segment];
    }

    State middle(int segment) {
        return middles[segment];
    }

    public State end(int segment) {
        return ends[segment];
    }

    /** The end of the finished segments. */
    public State last() {
        return ends[segments - 1];
    }

    /** The start of the segment in hand, which follows the finished ones. */
    public State nextStart() {
        return starts[segments];
    }

    public State nextMiddle() {
        return middles[segments];
    }

    public State nextEnd() {
        return ends[segments];
    }

    /** Makes the path one exact step, whose middle and end the caller then fills. */
    void fly(double step) {
        flown = true;
        segments = 1;
        middles[0].stamp(step / 2);
        ends[0].stamp(step);
    }

    /** Starts the path again, to be stepped through. */
    void restart() {
        flown = false;
        segments = 0;
        starts[0].copy(now);
    }

    /** Keeps the segment in hand, and starts the next where it ends. */
    void extend() {
        segments++;
        if (segments == starts.length) {
            reserve(segments + 1 + segments / 4);
        }
        nextStart().copy(last());
    }

    void commit() {
        State spare = now;
        now = last();
        now.stamp(0);
        ends[segments - 1] = spare;
    }

    private void reserve(int capacity) {
        starts = grown(starts, capacity);
        middles = grown(middles, capacity);
        ends = grown(ends, capacity);
    }

    private State[] grown(State[] states, int capacity) {
        State[] more = Arrays.copyOf(states, capacity);
        for (int i = states.length; i < capacity; i++) {
            more[i] = new State(size, modes);
        }
        return more;
    }
}
