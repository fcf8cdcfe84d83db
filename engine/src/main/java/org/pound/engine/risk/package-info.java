/**
 * How likely pounding and its harm are. A {@link org.pound.engine.risk.Risk} takes a site, some records and a hazard
 * curve, and says which trials to run; {@link org.pound.engine.risk.RiskEstimate} turns their results into chances.
 * Intensities are in m/s², and rates are for one year. The same input gives the same numbers on any number of threads.
 */
package org.pound.engine.risk;
