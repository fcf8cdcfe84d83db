package org.pound.results.draw;

/** Makes any text safe inside HTML or SVG, in an element or in a quoted attribute. */
public final class Markup {
    private Markup() {
    }

    public static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\"", "&quot;")
                .replace("'", "&#39;").replaceAll("[\\p{Cc}\\p{Cs}\uFFFE\uFFFF]", " ");
    }
}
