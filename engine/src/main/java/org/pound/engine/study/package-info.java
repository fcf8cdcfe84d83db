/**
 * Repeats an analysis over every combination of what is varied. Runs are numbered, and a number always means the same
 * run, so a study can be split, resumed and run on any number of threads with the same outcome. No run is kept.
 */
package org.pound.engine.study;
