package org.pound.engine.solver.internal.watch;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pound.engine.solver.AnalysisException;
import org.pound.engine.solver.Energy;
import org.pound.engine.solver.EnergyHistory;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Ledger;
import org.pound.engine.solver.internal.body.Leg;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.solver.internal.body.Vectors;
import org.pound.engine.solver.internal.force.JointBook;
import org.pound.engine.solver.internal.force.JointState;
import org.pound.engine.solver.internal.force.Tie;
import org.pound.engine.solver.internal.step.Mover;
import org.pound.engine.solver.internal.step.Observer;
import org.pound.engine.solver.internal.step.Simulation;

/** Sums the energy terms after each grid step, and keeps the largest imbalance among them. */
public final class EnergyBalance implements Observer {
    private final Simulation simulation;
    private final Body[] bodies;
    private final double[] work = new double[Leg.STEPS];
    private double input;
    private double kinetic;
    private double strain;
    private double damping;
    private double hysteretic;
    private double contact;
    private double peakInput;
    private double imbalance;

    /** What a balance has come to, without the simulation that it watched. */
    public record Totals(double input, double kinetic, double strain, double damping, double hysteretic, double contact,
            double peakInput, double imbalance) {
        /** Those of two parts of a site that were followed one by one. */
        public Totals plus(Totals other) {
            return new Totals(input + other.input, kinetic + other.kinetic, strain + other.strain,
                    damping + other.damping, hysteretic + other.hysteretic, contact + other.contact,
                    peakInput + other.peakInput, imbalance + other.imbalance);
        }

        /** Takes an input that stands in for a smaller peak, such as that of a building wedged between walls. */
        public Energy result(double leastInput) {
            return new Energy(input, kinetic, strain, damping, hysteretic, contact,
                    peakInput > 0 ? imbalance / Math.max(leastInput, peakInput) : 0);
        }
    }

    public EnergyBalance(Simulation simulation) {
        this.simulation = simulation;
        bodies = simulation.movers().stream().map(Mover::body).toArray(Body[]::new);
        afterCommit();
    }

    @Override
    public void beforeGlide(int steps) {
        Arrays.fill(work, 0, steps, 0);
        for (Body body : bodies) {
            Vectors.add(work, 1, body.glider().work(), steps);
        }
        double reached = input;
        for (int t = 0; t < steps; t++) {
            reached += work[t];
            if (reached > peakInput) {
                peakInput = reached;
            }
        }
    }

    /** The ground's work in one step of the bodies' courses. */
    double work(int step) {
        return work[step];
    }

    /** The terms at some states, one for each body, that a glide reaches with so much work. */
    double[] terms(List<State> states, double done) {
        double moving = 0;
        double stored = strain;
        for (int i = 0; i < bodies.length; i++) {
            State state = states.get(i);
            moving += bodies[i].system().kinetic(state);
            stored += bodies[i].system().strain(state) + simulation.movers().get(i).elements().stored(state)
                    - bodies[i].ledger().strain();
        }
        boolean damped = Stream.of(bodies).anyMatch(body -> body.ledger().damps());
        return new double[] {input + done, moving, stored,
            damped ? damping + done - (moving - kinetic) - (stored - strain) : damping, hysteretic, contact};
    }

    @Override
    public void afterCommit() {
        input = 0;
        kinetic = 0;
        strain = 0;
        damping = 0;
        hysteretic = 0;
        contact = 0;
        List<Mover> movers = simulation.movers();
        for (int i = 0; i < movers.size(); i++) {
            Ledger ledger = movers.get(i).body().ledger();
            input += ledger.input();
            kinetic += ledger.kinetic();
            strain += ledger.strain();
            damping += ledger.damped() + movers.get(i).elements().damped();
            hysteretic += movers.get(i).elements().lost();
        }
        List<Tie> ties = simulation.ties();
        for (int i = 0; i < ties.size(); i++) {
            input += ties.get(i).input();
            strain += ties.get(i).stored();
            damping += ties.get(i).damped();
        }
        List<JointState> joints = simulation.joints();
        for (int i = 0; i < joints.size(); i++) {
            JointBook book = joints.get(i).book();
            input += book.groundWork();
            strain += book.stored();
            contact += book.lost();
        }
        double off = Math.abs(input - kinetic - strain - damping - hysteretic - contact);
        if (!(off < Double.MAX_VALUE)) {
            throw new AnalysisException(String.format(Locale.ROOT, "at %.3f s the motion grew beyond what can be "
                    + "computed; check the units of the record, the masses and the stiffnesses", simulation.time()));
        }
        peakInput = input > peakInput ? input : peakInput;
        imbalance = off > imbalance ? off : imbalance;
    }

    /** The present terms, in the order of the columns of {@link EnergyHistory}. */
    double[] terms() {
        return new double[] {input, kinetic, strain, damping, hysteretic, contact};
    }

    public Totals totals() {
        return new Totals(input, kinetic, strain, damping, hysteretic, contact, peakInput, imbalance);
    }
}
