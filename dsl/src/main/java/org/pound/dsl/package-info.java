/** The Pound language: its Xtext grammar, and the wiring that hands Xtext the services of the packages below. */
package org.pound.dsl;
