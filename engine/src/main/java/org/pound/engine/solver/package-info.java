/**
 * Runs one analysis: {@link org.pound.engine.solver.Solver} takes an {@link org.pound.engine.solver.Analysis} and gives
 * a {@link org.pound.engine.solver.RunResult}.
 *
 * <p>Inputs and results are immutable and in SI. A run owns all its changing state, so runs are independent, and the
 * same input gives the same numbers on any thread. A run that cannot keep its energy balance ends in an
 * {@link org.pound.engine.solver.AnalysisException} instead of a result.
 */
package org.pound.engine.solver;
