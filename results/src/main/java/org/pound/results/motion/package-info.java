/** Sheets and JSON that describe ground motions and their spectra. */
package org.pound.results.motion;
