package org.pound.dsl.importing.map;

import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * A feature of a map, in the map's own coordinates.
 *
 * @param polygons each polygon's rings, the outer first, as x and y in turn
 */
record Footprint(String id, Tags tags, List<List<double[]>> polygons) {
    Envelope box() {
        Envelope box = new Envelope();
        for (List<double[]> rings : polygons) {
            double[] outer = rings.get(0);
            for (int i = 0; i < outer.length; i += 2) {
                box.expandToInclude(outer[i], outer[i + 1]);
            }
        }
        return box;
    }

    int corners() {
        return polygons.stream().flatMap(List::stream).mapToInt(ring -> ring.length / 2).sum();
    }
}
