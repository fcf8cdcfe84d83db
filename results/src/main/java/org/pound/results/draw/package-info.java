/**
 * Draws sheets: as text for a terminal, as SVG and HTML that need no other file, and as strokes for a window. The same
 * sheet gives the same characters under every locale, and a user's text never becomes markup.
 */
package org.pound.results.draw;
