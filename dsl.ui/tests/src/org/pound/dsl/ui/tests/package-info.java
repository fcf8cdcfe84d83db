/** Tests that drive a real workbench, on its UI thread. */
package org.pound.dsl.ui.tests;
