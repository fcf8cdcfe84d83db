/** Buildings from a table with a row for each storey, whose headings say what each column holds and in which unit. */
package org.pound.dsl.importing.table;
