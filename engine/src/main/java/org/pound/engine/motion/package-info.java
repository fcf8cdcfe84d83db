/**
 * Ground motions in SI: the accelerogram, motions made from a formula or a seed, processing, and intensity measures.
 * Every value is immutable and finite. An argument out of range raises an IllegalArgumentException whose message can
 * be shown to a user. The same seed gives the same motion on every machine.
 */
package org.pound.engine.motion;
