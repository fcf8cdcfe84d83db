/**
 * Reads accelerogram files. {@link org.pound.engine.motion.record.RecordReader} accepts any bytes, tells the format
 * from the content, and gives either one channel in m/s² or a refusal that names the cause and the cure. It never
 * guesses a unit, a time step or a channel, and it neither filters nor resamples.
 */
package org.pound.engine.motion.record;
