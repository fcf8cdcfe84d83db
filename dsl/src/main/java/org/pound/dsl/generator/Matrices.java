package org.pound.dsl.generator;

import org.pound.dsl.model.MatrixFile;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Limits;
import org.pound.dsl.units.Dimension;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.NumberTable;
import org.pound.engine.motion.text.TextException;
import org.pound.engine.structure.StiffnessMatrix;

/** Reads a stiffness matrix from a table, and converts it to SI. */
final class Matrices {
    private Matrices() {
    }

    static StiffnessMatrix read(MatrixFile file, boolean planar, Generator generator) {
        NumberTable table;
        try {
            table = new NumberTable(Lines.of(generator.bytes(file, file.getPath()))).requireFullRows();
        } catch (TextException fault) {
            throw ModelException.inFile(file, ModelPackage.Literals.MATRIX_FILE__PATH, IssueCodes.BAD_MATRIX, fault);
        }
        if (Math.max(table.rows(), table.columns()) > 3 * Limits.FLOORS) {
            throw new ModelException(file, null, IssueCodes.TOO_LARGE, "a stiffness matrix may have at most "
                    + 3 * Limits.FLOORS + " rows and columns; condense it to the floors");
        }
        double force = Dimension.FORCE.size(file.getForceUnit());
        double length = Dimension.LENGTH.size(file.getLengthUnit());
        double[] values = table.values();
        double[][] entries = new double[table.rows()][table.columns()];
        for (int i = 0; i < entries.length; i++) {
            for (int j = 0; j < table.columns(); j++) {
                // A row of moments, or a column of rotations, each brings one more length.
                entries[i][j] = values[i * table.columns() + j] * force / length
                        * (!planar && i % 3 == 2 ? length : 1) * (!planar && j % 3 == 2 ? length : 1);
            }
        }
        return ModelException.blame(file, IssueCodes.BAD_MATRIX, () -> new StiffnessMatrix(entries));
    }
}
