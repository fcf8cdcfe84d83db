package org.pound.dsl.importing.map;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.pound.engine.motion.text.TextException;

/** GeoJSON (RFC 7946, and the "crs" of its 2008 form), also with a feature to a line. It is read as a stream. */
final class GeoJson {
    private static final int DEEPEST = 40;
    private static final Pattern LINE = Pattern.compile("at line (\\d+) column (\\d+)");

    private final JsonReader in;
    private final String heights;
    private final Survey survey = new Survey();
    /** The place of each footprint among the features, counted from 0. */
    private final List<Integer> numbers = new ArrayList<>();
    private int features;

    /** Nested arrays of positions. The depth is 1 for a ring, 2 for a polygon and 3 for several. */
    private record Nest(int depth, double[] numbers, List<Nest> parts) {
    }

    private GeoJson(String text, String heights) {
        in = new JsonReader(new StringReader(text));
        in.setStrictness(Strictness.LENIENT);
        in.setNestingLimit(DEEPEST);
        this.heights = heights;
    }

    static Survey read(String text, String heights) throws TextException {
        GeoJson reader = new GeoJson(text.replace('\u001E', ' ').replace('\u001A', ' '), heights);
        try {
            while (reader.in.peek() != JsonToken.END_DOCUMENT) {
                if (reader.in.peek() == JsonToken.BEGIN_ARRAY) {
                    reader.objects(true);
                } else {
                    reader.object(true);
                }
            }
        } catch (IOException | IllegalStateException | NumberFormatException broken) {
            throw reader.fault("the JSON is damaged, cut short or no GeoJSON", "export the file again");
        }
        reader.survey.numberIfAlike(reader.numbers);
        return reader.survey;
    }

    private TextException fault(String cause, String cure) {
        Matcher place = LINE.matcher(in.toString());
        String path = in.getPath();
        return new TextException(place.find() ? Integer.parseInt(place.group(1)) : 0, cause + " at "
                + path.substring(0, Math.min(path.length(), 120)) + "; " + cure);
    }

    private List<List<double[]>> objects(boolean areFeatures) throws IOException, TextException {
        List<List<double[]>> polygons = new ArrayList<>();
        in.beginArray();
        while (in.hasNext()) {
            if (in.peek() == JsonToken.NULL) {
                in.nextNull();
            } else {
                polygons.addAll(object(areFeatures));
            }
        }
        in.endArray();
        return polygons;
    }

    /** Reads a collection, a feature or a geometry. A feature is kept, and a geometry within one is returned. */
    private List<List<double[]>> object(boolean isFeature) throws IOException, TextException {
        Map<String, String> properties = new HashMap<>();
        List<List<double[]>> polygons = new ArrayList<>();
        Nest nest = new Nest(0, new double[0], List.of());
        String type = "";
        String id = "";
        boolean collection = false;
        in.beginObject();
        while (in.hasNext()) {
            String name = in.nextName();
            switch (in.peek() == JsonToken.NULL ? "" : name) {
                case "type" -> type = in.nextString();
                case "id" -> id = text();
                case "crs" -> system();
                case "properties" -> properties(properties);
                case "geometry" -> polygons.addAll(object(false));
                case "geometries" -> polygons.addAll(objects(false));
                case "coordinates" -> nest = nest();
                case "features" -> {
                    collection = true;
                    objects(true);
                }
                case "elements", "arcs", "rings" -> throw fault("this is Overpass's, TopoJSON's or Esri's JSON, not "
                        + "GeoJSON, as shows", "export it as GeoJSON");
                default -> in.skipValue();
            }
        }
        polygons.addAll(polygons(type, nest));
        in.endObject();
        if (!isFeature || collection) {
            return polygons;
        }
        Tags tags = Tags.of(properties, heights);
        String name = !tags.id().isEmpty() ? tags.id() : !id.isEmpty() ? id : String.valueOf(features);
        features++;
        if (!polygons.isEmpty()) {
            numbers.add(features - 1);
            survey.add(new Footprint(name, tags, polygons));
        } else if (tags.isBuilding() || !tags.height().isEmpty()) {
            survey.skip(name + " (no polygon)");
        }
        return List.of();
    }

    private List<List<double[]>> polygons(String type, Nest nest) throws TextException {
        double[] line = nest.numbers();
        if ("LineString".equalsIgnoreCase(type) && nest.depth() == 1 && line.length >= 8
                && Arrays.equals(line, 0, 2, line, line.length - 2, line.length)) {
            return List.of(List.of(line));
        }
        if (!type.matches("(?i)(multi)?polygon") || nest.depth() < 0) {
            return List.of();
        }
        if (nest.depth() < 2) {
            throw fault("a polygon's coordinates are not a list of rings", "export the file again");
        }
        return (nest.depth() == 2 ? List.of(nest) : nest.parts()).stream()
                .map(polygon -> polygon.parts().stream().map(Nest::numbers).toList()).toList();
    }

    /** An empty array has the depth -1, and a position 0. */
    private Nest nest() throws IOException, TextException {
        in.beginArray();
        if (in.hasNext() && in.peek() != JsonToken.BEGIN_ARRAY) {
            double[] position = {coordinate(), coordinate()};
            while (in.hasNext()) {
                in.skipValue();
            }
            in.endArray();
            survey.count(1);
            return new Nest(0, position, List.of());
        }
        DoubleStream.Builder ring = DoubleStream.builder();
        List<Nest> parts = new ArrayList<>();
        int depth = -1;
        while (in.hasNext()) {
            Nest part = nest();
            if (part.depth() > 2 || depth >= 0 && part.depth() >= 0 && part.depth() != depth) {
                throw fault("the coordinates are nested unevenly", "export the file again");
            }
            depth = Math.max(depth, part.depth());
            if (part.depth() == 0) {
                ring.add(part.numbers()[0]).add(part.numbers()[1]);
            } else if (part.depth() > 0) {
                parts.add(part);
            }
        }
        in.endArray();
        // A ring takes more room than a point, however few it has.
        survey.count(2);
        return new Nest(depth < 0 ? -1 : depth + 1, ring.build().toArray(), parts);
    }

    private double coordinate() throws IOException, TextException {
        double value = in.hasNext() && in.peek() != JsonToken.NULL ? in.nextDouble() : Double.NaN;
        if (!(Math.abs(value) <= 1e8)) {
            throw fault("a coordinate is missing or out of range", "mend it");
        }
        return value;
    }

    private void properties(Map<String, String> properties) throws IOException {
        if (in.peek() != JsonToken.BEGIN_OBJECT) {
            in.skipValue();
            return;
        }
        in.beginObject();
        while (in.hasNext()) {
            String key = Tags.key(in.nextName());
            if ("tags".equals(key)) {
                properties(properties);
            } else if (Tags.matters(key, heights)) {
                properties.merge(key, text(), (first, second) -> first.isEmpty() ? second : first);
            } else {
                in.skipValue();
            }
        }
        in.endObject();
    }

    private String text() throws IOException {
        if (in.peek() == JsonToken.STRING || in.peek() == JsonToken.NUMBER) {
            String text = in.nextString();
            return text.substring(0, Math.min(text.length(), 200));
        }
        if (in.peek() == JsonToken.BOOLEAN) {
            return String.valueOf(in.nextBoolean());
        }
        in.skipValue();
        return "";
    }

    private void system() throws IOException {
        if (in.peek() != JsonToken.BEGIN_OBJECT) {
            survey.setSystem(text());
            return;
        }
        in.beginObject();
        while (in.hasNext()) {
            if (List.of("properties", "name", "code", "href").contains(in.nextName())) {
                system();
            } else {
                in.skipValue();
            }
        }
        in.endObject();
    }
}
