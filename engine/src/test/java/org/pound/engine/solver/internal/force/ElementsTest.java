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
import org.pound.engine.solver.internal.body.State;

/** Elements on their own. Each has an initial stiffness of 100 and yields at a deformation of 1. */
class ElementsTest {
    private static final double STIFFNESS = 100;

    static Stream<Supplier<Element>> elements() {
        return Stream.of(() -> new BilinearSpring(90, 1), () -> new DegradingSpring(STIFFNESS, 90, 1, 0),
                () -> new DegradingSpring(STIFFNESS, 90, 1, 0.5), () -> new DegradingSpring(STIFFNESS, 70, 1, 1));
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
            assertTrue(element.lost() > STIFFNESS / 2, "it never yielded");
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

    /** At a reach of 4 it carries 130 and unloads with the slope 50, so it has no force at 1.4. */
    @Test
    void aDegradingSpringUnloadsSoftlyAndHeadsForTheOtherReach() {
        Rig rig = new Rig(new DegradingSpring(STIFFNESS, 90, 1, 0.5), STIFFNESS, t -> 4 * Math.sin(t));
        assertEquals(130, rig.until(Math.PI / 2), 1e-6);
        assertEquals(30, rig.until(5 * Math.PI / 6), 1e-5);
        assertEquals(-100 * 1.4 / 2.4, rig.until(Math.PI), 1e-5);
        assertEquals(-130, rig.until(1.5 * Math.PI), 1e-5);
        assertEquals(130 * 1.4 / 5.4, rig.until(2 * Math.PI), 1e-5);
    }

    @Test
    void aDegradingSpringThatTurnsBeforeZeroForceClimbsBackTheSameWay() {
        Element spring = new DegradingSpring(STIFFNESS, 90, 1, 0.5);
        Rig rig = new Rig(spring, STIFFNESS, t -> t < Math.PI ? 2 - 2 * Math.cos(t) : 3.5 - 0.5 * Math.cos(t));
        rig.until(Math.PI);
        double lost = spring.lost();
        assertEquals(80, rig.until(2 * Math.PI), 1e-5);
        assertEquals(130, rig.until(3 * Math.PI), 1e-5);
        assertEquals(lost, spring.lost(), 1e-5);
    }

    @Test
    void aTrialThatYieldsAndIsTakenBackLocksNoEnergyIn() {
        Mount mount = new Mount(new BilinearSpring(STIFFNESS, 1), 1, 1, new double[] {1});
        State state = new State(1, 0);
        double[] load = new double[1];
        mount.startFrom(state, load, 1);
        mount.commit();
        state.q()[0] = 3;
        mount.settle(state, load);
        assertEquals(STIFFNESS * 2 * 2 / 2, mount.lockedIn(), 1e-9);
        mount.restart();
        assertEquals(0, mount.lockedIn());
    }
}
