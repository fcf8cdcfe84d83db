package org.pound.engine.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pound.engine.solver.Sites.oscillator;
import static org.pound.engine.solver.Sites.polygon;
import static org.pound.engine.solver.Sites.rectangle;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.FreeImpact;
import org.pound.engine.contact.Law;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Damping;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Member;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.Wall;
import org.pound.engine.structure.Yield;

/** Runs whose answers are known in closed form. */
class ClosedFormTest {
    /** So long a period that the slabs move all but freely for the tenth of a second that they are watched. */
    private static final double LOOSE = 900;
    private static final Outline SQUARE = rectangle(0, 0, 10, 10);

    private static RunResult release(Site site, Optional<Contact> contact, double seconds, InitialState... states) {
        return new Solver().run(new Analysis(site, Optional.empty(), contact, OptionalDouble.of(seconds),
                Integrator.AUTOMATIC, List.of(states)), true, Progress.NONE);
    }

    private static InitialState moving(String building, double u, double v) {
        return new InitialState(building, 1, SlabMotion.NONE, new SlabMotion(u, v, 0));
    }

    private static Building loose(String name, Outline outline, double mass) {
        return oscillator(name, outline, mass, LOOSE, 0).build();
    }

    private static SlabMotion finalVelocity(RunResult result, int building) {
        Table velocity = result.histories().orElseThrow().buildings().get(building).velocity();
        return new SlabMotion(velocity.at(0, 1e3), velocity.at(1, 1e3), velocity.at(2, 1e3));
    }

    private static Site besideWall(Building building, Outline wall) {
        return new Site(List.of(building), List.of(new Wall("W", wall, OptionalDouble.empty())));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05, 0.9})
    void freeVibrationDecaysExactly(double ratio) {
        Site site = Sites.site(oscillator("A", SQUARE, 1e5, 0.7, ratio).planar(true).build());
        RunResult result = release(site, Optional.empty(), 3,
                new InitialState("A", 1, new SlabMotion(0.1, 0, 0), SlabMotion.NONE));
        double omega = 2 * Math.PI / 0.7;
        double damped = omega * Math.sqrt(1 - ratio * ratio);
        double exact = 0.1 * Math.exp(-ratio * omega * 3)
                * (Math.cos(damped * 3) + ratio * omega / damped * Math.sin(damped * 3));
        assertEquals(exact, result.histories().orElseThrow().buildings().get(0).displacement().at(0, 3), 1e-12);
        assertEquals(0, result.energy().error(), 1e-12);
    }

    @Test
    void aSuddenSteadyAccelerationDoublesTheStaticResponse() {
        Site site = Sites.site(oscillator("A", SQUARE, 1e5, 0.53, 0).build());
        Shaking shaking = Shaking.of(new Accelerogram(0.5, new double[] {2, 2})).withDirection(0.6);
        FloorPeaks peaks = new Solver().run(Analysis.of(site, shaking, Optional.empty())).buildings().get(0).roof()
                .peaks();
        double drift = 2 * 2 * Math.pow(0.53 / (2 * Math.PI), 2);
        assertEquals(drift * Math.cos(0.6), peaks.u(), 1e-5 * drift);
        assertEquals(drift, peaks.drift(), 1e-5 * drift);
        assertEquals(4e5, peaks.shear(), 4);
        assertEquals(4, peaks.acceleration(), 4e-5);
    }

    /** Žugić & Brčić, eq. 14–26: a corner 3 m off the other slab's centre. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6, 1})
    void anEccentricImpactGivesThePapersImpulse(double restitution) {
        Site site = Sites.site(loose("A", SQUARE, 1e5), loose("B", polygon(10.01, 8, 13, 5, 15.99, 8, 13, 11), 4e4));
        RunResult result = release(site, Optional.of(Contact.impulse(restitution)), 0.03, moving("A", 0.5, 0));
        double inertia = 1e5 * 200 / 12;
        double impulse = (1 + restitution) * 0.5 / (1 / 1e5 + 9 / inertia + 1 / 4e4);
        assertEquals(1, result.impacts().size());
        Impact impact = result.impacts().get(0);
        assertEquals(0.02, impact.time(), 1e-7);
        assertEquals(impulse, impact.impulse(), 1e-5 * impulse);
        assertEquals(impulse * 0.5 * (1 - restitution) / 2, impact.energyLost(), 1e-5 * impulse);
        assertEquals(impulse * 3 / inertia, finalVelocity(result, 0).rotation(), 1e-6);
        assertEquals(1e5 * 0.5, 1e5 * finalVelocity(result, 0).u() + 4e4 * finalVelocity(result, 1).u(), 0.01);
    }

    /** Two points share the law, so a flush hit is the bench's single impact. 0.1 % is the step control's accuracy. */
    @ParameterizedTest
    @EnumSource(value = Law.class, names = "IMPULSE", mode = EnumSource.Mode.EXCLUDE)
    void aFlushHitFeelsExactlyTheLaw(Law law) {
        Contact contact = Contact.of(law, law.hertzian() ? 2e9 : 1e8, law.hasDamper() ? 0.6 : 1);
        Site site = Sites.site(loose("A", SQUARE, 75e3), loose("B", rectangle(10.01, -2, 20, 12), 300e3));
        RunResult result = release(site, Optional.of(contact), 0.2, moving("A", 0.5, 0));
        FreeImpact bench = FreeImpact.of(contact, 60e3, 0.5);
        assertEquals(1, result.impacts().size());
        Impact impact = result.impacts().get(0);
        assertEquals(1, impact.peakForce().orElseThrow() / bench.peakForce(), 1e-3);
        assertEquals(1, impact.impulse() / bench.impulse(), 1e-3);
        assertEquals(1, impact.duration() / bench.duration(), 1e-3);
        assertEquals(bench.energyLost(), impact.energyLost(), 1e-3 * 7500);
    }

    @ParameterizedTest
    @EnumSource(value = Law.class, names = {"IMPULSE", "HERTZ"})
    void cornerOnCornerReboundsAlongTheDiagonal(Law law) {
        Contact contact = law == Law.IMPULSE ? Contact.impulse(1) : Contact.of(law, 2e9, 1);
        RunResult result = release(besideWall(loose("A", SQUARE, 6e4), rectangle(10.01, 10.01, 20, 20)),
                Optional.of(contact), 0.2, moving("A", 0.5, 0.5));
        assertEquals(1, result.impacts().size());
        assertEquals(Math.sqrt(0.5), result.impacts().get(0).normal().y(), 1e-9);
        assertEquals(-0.5, finalVelocity(result, 0).u(), 1e-4);
        assertEquals(-0.5, finalVelocity(result, 0).v(), 1e-4);
    }

    @Test
    void cornersThatMissEachOtherDoNotTouch() {
        assertTrue(release(besideWall(loose("A", SQUARE, 6e4), rectangle(10.01, 10.01, 20, 20)),
                Optional.of(Contact.impulse(1)), 0.5, moving("A", 0.5, 0)).impacts().isEmpty());
    }

    /** Billiards: the struck circle leaves along the line of the centres at the touch, 30° off the approach. */
    @Test
    void circlesPartAlongTheirTrueNormal() {
        Site site = Sites.site(loose("A", Outline.of(Ring.circle(Point.ORIGIN, 1)), 1e4),
                loose("B", Outline.of(Ring.circle(new Point(Math.sqrt(3) + 0.3, 1), 1)), 1e4));
        SlabMotion struck = finalVelocity(release(site, Optional.of(Contact.impulse(1)), 0.4, moving("A", 1, 0)), 1);
        assertEquals(0.75, struck.u(), 1e-4);
        assertEquals(Math.sqrt(3) / 4, struck.v(), 1e-4);
    }

    /** A slab slides along a wall through the whole hit, so it loses μ times the normal impulse. */
    @ParameterizedTest
    @EnumSource(value = Law.class, names = {"IMPULSE", "LINEAR"})
    void slidingFrictionTakesItsShareOfTheImpulse(Law law) {
        Contact contact = (law == Law.IMPULSE ? Contact.impulse(1) : Contact.of(law, 1e9, 1)).withFriction(0.2);
        Building disc = loose("A", Outline.of(Ring.circle(Point.ORIGIN, 5)), 1e5);
        SlabMotion after = finalVelocity(release(besideWall(disc, rectangle(5.01, -9, 6, 9)), Optional.of(contact), 0.2,
                moving("A", 0.2, 1)), 0);
        assertEquals(-0.2, after.u(), 1e-4);
        assertEquals(1 - 0.08, after.v(), 1e-4);
        assertEquals(-0.08, after.rotation() * 12.5 / 5, 1e-4);
    }

    @Test
    void stickingFrictionLeavesADiscRolling() {
        Building disc = loose("A", Outline.of(Ring.circle(Point.ORIGIN, 5)), 1e5);
        SlabMotion after = finalVelocity(release(besideWall(disc, rectangle(5.01, -9, 6, 9)),
                Optional.of(Contact.impulse(0.5).withFriction(1)), 0.2, moving("A", 1, 0.3)), 0);
        assertEquals(0.2, after.v(), 1e-5);
    }

    /** The swing peaks a micron past the wall, between two steps. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, -1e-6})
    void aGrazeBetweenStepsIsFound(double beyond) {
        Building building = oscillator("A", SQUARE, 1e5, 1, 0).planar(true).build();
        RunResult result = release(besideWall(building, rectangle(10.1 - beyond, 0, 11, 10)),
                Optional.of(Contact.impulse(0.5)), 0.37, moving("A", 0.2 * Math.PI, 0));
        assertEquals(beyond > 0 ? 1 : 0, result.impacts().size());
        assertEquals(0.1, result.joints().get(0).requiredGap(), 1e-6);
    }

    /** Pressed on a wall by a steady acceleration, a bouncing slab comes to rest with all its momentum passed on. */
    @Test
    void chatterEndsInLastingContact() {
        Building building = oscillator("A", SQUARE, 1e5, LOOSE, 0).planar(true).build();
        RunResult result = new Solver().run(Analysis.of(besideWall(building, rectangle(10.01, 0, 11, 10)),
                Shaking.of(new Accelerogram(1, new double[] {-2, -2})), Optional.of(Contact.impulse(0.5))));
        Impact last = result.impacts().get(result.impacts().size() - 1);
        assertEquals(0.1, result.impacts().get(0).time(), 1e-7);
        assertEquals(0.3, last.time(), 2e-3);
        assertEquals(1, last.time() + last.duration(), 1e-9);
        assertEquals(2e5, result.impacts().stream().mapToDouble(Impact::impulse).sum(), 1);
    }

    /** A slab a quarter of the way up a storey meets four times the floor's displacement and sixteen times its mass. */
    @Test
    void aSlabBetweenFloorsFollowsTheLeverRule() {
        Building tall = Building.named("B", List.of(new Floor(12, 1e4, rectangle(10.01, 0, 20, 10), List.of())),
                new Damping.Modal(0)).period(LOOSE).build();
        Impact impact = release(Sites.site(loose("A", SQUARE, 16e4), tall), Optional.of(Contact.impulse(1)), 0.1,
                moving("A", 0.5, 0)).impacts().get(0);
        assertEquals(2 * 0.5 * 8e4, impact.impulse(), 1);
        assertEquals(Optional.of("B"), impact.struckBetweenFloors());
    }

    /** With no hardening, all the energy above the yield point's goes into plastic drift. */
    @Test
    void aYieldingStoreyKeepsItsPlasticDrift() {
        Floor floor = new Floor(3, 1e5, SQUARE, List.of(new Member.Storey(1e7, Optional.of(new Yield(1e5, 0)))));
        for (boolean planar : new boolean[] {true, false}) {
            Site site = Sites.site(Building.named("A", List.of(floor), new Damping.Modal(0)).planar(planar).build());
            FloorResult roof = release(site, Optional.empty(), 2, moving("A", 0.3, 0)).buildings().get(0).roof();
            Yielding yielding = roof.yielding().orElseThrow();
            assertEquals(4000, yielding.hystereticEnergy(), 0.1);
            assertEquals(0.04, yielding.residualDrift(), 1e-6);
            assertEquals(5, yielding.ductility(), 1e-4);
            assertEquals(1e5, roof.peaks().shear(), 10);
        }
    }

    /** Two all but rigid buildings on ground that moves at 0.5 m/s: a lag of 0.1 s closes the joint by 50 mm. */
    @Test
    void aTimeLagClosesTheJointByTheGroundsOwnMovement() {
        Site site = Sites.site(oscillator("A", SQUARE, 1e5, 0.01, 0.05).build(),
                oscillator("B", rectangle(10.0499, 0, 20, 10), 1e5, 0.01, 0.05).build());
        Shaking shaking = new Shaking(new Accelerogram(0.5, new double[] {0, 1, 0, 0}), Optional.empty(), 1, 0,
                Map.of("B", 0.1));
        RunResult result = new Solver().run(Analysis.of(site, shaking, Optional.of(Contact.of(Law.LINEAR, 1e10, 1))));
        assertEquals(0.05, result.joints().get(0).requiredGap(), 1e-6);
        assertFalse(result.impacts().isEmpty());
        assertEquals(0, result.energy().error(), 1e-3);
    }
}
