/** The commands that compute: each is a job with progress and cancel, and calls what the command line calls. */
package org.pound.dsl.ui.run;
