package org.pound.engine.solver.internal.force;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pound.engine.solver.internal.body.Vectors;

class ComplementarityTest {
    private static final int POINTS = 90;

    /**
     * A chain in which each point moves four freedoms. With fewer freedoms than points, some repeat each other, as the
     * levels of a party wall do. The conditions define the solution, so they are checked, on the dense matrix.
     */
    @ParameterizedTest
    @ValueSource(ints = {40, 80, 200})
    void meetsItsConditionsWhileTheLoadWanders(int freedoms) {
        Random random = new Random(freedoms);
        double[][] rows = new double[POINTS][freedoms + 4];
        for (int i = 0; i < POINTS; i++) {
            for (int k = 0; k < 4; k++) {
                rows[i][i * freedoms / POINTS + k] = random.nextGaussian();
            }
        }
        int[][] columns = IntStream.range(0, POINTS).mapToObj(i -> IntStream.concat(IntStream.of(i), IntStream
                .range(0, POINTS).filter(j -> j != i && Vectors.dot(rows[i], rows[j]) != 0)).toArray())
                .toArray(int[][]::new);
        Complementarity problem = new Complementarity(columns, IntStream.range(0, POINTS).mapToObj(i -> Arrays
                .stream(columns[i]).mapToDouble(j -> Vectors.dot(rows[i], rows[j])).toArray())
                .toArray(double[][]::new));
        double[] velocity = random.doubles(freedoms + 4, -1, 1).toArray();
        for (int round = 0; round < 400; round++) {
            double stir = round % 50 == 0 ? 1 : 0.03;
            Arrays.setAll(velocity, k -> 0.99 * velocity[k] + stir * random.nextGaussian());
            problem.guess(random.nextInt(POINTS), random.nextBoolean());
            double[] x = problem.solve(Arrays.stream(rows).mapToDouble(row -> Vectors.dot(row, velocity)).toArray());
            double[] after = velocity.clone();
            IntStream.range(0, POINTS).forEach(i -> Vectors.add(after, -x[i], rows[i], after.length));
            for (int i = 0; i < POINTS; i++) {
                double approach = Vectors.dot(rows[i], after);
                // The test for a violated point eases to 1e-4 of the largest speed, which is about 10.
                assertTrue(x[i] >= 0 && approach < 1e-3, "round " + round + ", point " + i);
                assertEquals(0, x[i] > 0 ? approach : 0, 1e-3);
            }
        }
    }
}
