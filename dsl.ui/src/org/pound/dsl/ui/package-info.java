/** The Pound workbench. It shows what {@code org.pound.dsl} and {@code org.pound.results} work out, and no more. */
package org.pound.dsl.ui;
