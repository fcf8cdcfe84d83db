/**
 * Gathers the figures of a study's runs as they stream by, in memory that does not grow with their number. A figure
 * that a run lacks is NaN.
 */
package org.pound.engine.study.statistics;
