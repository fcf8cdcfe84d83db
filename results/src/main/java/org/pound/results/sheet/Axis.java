package org.pound.results.sheet;

/** An axis of a chart. The series are already in its unit, which is empty for a pure number. */
public record Axis(String name, String unit, Scale scale) {
    /** Time in seconds. A view may put its time cursor on any chart that has this as its x axis. */
    public static final Axis TIME = new Axis("Time", "s", Scale.FITTED);

    /** How values are laid along an axis. */
    public enum Scale { FROM_ZERO, FITTED, LOGARITHMIC }

    /** A linear axis that includes zero. */
    public static Axis of(String name, String unit) {
        return new Axis(name, unit, Scale.FROM_ZERO);
    }

    public static Axis fitted(String name, String unit) {
        return new Axis(name, unit, Scale.FITTED);
    }

    public static Axis logarithmic(String name, String unit) {
        return new Axis(name, unit, Scale.LOGARITHMIC);
    }

    public String label() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    /** Whether a value has a place on this axis. */
    public boolean shows(double value) {
        return Double.isFinite(value) && (scale != Scale.LOGARITHMIC || value > 0);
    }
}
