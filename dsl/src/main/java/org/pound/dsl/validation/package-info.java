/**
 * Checks a model that has parsed, one class a topic. Each problem has a stable code, marks the exact text, says what
 * would be right, and has a quick fix where there is one. Fast checks may meet any values and unresolved names; normal
 * checks run only on a model that passed all fast ones.
 */
package org.pound.dsl.validation;
