/**
 * From a model without errors to its answers, for the command line and the workbench alike. What cannot be answered
 * raises a {@link org.pound.dsl.generator.ModelException} at the block that asked, and work that its progress stops
 * raises a CancellationException. Progress may be called from several threads.
 */
package org.pound.dsl.answers;
