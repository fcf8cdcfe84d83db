package org.pound.results.study;

/** How a study measures an impact: by its force, or by its impulse if any run has no force. */
enum Strength {
    FORCE(StudyColumns.FORCE, "Peak force", "N"),
    IMPULSE(StudyColumns.IMPULSE, "Peak impulse", "N*s");

    private final String column;
    private final String title;
    private final String unit;

    Strength(String column, String title, String unit) {
        this.column = column;
        this.title = title;
        this.unit = unit;
    }

    String column() {
        return column;
    }

    String title() {
        return title;
    }

    String unit() {
        return unit;
    }
}
