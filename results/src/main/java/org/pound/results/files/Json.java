package org.pound.results.files;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.pound.engine.motion.text.Figures;

/** Builds JSON objects in which a figure that does not exist is null, and prints them. */
public final class Json {
    /** The version of every JSON and CSV layout. Later releases only add to a version. */
    public static final int FORMAT = 1;
    private static final Gson PRINTER = new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping()
            .create();

    private Json() {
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
            return Double.isFinite(number) ? new JsonPrimitive(decimal(number)) : JsonNull.INSTANCE;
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

    /** Twelve figures keep survey coordinates to a hundredth of a millimetre, and drop the noise of rounding. */
    private static BigDecimal decimal(double number) {
        BigDecimal rounded = new BigDecimal(Figures.of(number, 12));
        return rounded.scale() <= 0 && Math.abs(number) < 1e15 ? rounded.setScale(1) : rounded;
    }

    /** The text, with a final line feed. */
    public static String print(JsonElement json) {
        return PRINTER.toJson(json) + "\n";
    }
}
