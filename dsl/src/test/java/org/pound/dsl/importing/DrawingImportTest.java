package org.pound.dsl.importing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;

class DrawingImportTest extends Trial {
    /** 10 by 6, with a half circle on its eastern side. */
    private static final String BOWED = "0 LWPOLYLINE 5 A1 8 Slab 70 1 10 0 20 0 10 10 20 0 42 1 10 10 20 6 10 0 20 6 ";
    private static final double BOWED_AREA = 60 + 4.5 * Math.PI;
    private static final String LOOSE = "0 LINE 8 Slab 10 0 20 0 11 10 21 0 0 LINE 8 Slab 10 0 20 6.002 11 10 21 6 "
            + "0 ARC 8 Slab 10 10 20 3 40 3 50 270 51 90 0 LINE 8 Slab 10 0 20 0 11 0 21 6 ";
    private static final String BLOCK = "0 BLOCK 2 Unit 10 10 20 0 " + BOWED.replace("Slab", "0") + "0 ENDBLK ";
    static final String MIXED = drawing(6, BLOCK, LOOSE + "0 INSERT 8 Slab 2 Unit 10 40 20 0 50 90 "
            + "0 CIRCLE 8 Slab 10 5 20 3 40 1");

    static String drawing(int unit, String blocks, String entities) {
        return ("0 SECTION 2 HEADER 9 $INSUNITS 70 " + unit + " 0 ENDSEC 0 SECTION 2 BLOCKS " + blocks
                + "0 ENDSEC 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF ").replaceAll(" +", "\n");
    }

    private static String square(double x, double side, double elevation) {
        return "0 LWPOLYLINE 8 Slab 38 %s 10 %s 20 0 10 %s 20 0 10 %s 20 %s 10 %s 20 %s 10 %s 20 0 "
                .formatted(elevation, x, x + side, x + side, side, x, side, x);
    }

    private Outline only(String blocks, String entities) throws IOException, ImportException {
        Imported site = read("p.dxf", drawing(6, blocks, entities));
        assertEquals(1, names(site).size());
        return outline(site, 0, 0);
    }

    @Test
    void bulgesStayArcsInEveryKindOfLine() throws IOException, ImportException {
        assertEquals(BOWED_AREA, only("", BOWED).area(), 1e-6);
        assertEquals(BOWED_AREA, only("", "0 POLYLINE 8 Slab 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 10 20 0 42 1 "
                + "0 VERTEX 10 10 20 6 0 VERTEX 10 0 20 6 0 SEQEND").area(), 1e-6);
        // One loose end is 2 mm off over 10 m.
        assertEquals(BOWED_AREA, only("", LOOSE + LOOSE + "0 LINE 8 Slab 10 0 20 0 11 -3 21 0").area(), 0.011);
        assertEquals(1, only("", LOOSE).outer().edges().stream().filter(edge -> edge.curved()).count());
        assertEquals(60 + 18 * (1.5 * Math.PI + 1) / 2,
                only("", BOWED.replace("42 1", "42 " + Math.tan(3 * Math.PI / 8))).area(), 1e-3);
    }

    @Test
    void ellipsesAndSplinesAreFollowed() throws IOException, ImportException {
        // Chords of two degrees, or of a sixteenth of a span, cut off less than these shares.
        assertEquals(50 * Math.PI, only("", "0 ELLIPSE 10 0 20 0 11 10 21 0 40 0.5").area(), 0.04);
        assertEquals(2.0 / 3 * 10 * 5, only("", "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 10 5 20 10 10 "
                + "10 "
                + "20 0 0 LINE 10 0 20 0 11 10 21 0").area(), 0.14);
    }

    @Test
    void blocksAreScaledTurnedAndMirroredAboutTheirBase() throws IOException, ImportException {
        Point own = only("", BOWED).centroid().minus(new Point(10, 0));
        Outline turned = only(BLOCK, "0 INSERT 8 Slab 2 UNIT 10 100 20 50 41 2 42 2 50 90");
        assertEquals(4 * BOWED_AREA, turned.area(), 1e-6);
        assertEquals(0, turned.centroid().distance(own.times(2).left().plus(new Point(100, 50))), 1e-6);
        for (String mirror : List.of("10 100 20 0 41 -1", "10 -100 20 0 230 -1")) {
            Outline mirrored = only(BLOCK, "0 INSERT 2 Unit " + mirror);
            assertEquals(BOWED_AREA, mirrored.area(), 1e-6);
            assertEquals(100 - own.x(), mirrored.centroid().x(), 1e-6);
        }
        assertEquals(2 * BOWED_AREA, only(BLOCK, "0 INSERT 2 Unit 10 0 20 0 42 2").area(), 0.02);
        assertEquals(3, names(read("p.dxf", drawing(6, BLOCK, "0 INSERT 2 Unit 10 0 20 0 70 3 44 20"))).size());
        assertRefused("holds itself", "p.dxf", drawing(6, "0 BLOCK 2 A 0 INSERT 2 A 10 0 20 0 0 ENDBLK ",
                "0 INSERT 2 A 10 0 20 0"));
        assertRefused("limit of", "p.dxf", drawing(6, BLOCK, "0 INSERT 2 Unit 10 0 20 0 70 1e9 71 1e9"));
    }

    @Test
    void theSizeIsToldAndAnOddOneDoubted() throws IOException, ImportException {
        String text = drawing(4, "", square(0, 1200, 400) + square(0, 1200, 700) + square(0, 900, 1000));
        assertWarns("--unit cm (12 by 12 m)", read("p.dxf", text));
        Imported tower = read("p.dxf", text, "--unit=cm");
        assertTrue(tower.facts().get(0).contains("12 by 12 m"));
        assertArrayEquals(new double[] {4, 3, 3}, heights(tower, 0));
        assertArrayEquals(new double[] {144, 144, 81}, tonnes(tower, 0));
        assertRefused("--unit", "p.dxf", drawing(0, "", BOWED));
    }

    @Test
    void theLayerIsAskedForAndWhatIsLeftOutIsNamed() throws IOException, ImportException {
        String text = drawing(6, "", BOWED + "0 CIRCLE 8 Trees 10 40 20 0 40 2 0 HATCH 8 Slab "
                + "0 LINE 8 Slab 10 50 20 0 11 60 21 0 0 CIRCLE 67 1 8 Slab 10 0 20 90 40 9");
        assertRefused("'Slab' (1 outline of 13 by 6 units), 'Trees'", "p.dxf", text);
        assertRefused("nothing on a layer 'Roof'", "p.dxf", text, "--layer=Roof");
        Imported site = read("p.dxf", text, "--layer=SLAB", "--storeys=2");
        assertEquals(List.of("B_A1"), names(site));
        assertWarns("1 HATCH", site);
        assertWarns("loose lines", site);
    }

    @Test
    void aDrawnJointIsKeptAndAStatedOneCut() throws IOException, ImportException {
        assertEquals(0.05, gap(read("p.dxf", drawing(6, "", square(0, 10, 0) + square(10.05, 8, 0))), 0, 1), 1e-9);
        String touching = drawing(6, "", square(0, 10, 0) + square(10, 8, 0));
        assertWarns("drawn touching", read("p.dxf", touching));
        assertEquals(0.03, gap(read("p.dxf", touching, "--gap=30 mm"), 0, 1), 1e-9);
        assertRefused("overlap", "p.dxf", drawing(6, "", square(0, 10, 0) + square(9.9, 8, 0)));
        assertEquals(BOWED_AREA - Math.PI, only("", BOWED + BOWED + "0 CIRCLE 8 Slab 10 5 20 3 40 1").area(), 1e-6);
    }

    @Test
    void badFilesAreRefusedInTheirPlace() {
        String text = drawing(6, "", BOWED);
        assertTrue(assertRefused("'1O'", "p.dxf", text.replace("42\n1\n", "42\n1O\n")).place().endsWith(":38:1"));
        assertRefused("cut short", "p.dxf", text.substring(0, text.lastIndexOf("0\nENDSEC")));
        assertRefused("ASCII DXF", "p.dwg", "AC1032\0\0");
    }
}
