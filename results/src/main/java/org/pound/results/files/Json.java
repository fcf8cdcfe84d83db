package org.pound.results.files;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Reader;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * Writes records as JSON, and reads them back. A component's name is its key, and the keys keep the components' order.
 * A figure that does not exist, as an empty Optional or a number that is not finite, is null. A point is [x, y], and a
 * constant of an enum its name in lower case.
 */
public final class Json {
    /** The version of every JSON and CSV layout. Later releases only add to a version. */
    public static final int FORMAT = 1;
    private static final Gson GSON = Bindings.gson();

    /** A component whose own keys stand in its place. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    public @interface Inline {
    }

    /** A component whose key is left out, where it would be null. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    public @interface OmittedIfEmpty {
    }

    /** A component that follows from the others. It is written but never read, so older files may lack it. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    public @interface Derived {
    }

    private record Format(int format) {
    }

    private Json() {
    }

    public static JsonObject of(Record value) {
        return GSON.toJsonTree(value).getAsJsonObject();
    }

    /** Like {@link #of}, starting with the format's version, as every whole answer does. */
    public static JsonObject document(Record value) {
        return document(of(value));
    }

    public static JsonObject document(JsonObject body) {
        JsonObject whole = of(new Format(FORMAT));
        body.asMap().forEach(whole::add);
        return whole;
    }

    /** An object from keys and values in turn. A value is a number, text, boolean, array, list, Optional or JSON. */
    public static JsonObject object(Object... keysAndValues) {
        return with(new JsonObject(), keysAndValues);
    }

    /** Like {@link #object}, starting with the format's version, as every whole answer does. */
    public static JsonObject document(Object... keysAndValues) {
        return with(object("format", FORMAT), keysAndValues);
    }

    /** Adds keys and values to an object, and gives it back. */
    public static JsonObject with(JsonObject object, Object... keysAndValues) {
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.add((String) keysAndValues[i], element(keysAndValues[i + 1]));
        }
        return object;
    }

    public static <T> JsonArray array(Collection<T> items, Function<T, Object> form) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(element(form.apply(item))));
        return array;
    }

    private static JsonElement element(Object value) {
        if (value instanceof JsonElement element) {
            return element;
        }
        if (value instanceof Double number) {
            return Double.isFinite(number) ? new JsonPrimitive(Bindings.decimal(number)) : JsonNull.INSTANCE;
        }
        if (value instanceof Number number) {
            return new JsonPrimitive(number);
        }
        if (value instanceof Boolean truth) {
            return new JsonPrimitive(truth);
        }
        if (value instanceof double[] numbers) {
            return element(Arrays.stream(numbers).boxed().toList());
        }
        if (value instanceof OptionalDouble number) {
            return element(number.orElse(Double.NaN));
        }
        if (value instanceof Optional<?> optional) {
            return optional.map(Json::element).orElse(JsonNull.INSTANCE);
        }
        if (value instanceof Collection<?> items) {
            return array(items, item -> item);
        }
        return new JsonPrimitive(value instanceof Enum<?> word ? word.name().toLowerCase(Locale.ROOT) : (String) value);
    }

    /** The text, with a final line feed. */
    public static String print(JsonElement json) {
        return GSON.toJson(json) + "\n";
    }

    /** Reads a document, and refuses one that a later release wrote in a format unknown to this one. */
    public static JsonObject read(Path file) throws IOException {
        try (Reader in = Files.newBufferedReader(file)) {
            JsonElement root = JsonParser.parseReader(in);
            JsonObject document = root.isJsonObject() ? root.getAsJsonObject() : new JsonObject();
            int format = bind(document, Format.class).format();
            if (format > FORMAT) {
                throw new IOException(file + " has format " + format + ", which needs a later Pound");
            }
            return document;
        } catch (NoSuchFileException e) {
            throw new IOException(file + " is missing", e);
        } catch (JsonParseException e) {
            throw new IOException(file + " is damaged, or is not one of Pound's", e);
        }
    }

    /**
     * The record that an object holds. Keys that the record lacks are passed over. Only an Optional may be missing:
     * anything else that is missing, or of the wrong kind, raises a JsonParseException that names it.
     */
    public static <T extends Record> T bind(JsonObject json, Class<T> kind) {
        return GSON.fromJson(json, kind);
    }
}
