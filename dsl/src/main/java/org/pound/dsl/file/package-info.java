/**
 * The way into the language. {@link org.pound.dsl.file.ModelFile} takes any text, parses and checks it, and promises
 * diagnostics, never an exception.
 */
package org.pound.dsl.file;
