/**
 * The engine's assessments as sheets and JSON: the required gap, the estimate from a spectrum, the impact bench, and
 * the report. Nothing is computed here beyond what presenting them takes.
 */
package org.pound.results.answers;
