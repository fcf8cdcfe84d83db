package org.pound.dsl;

import com.google.inject.Singleton;
import java.math.BigDecimal;
import java.util.function.Function;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.pound.dsl.source.Limits;

/** Turns the text of numbers, strings and units into values, and back. */
@Singleton
public class PoundValueConverters extends AbstractDeclarativeValueConverterService {
    @ValueConverter(rule = "NUMBER")
    public IValueConverter<Double> number() {
        return converter(PoundValueConverters::number, value -> BigDecimal.valueOf(value).stripTrailingZeros()
                .toPlainString());
    }

    @ValueConverter(rule = "Count")
    public IValueConverter<Integer> count() {
        return converter(PoundValueConverters::count, String::valueOf);
    }

    /** A string has no escapes, so that a Windows path is written as it is. */
    @ValueConverter(rule = "STRING")
    public IValueConverter<String> string() {
        return converter(text -> text.length() < 2 ? "" : text.substring(1, text.length() - 1), s -> '"' + s + '"');
    }

    @ValueConverter(rule = "Unit")
    public IValueConverter<String> unit() {
        return converter(text -> text.replace(" ", ""), text -> text);
    }

    private static Double number(String text) {
        double value = Double.parseDouble(text);
        if (Math.abs(value) > Limits.LARGEST_NUMBER) {
            throw new ValueConverterException(text + " is out of range: a number may be at most 1e30", null, null);
        }
        return value;
    }

    private static Integer count(String text) {
        if (text.isEmpty()) {
            // The parser has reported the missing number, and has no node on which to hang a second error.
            return 0;
        }
        if (!text.matches("\\d{1,9}")) {
            throw new ValueConverterException("expected a whole number of at most nine digits, not " + text, null,
                    null);
        }
        return Integer.valueOf(text);
    }

    private static <T> IValueConverter<T> converter(Function<String, T> read, Function<T, String> write) {
        return new IValueConverter<>() {
            @Override
            public T toValue(String text, INode node) {
                try {
                    return read.apply(text == null ? "" : text.strip());
                } catch (NumberFormatException e) {
                    throw new ValueConverterException("expected a number", node, e);
                }
            }

            @Override
            public String toString(T value) {
                return write.apply(value);
            }
        };
    }
}
