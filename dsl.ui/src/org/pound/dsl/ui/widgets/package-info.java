/** Draws the sheets of {@code org.pound.results} in SWT: any verdict, table or chart, whatever it is about. */
package org.pound.dsl.ui.widgets;
