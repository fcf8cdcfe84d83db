package org.pound.engine.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Joints;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.Motions;
import org.pound.engine.structure.Site;

class MovedHistoriesTest {
    /** A point's history turns about the centre, so a centre left behind would add the move times the twist. */
    @Test
    void aBuildingThatAGapMovesTakesItsCentresAlong() {
        Site drawn = Sites.torsion();
        Site moved = Joints.withGap(drawn, drawn.name(0), drawn.name(1), 0.005);
        Point centre = moved.buildings().get(1).centre(1);
        assertNotEquals(drawn.buildings().get(1).centre(1), centre);
        Histories histories = new Solver().run(Analysis.of(moved, Shaking.of(Motions.harmonic(2, 0.8, 2)),
                Optional.of(Contact.impulse(0.5))), true, Progress.NONE).histories().orElseThrow();
        for (List<BuildingHistory> buildings : List.of(histories.buildings(), histories.free())) {
            assertEquals(centre, buildings.get(1).centres().get(0));
        }
    }
}
