/** Footprints from GeoJSON and OpenStreetMap, in degrees or projected, with the heights that their tags give. */
package org.pound.dsl.importing.map;
