package org.pound.engine.solver.internal.watch;

import java.util.List;
import java.util.Optional;
import org.pound.engine.solver.internal.body.FloorGauges;
import org.pound.engine.solver.internal.body.ModalSystem;
import org.pound.engine.solver.internal.force.Mount;
import org.pound.engine.structure.Building;

/**
 * The peak shears of a building whose storeys each sway along one axis, on springs that are linear or bilinear. Such a
 * storey carries most when it drifts most, and is then on its curve of first loading. So no shear has to be followed.
 *
 * @param stiffness each storey's at first
 */
record Backbones(double[] stiffness, List<Mount> mounts) {
    /** Present if the building is of that kind. */
    static Optional<Backbones> of(ModalSystem system, List<Mount> mounts) {
        Building building = system.building();
        FloorGauges gauges = system.gauges();
        double[] stiffness = new double[building.floors().size()];
        boolean fits = building.planar() && building.modes().gravity().isEmpty();
        for (int i = 0; fits && i < stiffness.length; i++) {
            stiffness[i] = Gauges.factor(gauges.shears().get(i), gauges.drifts().get(i));
            fits = stiffness[i] > 0;
        }
        for (Mount mount : mounts) {
            fits = fits && mount.lostAtYield() >= 0
                    && Math.abs(Gauges.factor(mount.rows(), gauges.drifts().get(mount.floor() - 1)) - 1) < Gauges.ALIKE;
        }
        return fits ? Optional.of(new Backbones(stiffness, mounts)) : Optional.empty();
    }

    double shear(int floor, double drift) {
        double shear = stiffness[floor - 1] * drift;
        for (Mount mount : mounts) {
            shear -= mount.floor() == floor ? mount.lostAtYield() * Math.max(0, drift - mount.range()) : 0;
        }
        return shear;
    }
}
