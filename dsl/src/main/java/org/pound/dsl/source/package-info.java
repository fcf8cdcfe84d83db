/**
 * Model files as text, with their places, problems, edits and imports. Accepts any bytes in UTF-8, UTF-16 or
 * Windows-1252 with any line ends, and promises to write them back in the same form. Offsets count the characters of
 * the decoded text, without its byte-order mark.
 */
package org.pound.dsl.source;
