/**
 * Answers to design questions, built on the solver: the gap that is needed and the rules of the building codes, Tran
 * and Kasai's estimate from a spectrum, and the impact bench. Everything is in SI and immutable. Input outside a
 * method's scope raises an IllegalArgumentException whose message can be shown to a user.
 */
package org.pound.engine.assessment;
