package org.pound.dsl.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pound.dsl.Models;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.engine.contact.Joints;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.InitialState;
import org.pound.engine.solver.Integrator;
import org.pound.engine.solver.Shaking;
import org.pound.engine.solver.SlabMotion;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.StiffnessMatrix;

class GeneratorTest {
    private static final double ROUNDING = 1e-9;

    private static Building building(String floor, String rest) {
        return Models.sound("building A { damping modal 5 % " + rest + " floor 1 { height 4 m  mass 100 t "
                + "outline rectangle (0, 0) to (10, 6) " + floor + " } }").generator().site().buildings().get(0);
    }

    private static Analysis analysis(String settings) {
        ModelFile file = Models.sound(Models.spoil("contact Soft }", "contact Soft " + settings + " }"));
        return file.generator().analysis(Declarations.of(file.model(), CaseBlock.class).get(0));
    }

    private static void assertStiffness(double expected, Building building) {
        assertEquals(1, 1e5 * Math.pow(building.modes().frequency(0), 2) / expected, ROUNDING);
    }

    @Test
    void aLaterBlockOverridesOnlyWhatItNames() {
        Building building = building("spring at (0, 0) (10, 6) stiffness 9 MN/m",
                "planar floors 1..2 { height 3 m  mass 7 t  outline rectangle (0, 0) to (10, 6)  centre (4, 3) "
                        + "spring at (1, 1) stiffness 5 MN/m }");
        assertEquals(List.of(1e5, 7e3), building.floors().stream().map(Floor::mass).toList());
        assertEquals(new Point(4, 3), building.centre(1));
        assertEquals(List.of(2, 1), building.floors().stream().map(floor -> floor.members().size()).toList());
    }

    @Test
    void columnsFramesAndWallsMeetTheirClosedForms() {
        double column = 12 * 30e9 * (0.3 * 0.125 / 12) / 64;
        assertStiffness(0.5 * column, building("column at (5, 3) section 0.3 m by 0.5 m",
                "planar modulus 30 GPa cracked 0.5"));
        assertStiffness(column, building("column at (5, 3) section 0.5 m by 0.3 m angle 90 deg modulus 30 GPa",
                "planar"));
        assertStiffness(3 * column, building("frame from (0, 3) to (10, 3) bays 2 columns 0.3 m by 0.5 m beams rigid",
                "planar modulus 30 GPa"));
        double cantilever = 64 / (3 * 30e9 * 0.2 * 8 / 12) + 4 / (30e9 / 2.5 * 0.4 * 5 / 6);
        assertStiffness(1 / cantilever, building("shear_wall from (0, 3) to (2, 3) thickness 20 cm",
                "planar modulus 30 GPa poisson 0.25"));
    }

    @Test
    void aMatrixIsConvertedRowByRow(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("k.csv"), "100,0,50\n0,200,0\n50,0,900000\n");
        ModelFile file = ModelFile.parse(folder.resolve("m.pound"), "building A { damping modal 5 % matrix "
                + "\".\\k.csv\" in kN, mm floor 1 { height 4 m mass 100 t outline rectangle (0, 0) to (1, 1) } }");
        StiffnessMatrix matrix = file.generator().site().buildings().get(0).matrix().orElseThrow();
        assertEquals(1e8, matrix.entry(0, 0), 1e-3);
        assertEquals(5e4, matrix.entry(0, 2), 1e-6);
        assertEquals(9e5, matrix.entry(2, 2), 1e-6);
        assertEquals("./k.csv", file.generator().inputFiles().get(0).written());
    }

    @Test
    void coordinatesTakeTheUnitOfTheFile() {
        Site site = Models.sound("coordinates in ft\n" + Models.PAIR).generator().site();
        assertEquals(3.048 * 3.048, site.buildings().get(0).floor(1).outline().area(), ROUNDING);
    }

    @Test
    void arcsAndHolesHaveTheirTrueArea() {
        Site site = Models.sound("wall W { outline polygon (-2, 0) (2, 0) via (0, 2) without circle at (0, 1) "
                + "radius 50 cm  base 1 m  height 2 m }").generator().site();
        assertEquals(1.75 * Math.PI, site.walls().get(0).outline().area(), ROUNDING);
        assertEquals(3, site.walls().get(0).top().orElseThrow());
    }

    @Test
    void aCaseSetsGapPeakDirectionIntegratorAndStart() {
        Analysis analysis = analysis("gap 80 mm between A and East  pga 0.5 g  direction 30 deg  duration 1 s "
                + "integrator alpha -0.1 step 2 ms  initial A floors 1..2 velocity 20 cm/s displacement -1 mm");
        Shaking shaking = analysis.shaking().orElseThrow();
        assertEquals(0.08, Joints.of(analysis.site()).get(0).gap(), ROUNDING);
        assertEquals(0.5 * 9.80665, shaking.scale() * shaking.first().peak(), ROUNDING);
        assertEquals(Math.PI / 6, shaking.direction(), ROUNDING);
        assertEquals(1, analysis.seconds());
        assertEquals(new Integrator.Alpha(-0.1, 0.002), analysis.integrator());
        assertEquals(new InitialState("A", 2, new SlabMotion(-0.001, 0, 0), new SlabMotion(0.2, 0, 0)),
                analysis.initialStates().get(1));
    }

    @Test
    void aChangedRecordIsReadAgain(@TempDir Path folder) throws IOException {
        String model = "earthquake E { file \"r.txt\"  unit g  step 0.01 s }";
        Files.writeString(folder.resolve("r.txt"), "0\n0.1\n-0.2\n0.1\n0\n");
        assertFalse(ModelFile.parse(folder.resolve("m.pound"), model).hasErrors());
        Files.writeString(folder.resolve("r.txt"), "0\n0.1\nNaN\n0.1\n0\n");
        assertTrue(ModelFile.parse(folder.resolve("m.pound"), model).hasErrors());
    }
}
