package org.pound.engine.solver;

import java.util.List;
import java.util.Locale;

/** Sums the energy terms after each grid step, and keeps the largest imbalance among them. */
final class EnergyBalance {
    /** The terms, in the order of the columns of {@link EnergyHistory}. */
    final double[] terms = new double[6];
    double peakInput;
    double imbalance;

    private final List<Body> bodies;
    private final List<JointState> joints;

    EnergyBalance(List<Body> bodies, List<JointState> joints) {
        this.bodies = bodies;
        this.joints = joints;
        update(0);
    }

    void update(double time) {
        double input = 0;
        double kinetic = 0;
        double strain = 0;
        double damping = 0;
        double hysteretic = 0;
        double contact = 0;
        for (int i = 0; i < bodies.size(); i++) {
            Body body = bodies.get(i);
            input += body.input;
            kinetic += body.kinetic;
            strain += body.strain;
            damping += body.damped;
            hysteretic += body.plasticity.hystereticEnergy();
        }
        for (int i = 0; i < joints.size(); i++) {
            JointState joint = joints.get(i);
            input += joint.groundWork;
            strain += joint.stored;
            // A spring that slides off its face loses its energy. One that appears indented has no source, and shows.
            contact += joint.dissipated + Math.max(0, joint.handedOver);
        }
        terms[EnergyHistory.INPUT] = input;
        terms[EnergyHistory.KINETIC] = kinetic;
        terms[EnergyHistory.STRAIN] = strain;
        terms[EnergyHistory.DAMPING] = damping;
        terms[EnergyHistory.HYSTERETIC] = hysteretic;
        terms[EnergyHistory.CONTACT] = contact;
        double off = Math.abs(input - kinetic - strain - damping - hysteretic - contact);
        if (!(off < Double.MAX_VALUE)) {
            throw new AnalysisException(String.format(Locale.ROOT, "at %.3f s the motion grew beyond what can be "
                    + "computed; check the units of the record, the masses and the stiffnesses", time));
        }
        peakInput = input > peakInput ? input : peakInput;
        imbalance = off > imbalance ? off : imbalance;
    }

    /**
     * The balance of buildings that were followed one by one, or of one whole site.
     *
     * @param leastInput stands in for a smaller peak input, such as that of a building that is wedged between walls
     */
    static Energy sum(List<EnergyBalance> parts, double leastInput) {
        double[] terms = new double[6];
        double peakInput = 0;
        double imbalance = 0;
        for (EnergyBalance part : parts) {
            Vectors.add(terms, 1, part.terms, terms.length);
            peakInput += part.peakInput;
            imbalance += part.imbalance;
        }
        return new Energy(terms[0], terms[1], terms[2], terms[3], terms[4], terms[5],
                peakInput > 0 ? imbalance / Math.max(leastInput, peakInput) : 0);
    }
}
