package org.pound.results.plan;

import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Point;

/**
 * The part of the site that is shown, at true scale.
 *
 * @param centre the site's point in the middle
 * @param scale pixels to a metre
 */
public record Viewport(Point centre, double scale, double width, double height) {
    private static final double LEAST_SCALE = 1e-4;
    private static final double MOST_SCALE = 5000;
    /** Pixels left free around a fitted plan, for its labels. */
    private static final double MARGIN = 44;

    public Viewport {
        scale = scale > LEAST_SCALE ? Math.min(MOST_SCALE, scale) : LEAST_SCALE;
    }

    public static Viewport fitting(Bounds bounds, double width, double height) {
        Point size = bounds.size();
        return new Viewport(bounds.low().toward(bounds.high(), 0.5),
                Math.min(Math.max(width / 2, width - 2 * MARGIN) / Math.max(1, size.x()),
                        Math.max(height / 2, height - 2 * MARGIN) / Math.max(1, size.y())), width, height);
    }

    public Point toScreen(Point site) {
        return new Point(width / 2 + (site.x() - centre.x()) * scale, height / 2 - (site.y() - centre.y()) * scale);
    }

    public Point toSite(Point screen) {
        return new Point(centre.x() + (screen.x() - width / 2) / scale, centre.y() - (screen.y() - height / 2) / scale);
    }

    /** Magnified about a point of the screen, which stays where it is. */
    public Viewport zoomed(double factor, Point about) {
        Viewport larger = new Viewport(centre, scale * factor, width, height);
        return larger.panned(about.minus(larger.toScreen(toSite(about))));
    }

    /** With the drawing moved by some pixels. */
    public Viewport panned(Point by) {
        return new Viewport(centre.plus(new Point(-by.x(), by.y()).times(1 / scale)), scale, width, height);
    }

    public Viewport resized(double newWidth, double newHeight) {
        return new Viewport(centre, scale, newWidth, newHeight);
    }
}
