package org.pound.dsl.validation;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.FoundationBlock;
import org.pound.dsl.model.Quantity;
import org.pound.dsl.model.SoilBlock;
import org.pound.dsl.model.SwaySpring;
import org.pound.dsl.model.TurningSpring;
import org.pound.dsl.source.IssueCodes;

/** A foundation has a mass, and either its springs or its soil. */
public class FoundationValidator extends TopicValidator {
    private static final double LEAST_DAMPING = 0.005;

    @Check
    public void checkFoundation(FoundationBlock block) {
        if (block.getMass() == null) {
            missing(block, "the foundation has no mass", "mass 500 t");
        }
        positive(block.getMass(), "a foundation's mass");
        positive(block.getInertia(), "a foundation's inertia");
        Stream.of(block.getLength(), block.getWidth()).forEach(side -> positive(side, "each side of a foundation"));
        if (block.getSoil() != null) {
            Stream.of(block.getSway(), block.getRocking(), block.getTwist()).filter(Objects::nonNull).forEach(
                    spring -> refuse(spring, IssueCodes.CONFLICTING_PROPERTY, "the soil gives all the foundation's "
                            + "springs; remove this one, or the soil"));
        } else if (block.getSway() == null && block.getRocking() == null) {
            missing(block, "the foundation cannot stand without its soil, or its springs in sway and rocking",
                    "soil { density 1.8 t/m^3  velocity 200 m/s }");
        } else if (block.getSway() == null) {
            missing(block, "the foundation cannot stand without a spring in sway", "sway 1 GN/m damping 50 MN*s/m");
        } else if (block.getRocking() == null) {
            missing(block, "the foundation cannot stand without a spring in rocking",
                    "rocking 150 GN*m/rad damping 2 GN*m*s/rad");
        }
        if (((BuildingBlock) block.eContainer()).isPlanar()) {
            Stream.of(block.getAngle(), block.getSwayAcross(), block.getRockingAcross(), block.getTwist())
                    .filter(Objects::nonNull).forEach(idle -> warn(idle, null, IssueCodes.IDLE_PART, "a planar "
                            + "building's foundation sways and rocks along x only, so this plays no part"));
        }
    }

    @Check
    public void checkSway(SwaySpring spring) {
        checkSpring(spring.getStiffness(), spring.getDamping());
    }

    @Check
    public void checkTurning(TurningSpring spring) {
        checkSpring(spring.getStiffness(), spring.getDamping());
    }

    private void checkSpring(Quantity stiffness, Quantity damping) {
        positive(stiffness, "a foundation cannot stand without springs: each stiffness");
        require(damping, value -> value >= 0, "a foundation's damping must be zero or more");
    }

    @Check
    public void checkSoil(SoilBlock soil) {
        if (soil.getDensity() == null) {
            missing(soil, "the soil has no density", "density 1.8 t/m^3");
        }
        if (soil.getVelocity() == null) {
            missing(soil, "the soil has no velocity of shear waves", "velocity 200 m/s");
        }
        require(soil.getPoisson(), ratio -> ratio >= 0 && ratio <= 0.5, "Poisson's ratio must be from 0 to 0.5");
        doubtFraction(soil.getDamping(), LEAST_DAMPING, "a damping");
    }
}
