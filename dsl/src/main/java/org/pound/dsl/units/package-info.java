/**
 * Units of measure. The language converts to SI here, once, so nothing beyond it sees another unit. A unit is any
 * product or quotient of known units; a wrong one is refused with those that fit.
 */
package org.pound.dsl.units;
