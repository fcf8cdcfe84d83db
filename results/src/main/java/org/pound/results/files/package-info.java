/**
 * Pound's files. They are the same bytes under every locale, are written whole or not at all, and never replace a file
 * that Pound did not write. A failure is an IOException whose message can be shown to a user.
 */
package org.pound.results.files;
