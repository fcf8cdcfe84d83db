/**
 * Text as people save it: any common encoding and line end, and tables of numbers with any common separator. What
 * cannot be read with certainty is refused, with its line.
 */
package org.pound.engine.motion.text;
