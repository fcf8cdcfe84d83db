/**
 * All that is not linear: the contact points of joints, and the elements that have a history. Forces are tried at any
 * state without effect; a history advances when a segment is accepted, and is a trial until its grid step is committed.
 */
package org.pound.engine.solver.internal.force;
