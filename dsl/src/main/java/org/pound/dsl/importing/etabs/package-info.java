/**
 * Levels, slabs and masses from ETABS's text files, and periods from its log. The members' stiffness is not rebuilt,
 * since that misses ETABS's period by up to half.
 */
package org.pound.dsl.importing.etabs;
