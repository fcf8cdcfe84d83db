/** Tests of the plans that drive a real workbench, on its UI thread. */
package org.pound.diagrams.tests;
