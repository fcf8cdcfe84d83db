package org.pound.results.files;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.text.Figures;

/** Tells Gson how Pound's values are written; see {@link Json}. */
final class Bindings implements TypeAdapterFactory {
    private static final Form<Double> NUMBER = new Form<>(
            number -> Double.isFinite(number) ? new JsonPrimitive(decimal(number)) : JsonNull.INSTANCE,
            json -> json.isJsonNull() ? Double.NaN : json.getAsDouble());
    private static final Form<OptionalDouble> OPTIONAL_NUMBER = new Form<>(
            number -> NUMBER.writer.apply(number.orElse(Double.NaN)),
            json -> json.isJsonNull() ? OptionalDouble.empty() : OptionalDouble.of(json.getAsDouble()));
    private static final Form<Point> POINT = new Form<>(Bindings::pair,
            json -> new Point(json.getAsJsonArray().get(0).getAsDouble(), json.getAsJsonArray().get(1).getAsDouble()));

    private Bindings() {
    }

    static Gson gson() {
        return new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping()
                .registerTypeAdapterFactory(new Bindings()).registerTypeAdapter(double.class, NUMBER)
                .registerTypeAdapter(Double.class, NUMBER).registerTypeAdapter(OptionalDouble.class, OPTIONAL_NUMBER)
                .registerTypeAdapter(Point.class, POINT).create();
    }

    /** Twelve figures keep survey coordinates to a hundredth of a millimetre, and drop the noise of rounding. */
    static BigDecimal decimal(double number) {
        BigDecimal rounded = new BigDecimal(Figures.of(number, 12));
        return rounded.scale() <= 0 && Math.abs(number) < 1e15 ? rounded.setScale(1) : rounded;
    }

    private static JsonElement pair(Point point) {
        JsonArray pair = new JsonArray();
        pair.add(NUMBER.writer.apply(point.x()));
        pair.add(NUMBER.writer.apply(point.y()));
        return pair;
    }

    @Override
    public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
        Class<? super T> raw = type.getRawType();
        if (raw.isRecord()) {
            RecordKeys keys = new RecordKeys(raw);
            TypeAdapter<T> plain = gson.getDelegateAdapter(this, type);
            return new Form<>(value -> keys.written(plain.toJsonTree(value).getAsJsonObject()),
                    json -> plain.fromJsonTree(keys.checked(json.getAsJsonObject())));
        }
        if (raw.isEnum()) {
            return new Form<>(word -> new JsonPrimitive(((Enum<?>) word).name().toLowerCase(Locale.ROOT)), json -> {
                throw new IllegalStateException("read a word as a String, and say what an unknown one means");
            });
        }
        return raw == Optional.class ? optional(gson, type) : null;
    }

    @SuppressWarnings("unchecked")
    private static <T> TypeAdapter<T> optional(Gson gson, TypeToken<T> type) {
        Type held = RecordKeys.argument(type.getType());
        return new Form<>(
                value -> ((Optional<?>) value).map(each -> gson.toJsonTree(each, held)).orElse(JsonNull.INSTANCE),
                json -> (T) (json.isJsonNull() ? Optional.empty() : Optional.of(gson.fromJson(json, held))));
    }

    /** A type's way to JSON and back. */
    private static final class Form<T> extends TypeAdapter<T> {
        private static final TypeAdapter<JsonElement> TREE = new Gson().getAdapter(JsonElement.class);

        private final Function<T, JsonElement> writer;
        private final Function<JsonElement, T> reader;

        Form(Function<T, JsonElement> writer, Function<JsonElement, T> reader) {
            this.writer = writer;
            this.reader = reader;
        }

        @Override
        public void write(JsonWriter out, T value) throws IOException {
            TREE.write(out, writer.apply(value));
        }

        @Override
        public T read(JsonReader in) throws IOException {
            return reader.apply(TREE.read(in));
        }
    }
}
