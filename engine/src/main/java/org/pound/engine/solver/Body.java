package org.pound.engine.solver;

import java.util.Arrays;
import org.pound.engine.structure.Building;

/** One building in motion during one run. */
final class Body {
    final ModalSystem system;
    /** The number of modes, and that of all coordinates; see {@link State}. */
    final int count;
    final int size;
    final Path path;
    final Plasticity plasticity;
    /** Spare states for an integrator's stages. */
    final State[] stages = new State[5];
    /** The state at which forces are being evaluated. */
    State at;

    /** For each coordinate, the most that a unit of it moves any contact point. */
    final double[] leverage;
    /** A bound on the distance that any contact point has covered in all the committed steps. */
    double travel;
    /** Bounds, for the trial path, on how far a contact point gets from its start, and from its straight line. */
    double excursion;
    double bulge;
    /** For each mode, a bound on its acceleration in the exact step. */
    final double[] surge;

    /** Energies after the committed steps. */
    double input;
    double damped;
    double kinetic;
    double strain;
    /** The highest speed that the building's energy has stood for, which scales the tolerances. */
    double speed;
    /** The step that an integrator last found fit. */
    double stepHint = Double.MAX_VALUE;

    private final Ground ground;
    private final Ground reference;
    private final double step;
    private final double mass;
    private double trialTravel;
    private double trialInput;
    private double trialDamped;
    private double trialKinetic;
    private double trialStrain;

    Body(ModalSystem system, Excitation excitation) {
        this.system = system;
        Grid grid = excitation.grid();
        step = grid.step();
        mass = system.building.mass();
        count = system.count;
        size = excitation.lag() > 0 ? count + 2 : count;
        ground = new Ground(excitation.shaking(), excitation.lag(), grid);
        reference = new Ground(excitation.shaking(), 0, grid);
        path = new Path(size);
        at = path.now;
        Arrays.setAll(stages, stage -> new State(size));
        leverage = new double[size];
        surge = new double[count];
        plasticity = new Plasticity(system);
        excitation.initialStates().forEach(this::startFrom);
        plasticity.startFrom(path.now);
        ground.moveTo(0);
        accelerate(0);
        finish(path.now);
        weigh(path.now);
        kinetic = trialKinetic;
        strain = trialStrain + plasticity.strain(path.now);
        input = kinetic + strain;
    }

    private void startFrom(InitialState initial) {
        Building building = system.building;
        SlabMotion shift = initial.displacement();
        SlabMotion rate = initial.velocity();
        double[][] values = {{shift.u(), rate.u()}, {shift.v(), rate.v()}, {shift.rotation(), rate.rotation()}};
        for (int i = 0; i < building.freedomsPerFloor(); i++) {
            int freedom = (initial.floor() - 1) * building.freedomsPerFloor() + i;
            double inertia = building.modes().mass(freedom);
            Vectors.add(path.now.q, inertia * values[i][0], system.shapes[freedom], count);
            Vectors.add(path.now.v, inertia * values[i][1], system.shapes[freedom], count);
        }
    }

    /**
     * Tries the exact step that the building takes if nothing touches it and nothing yields; see {@link ExactStep}.
     * Under a linear load a mode's acceleration is itself a free damped vibration, so it stays below
     * |a| + |ȧ| min(h, 1/ω), and the mode stays within h²/8 of that from a straight line.
     */
    void fly(int index) {
        ground.moveTo(index);
        path.flown = true;
        path.segments = 1;
        double[] table = system.flight;
        double[] q = path.now.q;
        double[] v = path.now.v;
        double[] plastic = plasticity.load;
        State middle = path.middle(0);
        State end = path.end(0);
        double x = ground.x;
        double y = ground.y;
        double rateX = ground.rateX;
        double rateY = ground.rateY;
        double work = 0;
        double loss = 0;
        double moved = 0;
        double bent = 0;
        double twiceKinetic = 0;
        double twiceStrain = 0;
        for (int j = 0; j < count; j++) {
            int i = j * ModalSystem.STRIDE;
            double k = table[i];
            double c = table[i + 1];
            double p = -table[i + 2] * x - table[i + 3] * y;
            double s = -table[i + 2] * rateX - table[i + 3] * rateY;
            double q0 = q[j];
            double v0 = v[j];
            double u = p + plastic[j] - k * q0;
            double shift = table[i + 5] * v0 + table[i + 6] * u + table[i + 7] * s;
            double q1 = q0 + shift;
            double v1 = table[i + 4] * v0 + table[i + 5] * u + table[i + 6] * s;
            double qm = q0 + table[i + 10] * v0 + table[i + 11] * u + table[i + 12] * s;
            double vm = table[i + 9] * v0 + table[i + 10] * u + table[i + 11] * s;
            double a0 = u - c * v0;
            double bound = Math.abs(a0) + Math.abs(s - c * a0 - k * v0) * table[i + 19];
            work += (p + s * step) * shift - s * (table[i + 6] * v0 + table[i + 7] * u + table[i + 8] * s);
            loss += v0 * (table[i + 13] * v0 + table[i + 14] * u + table[i + 15] * s)
                    + u * (table[i + 16] * u + table[i + 17] * s) + table[i + 18] * s * s;
            moved += leverage[j] * Math.abs(shift);
            bent += leverage[j] * bound;
            twiceKinetic += v1 * v1;
            twiceStrain += k * q1 * q1;
            surge[j] = bound;
            middle.q[j] = qm;
            middle.absolute[j] = plastic[j] - c * vm - k * qm;
            end.q[j] = q1;
            end.v[j] = v1;
            end.absolute[j] = plastic[j] - c * v1 - k * q1;
        }
        middle.time = step / 2;
        end.time = step;
        trialInput = work;
        trialDamped = loss;
        trialKinetic = twiceKinetic / 2;
        trialStrain = twiceStrain / 2;
        trialTravel = moved;
        bulge = bent * step * step / 8;
        if (size > count) {
            reference.moveTo(index);
            flyGround(count, x - reference.x, rateX - reference.rateX);
            flyGround(count + 1, y - reference.y, rateY - reference.rateY);
        }
        excursion = trialTravel + bulge;
    }

    private void flyGround(int j, double acceleration, double rate) {
        State now = path.now;
        State end = path.end(0);
        double half = step / 2;
        path.middle(0).q[j] = now.q[j] + half * (now.v[j] + half * (acceleration / 2 + half * rate / 6));
        end.q[j] = now.q[j] + step * (now.v[j] + step * (acceleration / 2 + step * rate / 6));
        end.v[j] = now.v[j] + step * (acceleration + half * rate);
        trialTravel += leverage[j] * Math.abs(end.q[j] - now.q[j]);
        bulge += leverage[j] * (Math.abs(acceleration) + Math.abs(rate) * step) * step * step / 8;
    }

    /** Drops the trial path, so that a cluster can step through it. */
    void restart() {
        path.restart();
        plasticity.restart();
        at = path.start(0);
        trialInput = 0;
        trialDamped = 0;
    }

    /** Sets the acceleration of {@link #at} from everything but contact. */
    void accelerate(double time) {
        double[] q = at.q;
        double[] v = at.v;
        double[] a = at.a;
        double[] plastic = plasticity.loadAt(at);
        double x = ground.x + ground.rateX * time;
        double y = ground.y + ground.rateY * time;
        for (int j = 0; j < count; j++) {
            a[j] = plastic[j] - system.alongX[j] * x - system.alongY[j] * y - system.damping[j] * v[j]
                    - system.stiffness[j] * q[j];
        }
        if (size > count) {
            a[count] = x - reference.x - reference.rateX * time;
            a[count + 1] = y - reference.y - reference.rateY * time;
        }
        at.time = time;
    }

    /** Bounds the segment in hand as {@link #excursion} and {@link #bulge} bound a whole path. */
    void boundSegment() {
        State start = path.start(path.segments);
        State end = path.end(path.segments);
        double[] origin = path.now.q;
        double far = 0;
        double bent = 0;
        for (int j = 0; j < size; j++) {
            far += leverage[j] * (Math.abs(start.q[j] - origin[j]) + Math.abs(end.q[j] - start.q[j]));
            bent += leverage[j] * (Math.abs(start.a[j]) + Math.abs(end.a[j]));
        }
        double h = end.time - start.time;
        bulge = bent * h * h / 8;
        excursion = far + bulge;
    }

    /** Keeps the segment in hand, and adds up its work by Simpson's rule. */
    void acceptSegment() {
        int segment = path.segments;
        double sixth = (path.end(segment).time - path.start(segment).time) / 6;
        addWork(path.start(segment), sixth);
        addWork(path.middle(segment), 4 * sixth);
        addWork(path.end(segment), sixth);
        plasticity.follow(path.end(segment));
        path.extend();
        at = path.start(path.segments);
    }

    private void addWork(State state, double duration) {
        finish(state);
        double power = 0;
        double loss = 0;
        for (int j = 0; j < count; j++) {
            power += (state.a[j] - state.absolute[j]) * state.v[j];
            loss += system.damping[j] * state.v[j] * state.v[j];
        }
        trialInput += power * duration;
        trialDamped += loss * duration;
    }

    private void finish(State state) {
        double x = ground.x + ground.rateX * state.time;
        double y = ground.y + ground.rateY * state.time;
        for (int j = 0; j < count; j++) {
            state.absolute[j] = state.a[j] + system.alongX[j] * x + system.alongY[j] * y;
        }
    }

    /** Sums up a path that a cluster has stepped through, as {@link #fly} does for its own. */
    void closePath(boolean bounded) {
        double[] from = path.now.q;
        double[] to = path.last().q;
        weigh(path.last());
        trialTravel = Vectors.travel(leverage, from, to);
        bulge = 0;
        for (int segment = 0; bounded && segment < path.segments; segment++) {
            State start = path.start(segment);
            State middle = path.middle(segment);
            State end = path.end(segment);
            double stray = 0;
            for (int j = 0; j < size; j++) {
                double rate = (to[j] - from[j]) / step;
                stray += leverage[j] * (Math.abs(middle.q[j] - from[j] - rate * middle.time)
                        + Math.abs(end.q[j] - start.q[j] - rate * (end.time - start.time)) / 2
                        + Math.abs(start.q[j] + end.q[j] - 2 * middle.q[j]));
            }
            bulge = Math.max(bulge, stray);
        }
        excursion = trialTravel + bulge;
    }

    private void weigh(State state) {
        trialKinetic = Vectors.dot(state.v, state.v, count) / 2;
        trialStrain = 0;
        for (int j = 0; j < count; j++) {
            trialStrain += system.stiffness[j] * state.q[j] * state.q[j] / 2;
        }
    }

    void commit() {
        path.commit();
        plasticity.commit();
        travel += trialTravel;
        input += trialInput;
        damped += trialDamped;
        kinetic = trialKinetic;
        strain = trialStrain + plasticity.strain(path.now);
        if (2 * (kinetic + strain) > mass * speed * speed) {
            speed = Math.sqrt(2 * (kinetic + strain) / mass);
        }
    }

    double floorMass() {
        return mass / system.building.floors().size();
    }
}
