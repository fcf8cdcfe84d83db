package org.pound.engine.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.pound.engine.contact.Buffer;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
import org.pound.engine.contact.Loss;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.structure.Site;

/**
 * An independent check: oscillators in a row, followed by symplectic Euler steps of 2 µs. The contact forces are
 * written out again here, from the papers; only each law's damping for a restitution is the engine's.
 */
final class OscillatorRow {
    static final double GAP = 0.02;

    private static final double[] MASSES = {75e3, 300e3, 120e3};
    private static final double[] PERIODS = {1.2, 0.3, 0.7};
    private static final double RATIO = 0.05;
    private static final double STEP = 2e-6;

    private final List<Contact> contacts;
    private final double[] x;
    private final double[] v;
    private final double[] firstSpeeds;
    private final double[] dampings;
    private final double[] displacements;
    private final double[] velocities;
    private final double[] hardest;
    private final double[] crushes;
    private double damped;

    /** Takes the contact at each joint, and shakes the row. */
    OscillatorRow(List<Contact> contacts, Accelerogram record) {
        this.contacts = contacts;
        int count = contacts.size() + 1;
        x = new double[count];
        v = new double[count];
        displacements = new double[count];
        velocities = new double[count];
        firstSpeeds = new double[count - 1];
        dampings = new double[count - 1];
        hardest = new double[count - 1];
        crushes = new double[count - 1];
        for (int n = 0; n * STEP < record.duration(); n++) {
            step(record.at(n * STEP));
        }
    }

    /** The same oscillators as buildings B0, B1 and so on. */
    static Site site(int count) {
        return new Site(IntStream.range(0, count).mapToObj(i -> Sites.oscillator("B" + i,
                Sites.rectangle(i * (10 + GAP), 0, i * (10 + GAP) + 10, 10), MASSES[i], PERIODS[i], RATIO).planar(true)
                .build()).toList(), List.of());
    }

    double displacement(int building) {
        return displacements[building];
    }

    double velocity(int building) {
        return velocities[building];
    }

    /** The largest force at a joint, or under the impulse law the largest impulse. */
    double hardest(int joint) {
        return hardest[joint];
    }

    /** The energy that the oscillators' own damping took. */
    double damped() {
        return damped;
    }

    private void step(double ground) {
        for (int joint = 0; joint < hardest.length; joint++) {
            double impulse = impulse(joint);
            v[joint] -= impulse / MASSES[joint];
            v[joint + 1] += impulse / MASSES[joint + 1];
        }
        for (int i = 0; i < x.length; i++) {
            double frequency = 2 * Math.PI / PERIODS[i];
            damped += STEP * 2 * RATIO * frequency * MASSES[i] * v[i] * v[i];
            v[i] -= STEP * (ground + 2 * RATIO * frequency * v[i] + frequency * frequency * x[i]);
            x[i] += STEP * v[i];
            displacements[i] = Math.abs(x[i]) > displacements[i] ? Math.abs(x[i]) : displacements[i];
            velocities[i] = Math.abs(v[i]) > velocities[i] ? Math.abs(v[i]) : velocities[i];
        }
    }

    private double impulse(int joint) {
        Contact contact = contacts.get(joint);
        double depth = x[joint] - x[joint + 1] - GAP;
        double rate = v[joint] - v[joint + 1];
        double mass = 1 / (1 / MASSES[joint] + 1 / MASSES[joint + 1]);
        if (depth <= 0) {
            firstSpeeds[joint] = 0;
            return 0;
        }
        if (contact.law() == Law.IMPULSE) {
            double impulse = rate > 0 ? (1 + contact.restitutionAt(rate)) * mass * rate : 0;
            hardest[joint] = Math.max(hardest[joint], impulse);
            return impulse;
        }
        if (firstSpeeds[joint] == 0) {
            firstSpeeds[joint] = rate;
            dampings[joint] = contact.loss().orElse(null) instanceof Loss.Ratio stated ? stated.ratio()
                    : contact.law().damping(contact.restitutionAt(rate));
        }
        double force = force(joint, depth, rate, mass);
        hardest[joint] = Math.max(hardest[joint], force);
        return force * STEP;
    }

    private double force(int joint, double depth, double rate, double mass) {
        Contact contact = contacts.get(joint);
        double k = contact.stiffness().orElseThrow();
        double hertz = k * depth * Math.sqrt(depth);
        double dashpot = contact.loss().orElse(null) instanceof Loss.Dashpot stated ? stated.coefficient()
                : 2 * dampings[joint] * Math.sqrt(k * mass);
        return switch (contact.law()) {
            case LINEAR -> k * depth;
            case KELVIN_VOIGT -> k * depth + dashpot * rate;
            case MODIFIED_KELVIN_VOIGT, MAHMOUD_JANKOWSKI -> k * depth + dashpot * Math.max(0, rate);
            case HERTZ -> hertz;
            case HERTZDAMP -> Math.max(0, hertz * (1 + dampings[joint] * rate / firstSpeeds[joint]));
            case JANKOWSKI, NADERPOUR -> hertz + dashpot * Math.sqrt(Math.sqrt(depth)) * Math.max(0, rate);
            case BUMPER -> {
                Buffer.Bottoming bumper = (Buffer.Bottoming) contact.buffer().orElseThrow();
                yield k * Math.min(depth, bumper.depth()) + bumper.stiffness() * Math.max(0, depth - bumper.depth());
            }
            case CRUSHING -> {
                double most = ((Buffer.Crushing) contact.buffer().orElseThrow()).force();
                crushes[joint] = Math.max(crushes[joint], depth - most / k);
                yield k * Math.max(0, depth - crushes[joint]);
            }
            case IMPULSE -> throw new IllegalArgumentException("an impulse has no force");
        };
    }
}
