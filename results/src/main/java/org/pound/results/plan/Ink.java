package org.pound.results.plan;

/** How each kind of thing is drawn, on light and on dark paper. */
public enum Ink {
    PAPER(0xFFFFFF, 0x26282B, 1, 0, false),
    GRID(0xECEEF1, 0x33363A, 0, 1, false),
    FAINT(0x6F7780, 0x9AA3AD, 0, 1, false),
    TEXT(0x20262E, 0xE4E7EB, 0, 1.2, false),
    /** Other levels, and where slabs stand at rest while they move. */
    GHOST(0xAEB6BF, 0x666D75, 0, 1, true),
    SLAB(0x2D6CB0, 0x7DB2EC, 0.14, 1.6, false),
    /** A building that has only columns at the level shown. */
    STOREY(0x2D6CB0, 0x7DB2EC, 0.04, 1.2, true),
    /** A storey seen from the side. */
    SIDE(0x8FB2D9, 0x4F7299, 0.2, 0.6, false),
    WALL(0x5B636C, 0xA8B0B9, 0.35, 1.4, false),
    CORNER(0x2D6CB0, 0x7DB2EC, 1, 1, false),
    MEMBER(0x1D7A55, 0x62C79C, 0, 1.5, false),
    SOLID_MEMBER(0x1D7A55, 0x62C79C, 1, 1, false),
    THICK_MEMBER(0x1D7A55, 0x62C79C, 0, 4, false),
    /** Isolators, dampers and links. */
    DEVICE(0xB0246F, 0xF28CC0, 0, 1.8, false),
    SOLID_DEVICE(0xB0246F, 0xF28CC0, 1, 1, false),
    /** A stretch of a face that is a wall. */
    FACE_WALL(0x5B636C, 0xA8B0B9, 0, 6, false),
    FOUNDATION(0x8B6B3E, 0xC9A877, 0.06, 1.3, true),
    STIFFNESS(0x8A3FB0, 0xCF9BEA, 0, 1.6, false),
    GAP(0x9A5B00, 0xF0B65A, 0, 1.2, false),
    SELECTED(0xE8730C, 0xFFA14D, 0, 2.6, false),
    /** A slab as it was in an earlier version of the model. */
    EARLIER(0xD9480F, 0xFFA14D, 0, 1.8, true),
    FAULT(0xD0202A, 0xFF6B6B, 0.2, 2, false),
    FLASH(0xE02B1D, 0xFF6B5E, 0.85, 1, false);

    private final int light;
    private final int dark;
    private final double fill;
    private final double width;
    private final boolean dashed;

    Ink(int light, int dark, double fill, double width, boolean dashed) {
        this.light = light;
        this.dark = dark;
        this.fill = fill;
        this.width = width;
        this.dashed = dashed;
    }

    /** The colour as 0xRRGGBB. */
    public int colour(boolean onDark) {
        return onDark ? dark : light;
    }

    /** The opacity of an area's inside, from 0 to 1. */
    public double fill() {
        return fill;
    }

    /** The width of lines in pixels. */
    public double width() {
        return width;
    }

    public boolean dashed() {
        return dashed;
    }
}
