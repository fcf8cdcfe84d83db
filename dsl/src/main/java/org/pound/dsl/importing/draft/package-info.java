/**
 * What every importer shares: the user's options, buildings as drafts in SI, the notes on what was assumed, and the
 * cutting of joints into outlines.
 */
package org.pound.dsl.importing.draft;
