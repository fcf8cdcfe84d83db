/**
 * What the grammar says of a text that may be half typed: its tokens, and what may come next at any place. All of it
 * is read from the grammar, so a new keyword needs no change here.
 */
package org.pound.dsl.syntax;
