/**
 * Studies on disk: a row a run, statistics over records, and plots. The files are the same bytes however the work was
 * split among threads, shards and interruptions, and memory does not grow with the number of runs.
 */
package org.pound.results.study;
