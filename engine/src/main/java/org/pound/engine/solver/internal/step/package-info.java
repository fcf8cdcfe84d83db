/**
 * Advances time: the exact step where nothing happens, and otherwise small steps by Dormand and Prince or by the α
 * method, which end at each event.
 */
package org.pound.engine.solver.internal.step;
