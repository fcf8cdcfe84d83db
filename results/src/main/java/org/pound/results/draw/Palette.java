package org.pound.results.draw;

import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Series;

/** The colours of series: Okabe and Ito's, which readers with a colour deficiency can tell apart. */
final class Palette {
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000,
        0x7F5F00, 0x5D3A9B};
    private static final int BACKGROUND = 0xB4B4B4;
    private static final int LIMIT = 0x444444;

    private Palette() {
    }

    /** The colour of a chart's series as 0xRRGGBB. */
    static int of(Chart chart, int index) {
        Series.Style style = chart.series().get(index).style();
        if (style == Series.Style.BACKGROUND) {
            return BACKGROUND;
        }
        if (style == Series.Style.LIMIT) {
            return LIMIT;
        }
        long before = chart.series().subList(0, index).stream()
                .filter(each -> each.style() != Series.Style.BACKGROUND && each.style() != Series.Style.LIMIT).count();
        return COLOURS[(int) (before % COLOURS.length)];
    }

    /** Whether a series is named in the legend. Series of one name share an entry. */
    static boolean inLegend(Chart chart, int index) {
        String name = chart.series().get(index).name();
        return chart.series().size() > 1 && !name.isEmpty()
                && chart.series().subList(0, index).stream().noneMatch(each -> each.name().equals(name));
    }
}
