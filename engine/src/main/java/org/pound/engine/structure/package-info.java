/**
 * Buildings as rigid slabs on massless storeys, their stiffness and modes, and the site that they stand on.
 *
 * <p>Everything is immutable and in SI. Floors count from 1, upward. A slab's degrees of freedom are u, v and φ at its
 * centre of mass, or u alone in a planar building. Wrong input is refused with an {@link IllegalArgumentException}
 * whose message is meant for the user.
 */
package org.pound.engine.structure;
