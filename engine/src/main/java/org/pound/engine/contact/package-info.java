/**
 * Contact laws, one impact under each, and the joints of a site.
 *
 * <p>Everything is immutable and in SI. The indentation δ is positive while two slabs overlap, and its rate is positive
 * while they approach. A normal points from the first of two neighbours to the second.
 */
package org.pound.engine.contact;
