/** Finds what a name refers to. Each kind of declaration has names of its own; buildings and walls share theirs. */
package org.pound.dsl.scoping;
