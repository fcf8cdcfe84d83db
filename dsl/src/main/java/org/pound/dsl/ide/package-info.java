/**
 * Editor services for any front end: completion, hovers, outline, names and folding. They take text that may be half
 * typed, never throw for it, and know no toolkit. Offsets count characters.
 */
package org.pound.dsl.ide;
