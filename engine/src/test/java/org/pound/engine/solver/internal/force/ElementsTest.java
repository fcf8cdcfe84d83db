package org.pound.engine.solver.internal.force;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Elements on their own. Each has an initial stiffness of 100 and yields at a deformation of 1. */
class ElementsTest {
    private static final double STIFFNESS = 100;

    static Stream<Supplier<Element>> elements() {
        return Stream.of(() -> new BilinearSpring(90, 1));
    }

    private static DoubleUnaryOperator irregular(long seed) {
        double[] r = new Random(seed).doubles(4, 1, 3).toArray();
        return t -> r[0] * Math.sin(r[1] * t) * (1 + t / 10) + Math.sin(5 * r[2] * t) / r[3];
    }

    @ParameterizedTest
    @MethodSource("elements")
    void theWorkDoneOnItIsStoredOrLost(Supplier<Element> maker) {
        for (int seed = 0; seed < 10; seed++) {
            Element element = maker.get();
            Rig rig = new Rig(element, STIFFNESS, irregular(seed));
            rig.until(10);
            assertTrue(element.lost() > STIFFNESS, "it never yielded");
            assertEquals(1, rig.accounted() / rig.work(), 1e-6);
        }
    }

    @ParameterizedTest
    @MethodSource("elements")
    void aRestartForgetsAllSinceTheLastCommit(Supplier<Element> maker) {
        Element element = maker.get();
        new Rig(element, STIFFNESS, t -> 0).until(0.01);
        element.commit();
        new Rig(element, STIFFNESS, irregular(1)).until(3);
        element.restart();
        assertEquals(new Rig(maker.get(), STIFFNESS, irregular(2)).until(5),
                new Rig(element, STIFFNESS, irregular(2)).until(5));
    }

    @Test
    void aBilinearSpringFollowsItsLoop() {
        Element spring = new BilinearSpring(90, 1);
        Rig rig = new Rig(spring, STIFFNESS, t -> 3 * Math.sin(t));
        assertEquals(120, rig.until(Math.PI / 2), 1e-6);
        assertEquals(-90, rig.until(Math.PI), 1e-6);
        assertEquals(-120, rig.until(1.5 * Math.PI), 1e-6);
        assertEquals(90 * (2 + 4), spring.lost(), 1e-6);
    }
}
