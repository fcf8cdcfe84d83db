package org.pound.engine.assessment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EstimateValidationTest {
    @Test
    void ratiosCountOnlyRunsInWhichBothPoundAndTheOthersAreCountedApart() {
        // The estimated force, then the time history's.
        List<EstimateValidation.Comparison> runs = Stream.of(new double[][] {{1, 2}, {3, 3}, {6, 2}, {0, 1}, {1e-9, 1},
            {2, 0}, {1e-9, 0}, {0, 0}}).map(pair -> new EstimateValidation.Comparison(
                    EstimateValidation.setups().get(0), new WalledSite.Peaks(1, 1, pair[0], 0),
                    new WalledSite.Peaks(1, 1, pair[1], 0))).toList();
        Agreement force = Agreement.of(runs, WalledSite.Peaks::rightForce);
        // The ratios are 0.5, 1 and 3, whose squares about 1.5 sum to 3.5.
        assertEquals(new Agreement(3, 1.5, Math.sqrt(3.5 / 2), 1, 0.5, 3, 2, 1), force);
        assertEquals(0.4, force.missedShare());
    }
}
