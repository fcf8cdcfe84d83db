package org.pound.dsl.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Solver;
import org.pound.results.plan.Ink;
import org.pound.results.plan.Painter;
import org.pound.results.plan.PlanDrawing;
import org.pound.results.plan.PlanSvg;
import org.pound.results.plan.Playback;
import org.pound.results.plan.Pose;
import org.pound.results.plan.SvgPainter;
import org.pound.results.plan.Symbol;
import org.pound.results.plan.Viewport;

class PlanDrawingTest {
    /** Keeps what is painted. */
    private static final class Sheet implements Painter {
        private final Map<Ink, List<Bounds>> areas = new HashMap<>();
        private final Map<Ink, List<List<Point>>> lines = new HashMap<>();
        private final List<String> texts = new ArrayList<>();

        static Sheet of(SitePlan plan, int level, Viewport view) {
            Sheet sheet = new Sheet();
            new PlanDrawing(plan, level, view, Pose.REST).draw(sheet);
            return sheet;
        }

        @Override
        public void area(List<List<Point>> rings, Ink ink) {
            areas.computeIfAbsent(ink, any -> new ArrayList<>()).add(Bounds.of(rings.get(0)));
        }

        @Override
        public void line(List<Point> points, Ink ink) {
            lines.computeIfAbsent(ink, any -> new ArrayList<>()).add(points);
        }

        @Override
        public void text(String text, Point at, boolean centred, Ink ink) {
            texts.add(text);
        }

        List<Bounds> areas(Ink... inks) {
            return Stream.of(inks).flatMap(ink -> areas.getOrDefault(ink, List.of()).stream()).toList();
        }

        /** To the nearest pixel. */
        List<Point> middles(Ink ink) {
            return areas(ink).stream().map(box -> box.low().toward(box.high(), 0.5))
                    .map(middle -> new Point(Math.rint(middle.x()), Math.rint(middle.y()))).toList();
        }
    }

    private static SitePlan example(String name) throws IOException {
        return SitePlan.of(ModelFile.read(Path.of("../examples", name)));
    }

    private static List<String> texts(String svg) {
        return Pattern.compile(">([^<>]+)</text>").matcher(svg).results().map(text -> text.group(1)).toList();
    }

    @Test
    void everyExampleIsDrawnAtEveryLevel() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples"))) {
            for (String name : files.map(file -> file.getFileName().toString()).filter(file -> file.endsWith(".pound"))
                    .toList()) {
                SitePlan plan = example(name);
                for (int level = 1; level <= plan.levels().size(); level++) {
                    String svg = PlanSvg.of(plan, level, Pose.REST);
                    assertFalse(svg.contains("NaN") || svg.contains("Infinity"), name);
                    assertTrue(texts(svg).containsAll(plan.slabsAt(level).stream().map(Slab::name).toList()), name);
                    Viewport view = Viewport.fitting(plan.bounds(), 900, 400);
                    assertEquals(plan.slabsAt(level).size(), Sheet.of(plan, level, view)
                            .areas(Ink.SLAB, Ink.STOREY, Ink.WALL).size(), name);
                }
            }
        }
    }

    @Test
    void slabsMembersAndGapsAreDrawnWhereTheTextHasThem() {
        SitePlan plan = PlanEditsTest.plan("""
                building A {
                    floor 1 { height 3 m  outline rectangle (0, 0) to (8, 4)
                        spring at (2, 1) stiffness 1 MN/m
                        shear_wall from (1, 3) to (5, 3) thickness 0.2 m
                        frame from (0, 0) to (6, 0) bays 2 columns round 0.4 m beams rigid }
                    point Tank at (7, 2) on floor 1
                }
                wall W { outline rectangle (8.5, 0) to (10, 4) }""");
        // Ten pixels to a metre, with the origin at (100, 100) and y downward.
        Sheet sheet = Sheet.of(plan, 1, new Viewport(Point.ORIGIN, 10, 200, 200));
        assertEquals(List.of(new Bounds(new Point(100, 60), new Point(180, 100))), sheet.areas(Ink.SLAB));
        assertEquals(List.of(new Bounds(new Point(185, 60), new Point(200, 100))), sheet.areas(Ink.WALL));
        assertEquals(List.of(List.of(new Point(110, 70), new Point(150, 70))), sheet.lines.get(Ink.THICK_MEMBER));
        assertEquals(List.of(List.of(new Point(100, 100), new Point(160, 100))), sheet.lines.get(Ink.MEMBER));
        // The last of each mark is the one in the key.
        assertEquals(List.of(new Point(120, 90)), sheet.middles(Ink.MEMBER).subList(0, 1));
        assertEquals(List.of(new Point(100, 100), new Point(130, 100), new Point(160, 100)),
                sheet.middles(Ink.SOLID_MEMBER).subList(0, 3));
        assertTrue(sheet.texts.containsAll(List.of("A", "W", "Tank", "500 mm")), sheet.texts.toString());
    }

    @Test
    void aPictureHasNoHandlesThoughTheEditorHas() throws IOException {
        SitePlan plan = example("pair.pound");
        SvgPainter corner = new SvgPainter();
        Symbol.CORNER.draw(corner, Point.ORIGIN);
        String ink = corner.picture("", 1, 1).replaceFirst("(?s).*Z\"([^>]*)>.*", "$1");
        SvgPainter editor = new SvgPainter();
        new PlanDrawing(plan, 1, Viewport.fitting(plan.bounds(), 900, 400), Pose.REST).draw(editor);
        assertTrue(editor.picture("", 900, 400).contains(ink), ink);
        assertFalse(PlanSvg.of(plan, 1, Pose.REST).contains(ink), ink);
    }

    @Test
    void anErrorIsShownWithItsLineAndAsText() {
        SitePlan plan = SitePlan.of(ModelFile.parse(Path.of("plan.pound"),
                PlanEditsTest.MODEL.replace("(10.05, 0)", "(9, 0)")));
        assertTrue(texts(PlanSvg.of(plan, 1, Pose.REST)).stream()
                .anyMatch(text -> text.startsWith("Line 12: A and B overlap")));
        SvgPainter painter = new SvgPainter();
        painter.text("<b>", Point.ORIGIN, true, Ink.TEXT);
        assertEquals(List.of("&lt;b&gt;"), texts(painter.picture("", 1, 1)));
    }

    @Test
    void zoomingKeepsThePointUnderThePointer() {
        Viewport view = new Viewport(new Point(5e6, 4e6), 10, 400, 300);
        Point pointer = new Point(70, 40);
        assertEquals(0, view.zoomed(3, pointer).toSite(pointer).distance(view.toSite(pointer)), 1e-8);
    }

    @Test
    void playbackExaggeratesTheMotionButLabelsTheTrueOpening() throws IOException {
        SitePlan plan = example("pair.pound");
        RunResult result = new Solver().run(plan.file().generator().analysis(
                Declarations.of(plan.file().model(), CaseBlock.class).get(0)), true, Progress.NONE);
        Impact first = result.impacts().get(0);
        double early = first.time() - 0.02;
        Playback before = new Playback(plan, result, early, 100);
        Point edge = new Point(16, 6);
        double moved = result.histories().orElseThrow().buildings().get(0).displacementAt(3, early).u();
        assertEquals(16 + 100 * moved, before.place("Frame", 9, edge).x(), 1e-9);
        assertTrue(before.place("Frame", 9, edge).x() > before.place("Block", 9, new Point(16.03, 6)).x());
        List<String> said = texts(PlanSvg.of(plan, 3, before));
        assertTrue(said.stream().anyMatch(text -> text.startsWith("open ")), said.toString());
        assertTrue(said.stream().anyMatch(text -> text.contains("overlaps are not real")));
        assertEquals(List.of(), before.flashes());
        assertEquals(first.elevation(), new Playback(plan, result, first.time(), 100).flashes().get(0).elevation());
    }
}
