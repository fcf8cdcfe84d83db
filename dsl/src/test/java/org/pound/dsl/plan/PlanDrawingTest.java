package org.pound.dsl.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Solver;
import org.pound.results.plan.Ink;
import org.pound.results.plan.PlanDrawing;
import org.pound.results.plan.PlanSvg;
import org.pound.results.plan.Playback;
import org.pound.results.plan.Pose;
import org.pound.results.plan.SvgPainter;
import org.pound.results.plan.Symbol;
import org.pound.results.plan.Viewport;

class PlanDrawingTest {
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
                }
            }
        }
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
