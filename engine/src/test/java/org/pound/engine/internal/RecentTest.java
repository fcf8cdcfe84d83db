package org.pound.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class RecentTest {
    @Test
    void theValueThatWasAskedForLongestAgoIsDropped() {
        Recent<String, Integer> recent = new Recent<>(2);
        recent.get("a", () -> 1);
        recent.get("b", () -> 2);
        assertEquals(1, recent.get("a", () -> -1));
        recent.get("c", () -> 3);
        assertEquals(1, recent.get("a", () -> -1));
        assertEquals(-2, recent.get("b", () -> -2));
    }

    @Test
    void aFailureIsNotRemembered() {
        Recent<String, Integer> recent = new Recent<>(2);
        assertThrows(IllegalArgumentException.class, () -> recent.get("a", () -> Integer.valueOf("one")));
        assertEquals(1, recent.get("a", () -> 1));
    }
}
