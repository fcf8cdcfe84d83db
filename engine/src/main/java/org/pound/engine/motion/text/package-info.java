/**
 * Text as people save it: any common encoding and line end, tables of numbers with any common separator, workbooks, zip
 * archives and XML, each within stated limits. What cannot be read with certainty is refused, with its line.
 */
package org.pound.engine.motion.text;
