/**
 * One building's modes and state: its linear equations, their exact step, and its trial path through one step of the
 * grid. Nothing here knows of contact or yielding, which reach a body as loads and impulses.
 */
package org.pound.engine.solver.internal.body;
