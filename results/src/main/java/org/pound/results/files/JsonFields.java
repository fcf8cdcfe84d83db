package org.pound.results.files;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads the JSON that Pound wrote. What is missing or of the wrong kind raises a JsonParseException that names it. */
public record JsonFields(JsonObject json) {
    /** Reads a file, and refuses one that a later release wrote in a format unknown to this one. */
    public static JsonFields read(Path file) throws IOException {
        try (Reader in = Files.newBufferedReader(file)) {
            JsonElement root = JsonParser.parseReader(in);
            JsonFields fields = new JsonFields(root.isJsonObject() ? root.getAsJsonObject() : new JsonObject());
            if (fields.integer("format") > Json.FORMAT) {
                throw new IOException(file + " has format " + fields.integer("format") + ", which needs a later Pound");
            }
            return fields;
        } catch (NoSuchFileException e) {
            throw new IOException(file + " is missing", e);
        } catch (JsonParseException e) {
            throw new IOException(file + " is damaged, or is not one of Pound's", e);
        }
    }

    public boolean has(String key) {
        return json.has(key) && !json.get(key).isJsonNull();
    }

    private JsonElement get(String key, Predicate<JsonElement> kind) {
        if (!has(key) || !kind.test(json.get(key))) {
            throw new JsonParseException("'" + key + "' is missing or of the wrong kind");
        }
        return json.get(key);
    }

    /** A number, or NaN for null. */
    public double number(String key) {
        return json.has(key) && !has(key) ? Double.NaN : get(key, JsonFields::isNumber).getAsDouble();
    }

    public OptionalDouble optionalNumber(String key) {
        return has(key) ? OptionalDouble.of(number(key)) : OptionalDouble.empty();
    }

    public int integer(String key) {
        return (int) number(key);
    }

    public boolean truth(String key) {
        return get(key, JsonElement::isJsonPrimitive).getAsBoolean();
    }

    public String text(String key) {
        return get(key, JsonElement::isJsonPrimitive).getAsString();
    }

    public Optional<String> optionalText(String key) {
        return has(key) ? Optional.of(text(key)) : Optional.empty();
    }

    public JsonFields object(String key) {
        return new JsonFields(get(key, JsonElement::isJsonObject).getAsJsonObject());
    }

    public Optional<JsonFields> optionalObject(String key) {
        return has(key) ? Optional.of(object(key)) : Optional.empty();
    }

    public <T> List<T> list(String key, Function<JsonFields, T> form) {
        return items(key, JsonElement::isJsonObject).map(item -> form.apply(new JsonFields(item.getAsJsonObject())))
                .toList();
    }

    public List<Double> numbers(String key) {
        return items(key, JsonFields::isNumber).map(JsonElement::getAsDouble).toList();
    }

    public List<String> texts(String key) {
        return items(key, JsonElement::isJsonPrimitive).map(JsonElement::getAsString).toList();
    }

    private Stream<JsonElement> items(String key, Predicate<JsonElement> kind) {
        return get(key, array -> array.isJsonArray() && array.getAsJsonArray().asList().stream().allMatch(kind))
                .getAsJsonArray().asList().stream();
    }

    private static boolean isNumber(JsonElement element) {
        return element.isJsonPrimitive() && element.getAsJsonPrimitive().isNumber();
    }
}
