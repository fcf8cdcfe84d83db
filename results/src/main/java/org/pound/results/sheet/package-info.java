/**
 * An answer described once, with no toolkit in it: a verdict, then text, tables and charts. All values are immutable,
 * and all text is plain text, which whoever draws it must escape.
 */
package org.pound.results.sheet;
