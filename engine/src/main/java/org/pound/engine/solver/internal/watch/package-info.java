/** Observers of accepted steps: peaks, energy, histories, and how far the joints close. None changes the motion. */
package org.pound.engine.solver.internal.watch;
