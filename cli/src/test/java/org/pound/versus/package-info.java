/**
 * The program behind {@code releng/versus}, which sets Pound beside OpenSees. It starts both as a user would, and is no
 * part of the product. It needs only {@code pound.jar} to compile.
 */
package org.pound.versus;
