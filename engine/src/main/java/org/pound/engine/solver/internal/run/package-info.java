/** One analysis from start to end, the warnings that it draws, and what the runs of a study share. */
package org.pound.engine.solver.internal.run;
