package org.pound.engine.assessment;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.pound.engine.contact.Contact;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Solver;

/** One run with its contact stiffness, which is seldom known within a factor of ten, multiplied by a factor. */
public record StiffnessSensitivity(double factor, double stiffness, RunResult result) {
    /**
     * The runs at a tenth of the stiffness, as stated, and at ten times; none under the impulse law or with no impact.
     * Where Pound chose a stiffness for each joint, that of the first joint that is struck stands for them all.
     */
    public static List<StiffnessSensitivity> of(Solver solver, Analysis analysis, RunResult stated, Progress progress) {
        Optional<Contact> contact = analysis.contact();
        OptionalDouble stiffness = stated.impacts().stream().limit(1).flatMap(impact -> stated.joints().stream()
                .filter(joint -> joint.first().equals(impact.first()) && joint.second().equals(impact.second())))
                .flatMapToDouble(joint -> joint.stiffness().stream()).findFirst();
        if (contact.isEmpty() || stiffness.isEmpty()) {
            return List.of();
        }
        Contact own = contact.get();
        return DoubleStream.of(0.1, 1, 10).mapToObj(factor -> {
            double changed = factor * stiffness.getAsDouble();
            return new StiffnessSensitivity(factor, changed, factor == 1 ? stated : solver.run(analysis.withContact(
                    Optional.of(new Contact(own.law(), OptionalDouble.of(changed), own.restitution(), own.calibrated(),
                            own.friction()))), false, progress));
        }).toList();
    }
}
