/**
 * The formatter. It takes a model without syntax errors and changes only white space: every token, comment and line
 * end is kept, and formatting twice gives what formatting once does. Its rules come from the grammar's shape.
 */
package org.pound.dsl.formatting;
