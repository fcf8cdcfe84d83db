/**
 * Draws a {@link org.pound.results.plan.Layout} in plan and elevation, at rest or in motion, and finds what is under
 * the pointer. It knows neither a model's text nor a toolkit. A layout is in metres; positions given to a
 * {@link org.pound.results.plan.Painter} are in pixels, with y downward.
 */
package org.pound.results.plan;
