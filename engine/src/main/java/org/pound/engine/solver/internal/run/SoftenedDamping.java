package org.pound.engine.solver.internal.run;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.pound.engine.solver.BuildingResult;
import org.pound.engine.solver.FloorResult;
import org.pound.engine.solver.internal.body.Vectors;
import org.pound.engine.structure.Bilinear;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Modes;

/**
 * Viscous damping is set by a building's initial stiffness. Once a storey has yielded far, as an isolator does, the
 * building swings more slowly against the same dashpots, and its damping ratio grows as its period does.
 */
final class SoftenedDamping {
    /** The factor on the period, and the added damping ratio, from which that is worth a warning. */
    private static final double LENGTHENED = 2;
    private static final double ADDED = 0.015;
    /** The modes in which a building first sways: along two axes, and in twist. */
    private static final int FIRST_MODES = 3;

    private SoftenedDamping() {
    }

    static Optional<String> warning(Building building, BuildingResult result) {
        // A period grows by no more than the root of the ductility.
        if (result.floors().stream().skip(building.isolated() ? 1 : 0).flatMap(floor -> floor.yielding().stream())
                .noneMatch(storey -> storey.ductility() >= LENGTHENED * LENGTHENED)) {
            return Optional.empty();
        }
        Modes modes = building.modes();
        DecompositionSolver secant = new LUDecomposition(secantStiffness(modes, result.floors()), 0).getSolver();
        double most = 1;
        double ratio = 0;
        for (int mode = 0; mode < (building.planar() ? 1 : FIRST_MODES); mode++) {
            // Our estimate of the new period: from the flexibility under the mode's own inertia forces.
            RealVector load = new ArrayRealVector(modes.count());
            load.setEntry(mode, 1);
            double flexibility = secant.solve(load).getEntry(mode);
            double factor = flexibility > 0 ? modes.frequency(mode) * Math.sqrt(flexibility) : 1;
            ratio = factor > most ? modes.fixedBase().orElseThrow().dampingRatio(mode) : ratio;
            most = Math.max(most, factor);
        }
        return most < LENGTHENED || ratio * (most - 1) < ADDED ? Optional.empty() : Optional.of(String.format(
                Locale.ROOT, "%s yields so far that its period grows about %.1f times, but its damping rests on its "
                        + "initial stiffness, so %.1f %% acts like %.0f %% and its displacements may be far too small; "
                        + "compare with a damping of %.2f %%, or state an isolator as one", building.name(), most,
                100 * ratio, 100 * ratio * most, 100 * ratio / most));
    }

    /** The stiffness in the modes' coordinates, with each spring at its secant for its storey's peak drift. */
    private static RealMatrix secantStiffness(Modes modes, List<FloorResult> floors) {
        double[][] matrix = new double[modes.count()][modes.count()];
        for (int mode = 0; mode < matrix.length; mode++) {
            matrix[mode][mode] = modes.frequency(mode) * modes.frequency(mode);
        }
        for (Bilinear spring : modes.bilinears()) {
            FloorResult storey = floors.get(spring.floor() - 1);
            double ductility = Math.min(storey.yielding().orElseThrow().ductility(),
                    storey.peaks().drift() / spring.yieldDrift());
            if (ductility > 1) {
                double[] row = modes.project(spring.drift());
                for (int i = 0; i < row.length; i++) {
                    Vectors.add(matrix[i], -spring.lostStiffness() * (1 - 1 / ductility) * row[i], row, row.length);
                }
            }
        }
        return new Array2DRowRealMatrix(matrix, false);
    }
}
