/**
 * Turns a model that has passed the fast checks into the engine's input, one class a topic. It converts units and
 * reads the files that the model names, but holds no physics. Whatever it or the engine refuses becomes a
 * {@link org.pound.dsl.generator.ModelException} that names the element at fault.
 */
package org.pound.dsl.generator;
