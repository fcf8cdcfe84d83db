package org.pound.results.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.pound.engine.geometry.Point;

class JsonTest {
    private static final String WHOLE = "{'name':'A','u_m':0.3,'at_m':[1.0,4500000.00001],'force_N':null,"
            + "'periods_s':[2.0],'floors':7,'planar':true,'ratio':5.0}";

    private record Peaks(double u_m, Point at_m) {
    }

    private record Slab(String name, @Json.Inline Peaks peaks, OptionalDouble force_N, List<Double> periods_s,
            int floors, boolean planar, @Json.OmittedIfEmpty Optional<String> note, @Json.Derived double ratio) {
    }

    private static Slab slab(double u, double ratio) {
        return new Slab("A", new Peaks(u, new Point(1, 4500000.00001)), OptionalDouble.empty(), List.of(2.0), 7, true,
                Optional.empty(), ratio);
    }

    private static JsonObject whole() {
        return JsonParser.parseString(WHOLE).getAsJsonObject();
    }

    @Test
    void aRecordIsWrittenInItsOrderToTwelveFigures() {
        assertEquals(WHOLE.replace('\'', '"'), Json.of(slab(0.1 + 0.2, 5)).toString());
    }

    @Test
    void itIsReadBackWithoutWhatIsDerivedOrUnknown() {
        JsonObject later = whole();
        later.addProperty("added_later", 1);
        later.remove("force_N");
        assertEquals(slab(0.3, 0), Json.bind(later, Slab.class));
    }

    @Test
    void aFigureThatDoesNotExistIsNullAndIsNotReadAsZero() {
        JsonObject json = Json.of(slab(Double.POSITIVE_INFINITY, 0));
        assertEquals(JsonNull.INSTANCE, json.get("u_m"));
        assertEquals(Double.NaN, Json.bind(json, Slab.class).peaks().u_m());
    }

    @Test
    void whatIsMissingOrOfTheWrongKindIsRefusedByName() {
        Map<String, List<String>> wrong = Map.of("name", List.of("null", "[]"), "u_m", List.of("'1'", "{}"),
                "at_m", List.of("[1]", "[1,null]"), "periods_s", List.of("[null]", "['2']", "2"),
                "floors", List.of("null", "true"), "planar", List.of("'yes'", "null"));
        wrong.forEach((key, values) -> {
            JsonObject damaged = whole();
            damaged.remove(key);
            assertRefused(key, damaged);
            for (String value : values) {
                damaged.add(key, JsonParser.parseString(value));
                assertRefused(key, damaged);
            }
        });
    }

    private static void assertRefused(String key, JsonObject json) {
        assertEquals("'" + key + "' is missing or of the wrong kind",
                assertThrows(JsonParseException.class, () -> Json.bind(json, Slab.class), json.toString())
                        .getMessage());
    }
}
