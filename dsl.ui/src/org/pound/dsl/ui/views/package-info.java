/** The views of results. Each picks sheets or charts from {@code org.pound.results}, and computes none. */
package org.pound.dsl.ui.views;
