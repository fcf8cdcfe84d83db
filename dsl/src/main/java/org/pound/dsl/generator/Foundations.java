package org.pound.dsl.generator;

import static org.pound.dsl.units.Quantities.si;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.pound.dsl.model.FoundationBlock;
import org.pound.dsl.model.Quantity;
import org.pound.dsl.model.SoilBlock;
import org.pound.dsl.model.SwaySpring;
import org.pound.dsl.model.TurningSpring;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.units.Quantities;
import org.pound.engine.geometry.Point;
import org.pound.engine.structure.Foundation;
import org.pound.engine.structure.Impedance;
import org.pound.engine.structure.Soil;

/** Turns foundation blocks into foundations. */
final class Foundations {
    /** Poisson's ratio of a sand or a stiff clay above the water table. */
    private static final double USUAL_POISSON = 0.35;

    private Foundations() {
    }

    static Foundation foundation(FoundationBlock block) {
        return ModelException.blame(block, IssueCodes.BAD_STRUCTURE, () -> new Foundation(si(block.getMass()),
                Quantities.optional(block.getInertia()),
                Optional.ofNullable(block.getLength()).map(length -> new Point(si(length), si(block.getWidth()))),
                Quantities.optional(block.getAngle()),
                block.getSoil() == null ? springs(block) : soil(block.getSoil())));
    }

    private static Foundation.Support springs(FoundationBlock block) {
        return new Foundation.Springs(impedance(block.getSway()),
                impedance(Objects.requireNonNullElse(block.getSwayAcross(), block.getSway())),
                impedance(block.getRocking()),
                impedance(Objects.requireNonNullElse(block.getRockingAcross(), block.getRocking())),
                Optional.ofNullable(block.getTwist()).map(Foundations::impedance));
    }

    private static Foundation.Support soil(SoilBlock block) {
        return ModelException.blame(block, IssueCodes.OUT_OF_RANGE, () -> new Soil(si(block.getDensity()),
                si(block.getVelocity()), Quantities.value(block.getPoisson(), USUAL_POISSON),
                si(block.getDamping(), 0)));
    }

    private static Impedance impedance(SwaySpring spring) {
        return impedance(spring, spring.getStiffness(), spring.getDamping());
    }

    private static Impedance impedance(TurningSpring spring) {
        return impedance(spring, spring.getStiffness(), spring.getDamping());
    }

    private static Impedance impedance(EObject spring, Quantity stiffness, Quantity damping) {
        return ModelException.blame(spring, IssueCodes.OUT_OF_RANGE,
                () -> new Impedance(si(stiffness), si(damping, 0)));
    }
}
