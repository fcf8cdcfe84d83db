/**
 * The Pound language: its Xtext grammar and the wiring of its services. {@link org.pound.dsl.source.ModelFile} is the
 * way in: it takes any text and promises diagnostics, never an exception.
 */
package org.pound.dsl;
