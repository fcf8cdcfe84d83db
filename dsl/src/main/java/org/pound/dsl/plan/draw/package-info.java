/**
 * Draws a plan and its elevation, at rest or in motion, on any {@link org.pound.dsl.plan.draw.Painter}. Positions given
 * to a painter are in pixels, with y downward.
 */
package org.pound.dsl.plan.draw;
