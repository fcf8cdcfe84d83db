package org.pound.results.plan;

import java.util.List;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;

/** A level's plan with the elevation under it, as a picture. */
public final class PlanSvg {
    private static final int WIDTH = 900;
    private static final int ELEVATION = 170;
    private static final int HEADING = 26;

    private PlanSvg() {
    }

    /** What a level is called, such as "Level 7 at 21 m". */
    public static String title(Layout plan, int level) {
        return title(plan, level, Pose.REST);
    }

    private static String title(Layout plan, int level, Pose pose) {
        return "Level " + level + " at " + pose.level(plan, plan.elevation(level), 5);
    }

    public static String of(Layout plan, int level, Pose pose) {
        Point size = plan.bounds().size();
        int height = (int) Math.max(220, Math.min(640, 100 + (WIDTH - 90) * size.y() / Math.max(1, size.x())));
        int total = HEADING + height + ELEVATION;
        SvgPainter painter = new SvgPainter();
        painter.area(List.of(Ring.rectangle(Point.ORIGIN, new Point(WIDTH, total)).corners()), Ink.PAPER);
        painter.text(title(plan, level, pose), new Point(WIDTH / 2.0, HEADING / 2.0), true, Ink.TEXT);
        painter.moveDown(HEADING);
        new PlanDrawing(plan, level, Viewport.fitting(plan.bounds(), WIDTH, height), pose).withoutHandles()
                .draw(painter);
        painter.moveDown(height);
        new ElevationDrawing(plan, WIDTH, ELEVATION).draw(painter, level, pose);
        return painter.picture(title(plan, level, pose), WIDTH, total);
    }
}
