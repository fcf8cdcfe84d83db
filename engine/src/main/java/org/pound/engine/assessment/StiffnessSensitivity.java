package org.pound.engine.assessment;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.pound.engine.contact.Buffer;
import org.pound.engine.contact.Contact;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.JointContact;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Solver;

/** One run with its contact stiffness, which is seldom known within a factor of ten, multiplied by a factor. */
public record StiffnessSensitivity(double factor, double stiffness, RunResult result) {
    /**
     * The runs at a tenth of the stiffness, as stated, and at ten times; none under the impulse law or with no impact.
     * Every joint's stiffness is scaled, and the one that is reported is that of the first joint struck with a force.
     */
    public static List<StiffnessSensitivity> of(Solver solver, Analysis analysis, RunResult stated, Progress progress) {
        OptionalDouble stiffness = stated.impacts().stream().flatMap(impact -> stated.joints().stream()
                .filter(joint -> joint.first().equals(impact.first()) && joint.second().equals(impact.second())))
                .flatMapToDouble(joint -> joint.stiffness().stream()).findFirst();
        if (stiffness.isEmpty()) {
            return List.of();
        }
        return DoubleStream.of(0.1, 1, 10).mapToObj(factor -> new StiffnessSensitivity(factor,
                factor * stiffness.getAsDouble(),
                factor == 1 ? stated : solver.run(scaled(analysis, stated, factor), false, progress))).toList();
    }

    private static Analysis scaled(Analysis analysis, RunResult stated, double factor) {
        return analysis.withJointContacts(stated.joints().stream().map(joint -> {
            Contact own = analysis.contactBetween(joint.first(), joint.second()).orElseThrow();
            return new JointContact(joint.first(), joint.second(),
                    joint.stiffness().isPresent() ? scaled(own, joint.stiffness().getAsDouble(), factor) : own);
        }).toList());
    }

    /** A bumper that has bottomed out is scaled too, since its peak force comes from there. */
    private static Contact scaled(Contact own, double stiffness, double factor) {
        return own.buffer().isPresent() && own.buffer().get() instanceof Buffer.Bottoming bumper
                ? Contact.of(factor * stiffness, new Buffer.Bottoming(bumper.depth(), factor * bumper.stiffness()))
                        .withFriction(own.friction())
                : own.withStiffness(factor * stiffness);
    }
}
