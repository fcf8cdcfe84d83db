/**
 * Elastic spectra: of a record, of a building code, or from a table; and records scaled or made to fit one. Periods
 * are in seconds, damping is a ratio of critical, and accelerations are pseudo-accelerations in m/s². An argument out
 * of range raises an IllegalArgumentException whose message can be shown to a user.
 */
package org.pound.engine.motion.spectrum;
