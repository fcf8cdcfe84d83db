package org.pound.engine.solver;

import java.util.Arrays;

/**
 * How a building moves through one grid step: a chain of segments, each with its start, middle and end. It stays a
 * trial until it is committed. The states are reused from step to step.
 */
final class Path {
    /** The committed state, at the start of the grid step. */
    State now;
    /** The finished segments. */
    int segments;
    /** Whether the path is one exact step from {@link #now}, with no event in it. */
    boolean flown;

    private State[] states = new State[0];
    private final int size;

    Path(int size) {
        this.size = size;
        now = new State(size);
        reserve(2);
    }

    State start(int segment) {
        return flown ? now : states[3 * segment];
    }

    State middle(int segment) {
        return states[3 * segment + 1];
    }

    State end(int segment) {
        return states[3 * segment + 2];
    }

    State last() {
        return end(segments - 1);
    }

    /** Starts the path again, to be stepped through by a cluster. */
    void restart() {
        flown = false;
        segments = 0;
        start(0).copy(now);
    }

    /** Keeps the segment in hand, and starts the next where it ends. */
    void extend() {
        segments++;
        if (3 * segments == states.length) {
            reserve(segments + 1 + segments / 4);
        }
        start(segments).copy(last());
    }

    void commit() {
        State spare = now;
        now = last();
        now.time = 0;
        states[3 * segments - 1] = spare;
    }

    private void reserve(int capacity) {
        int old = states.length;
        states = Arrays.copyOf(states, 3 * capacity);
        for (int i = old; i < states.length; i++) {
            states[i] = new State(size);
        }
    }
}
