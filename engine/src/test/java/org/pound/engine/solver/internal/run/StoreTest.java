package org.pound.engine.solver.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class StoreTest {
    private final Store<Integer, String> store = new Store<>(100);

    /** Asks for each key once, offers those that are missing, and counts those that were there. */
    private int cycle(int from, int to) {
        int found = 0;
        for (int key = from; key < to; key++) {
            String value = "value " + key;
            found += store.get(key).isPresent() ? 1 : 0;
            assertEquals(value, store.get(key).orElse(value));
            store.offer(key, value, 10);
        }
        return found;
    }

    @Test
    void aCycleThatIsTooLongFindsAsMuchAsFits() {
        assertEquals(0, cycle(0, 25));
        assertEquals(10, cycle(0, 25));
        assertEquals(10, cycle(0, 25));
    }

    @Test
    void aNewCycleDisplacesAnOldOneOnItsSecondRound() {
        cycle(0, 10);
        assertEquals(0, cycle(50, 58));
        assertEquals(0, cycle(50, 58));
        assertEquals(8, cycle(50, 58));
        assertEquals(2, cycle(0, 10));
    }

    @Test
    void whatIsLargerThanTheLimitIsNeverKept() {
        store.offer(1, "large", 101);
        store.offer(1, "large", 101);
        assertEquals(0, cycle(1, 2));
    }
}
