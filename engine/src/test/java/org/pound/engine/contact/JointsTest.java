package org.pound.engine.contact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pound.engine.solver.Sites.rectangle;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;
import org.pound.engine.solver.Sites;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;

class JointsTest {
    private static Building house(String name, Outline outline) {
        return Sites.oscillator(name, outline, 1e5, 0.5, 0.05).build();
    }

    @Test
    void aBuildingShieldsItsNeighboursFromEachOther() {
        Site site = Sites.site(house("A", rectangle(0, 0, 5, 9)), house("B", rectangle(5.1, 0, 10, 9)),
                house("C", rectangle(10.2, 0, 15, 9)));
        assertEquals(List.of("0-1", "1-2"), Joints.of(site).stream().map(joint -> joint.first() + "-" + joint.second())
                .toList());
    }

    @Test
    void unequalStoreysMeetAtEverySlabBelowTheLowerRoof() {
        List<Joint.Level> levels = Joints.of(Sites.shear(3.5, false)).get(0).levels();
        assertEquals(12, levels.size());
        assertEquals(Optional.of("B"), levels.get(0).betweenFloors());
        assertEquals(Optional.of("A"), levels.get(1).betweenFloors());
        assertEquals(21, levels.get(11).elevation());
        assertTrue(levels.get(11).betweenFloors().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.02, 3})
    void settingAGapMovesAllThatLiesBeyond(double gap) {
        Site site = Sites.row(4, point -> point.turned(0.7));
        List<Joint> joints = Joints.of(Joints.withGap(site, "B2", "A3", gap));
        assertArrayEquals(new double[] {0.05, gap, 0.05}, joints.stream().mapToDouble(Joint::gap).toArray(), 1e-7);
    }

    @Test
    void aGapThatAnotherSideForbidsIsRefused() {
        Outline court = new Outline(Ring.rectangle(new Point(-9, -9), new Point(19, 19)),
                List.of(Ring.rectangle(new Point(-0.1, -0.1), new Point(10.05, 10.1))));
        Site site = Sites.site(house("A", rectangle(0, 0, 10, 10)), house("B", court));
        assertEquals(0.02, Joints.of(Joints.withGap(site, "A", "B", 0.02)).get(0).gap(), 1e-7);
        assertThrows(IllegalArgumentException.class, () -> Joints.withGap(site, "A", "B", 0.5));
    }
}
