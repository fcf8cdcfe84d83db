/**
 * Slab outlines in plan, and the places where two of them can meet.
 *
 * <p>Lengths are in metres and angles in radians, anticlockwise from x. Outlines may be concave, have holes and arcs,
 * and wind either way. Every formula works on differences of coordinates, so a far-off origin costs no accuracy. A
 * shape that is no proper outline is refused with a {@link org.pound.engine.geometry.ShapeException} that says where.
 */
package org.pound.engine.geometry;
