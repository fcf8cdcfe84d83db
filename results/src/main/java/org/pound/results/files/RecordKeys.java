package org.pound.results.files;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.annotations.SerializedName;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pound.engine.geometry.Point;

/**
 * The keys of one kind of record. It places them as {@link Json}'s annotations say, and checks them before Gson reads
 * them, since Gson would take a missing number for zero.
 */
final class RecordKeys {
    private final List<Key> keys;

    private record Key(String name, Type type, boolean inline, boolean omittedIfEmpty, boolean derived) {
        static Key of(RecordComponent component) {
            SerializedName other = component.getAccessor().getAnnotation(SerializedName.class);
            return new Key(other == null ? component.getName() : other.value(), component.getGenericType(),
                    component.isAnnotationPresent(Json.Inline.class),
                    component.isAnnotationPresent(Json.OmittedIfEmpty.class),
                    component.isAnnotationPresent(Json.Derived.class));
        }
    }

    RecordKeys(Class<?> kind) {
        keys = Stream.of(kind.getRecordComponents()).map(Key::of).toList();
    }

    /** The object as it is written, from one with a key for each component. */
    JsonObject written(JsonObject plain) {
        JsonObject written = new JsonObject();
        for (Key key : keys) {
            JsonElement value = plain.get(key.name);
            if (value.isJsonNull() && (key.inline || key.omittedIfEmpty)) {
                continue;
            }
            if (key.inline) {
                value.getAsJsonObject().asMap().forEach(written::add);
            } else {
                written.add(key.name, value);
            }
        }
        return written;
    }

    /** The object with a key for each component that is read, from one as it was written. */
    JsonObject checked(JsonObject written) {
        JsonObject plain = new JsonObject();
        for (Key key : keys) {
            JsonElement value = key.inline ? written : written.get(key.name);
            if (key.derived) {
                continue;
            }
            if (value == null ? !isOptional(key.type) : !fits(value, key.type)) {
                throw new JsonParseException("'" + key.name + "' is missing or of the wrong kind");
            }
            plain.add(key.name, value);
        }
        return plain;
    }

    private static boolean isOptional(Type type) {
        return type == OptionalDouble.class || TypeToken.get(type).getRawType() == Optional.class;
    }

    private static boolean fits(JsonElement value, Type type) {
        Class<?> raw = TypeToken.get(type).getRawType();
        if (value.isJsonNull()) {
            return raw == double.class || isOptional(type);
        }
        if (raw == Optional.class) {
            return fits(value, argument(type));
        }
        if (raw == List.class || raw == Point.class) {
            Type item = raw == Point.class ? Double.class : argument(type);
            return value instanceof JsonArray items && (raw == List.class || items.size() == 2)
                    && items.asList().stream().allMatch(each -> fits(each, item));
        }
        if (!(value instanceof JsonPrimitive primitive)) {
            return value.isJsonObject() && (raw.isRecord() || raw == JsonObject.class);
        }
        if (primitive.isNumber()) {
            return raw == double.class || raw == int.class || raw == OptionalDouble.class
                    || Number.class.isAssignableFrom(raw);
        }
        return primitive.isBoolean() ? raw == boolean.class || raw == Boolean.class : raw == String.class;
    }

    /** What a List or an Optional holds. */
    static Type argument(Type holder) {
        return ((ParameterizedType) holder).getActualTypeArguments()[0];
    }
}
