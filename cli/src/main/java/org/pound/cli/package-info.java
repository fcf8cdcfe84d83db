/**
 * The {@code pound} command, one class a subcommand. Results go to standard output and all else to standard error.
 * The exit status is 0 when done, 1 for bad input or a failed analysis, and 2 for a wrong call.
 */
package org.pound.cli;
