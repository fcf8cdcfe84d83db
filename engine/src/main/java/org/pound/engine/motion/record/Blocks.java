package org.pound.engine.motion.record;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.Numbers;
import org.pound.engine.motion.text.TextException;

/** What the formats with a header share: figures in the header, and counted blocks of numbers under it. */
final class Blocks {
    /** A pattern for one number, as a group. */
    static final String NUMBER = "([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d++)?)";
    private static final Pattern FIELD_WIDTH =
            Pattern.compile("(?i)\\(\\s*\\d*\\s*\\(?(?:1p,?)?\\d*[fegi]s?(\\d{1,2})");

    private Blocks() {
    }

    static OptionalDouble figure(Lines lines, Pattern pattern, int from, int to) {
        return Numbers.parse(lines.group(pattern, from, to).orElse(""));
    }

    /** A figure that the header must give. */
    static double required(Lines lines, Pattern pattern, int from, int to, String what) throws RecordException {
        return figure(lines, pattern, from, to).orElseThrow(() -> RecordException.missing(from + 1, what));
    }

    /** The width of a field in the Fortran format that a line names, such as (8f10.6). */
    static int fieldWidth(String line, int otherwise) {
        Matcher matcher = FIELD_WIDTH.matcher(line);
        return matcher.find() ? Integer.parseInt(matcher.group(1)) : otherwise;
    }

    /** The numbers on the lines [from, to). A width of 0 means that the fields have no fixed width. */
    static double[] numbers(Lines lines, int from, int to, int width) throws TextException {
        Numbers numbers = new Numbers();
        for (int i = from; i < Math.min(to, lines.size()); i++) {
            numbers.addFields(lines.get(i), width, i + 1);
        }
        return numbers.toArray();
    }

    /** The numbers on the lines [from, to), of which the header promises so many. */
    static double[] counted(Lines lines, int from, int to, int width, double promised) throws TextException {
        double[] values = unpadded(numbers(lines, from, to, width), promised);
        requireCount(values.length, promised, Math.min(to, lines.size()));
        return values;
    }

    /** The values without any zeros after the promised ones, with which programs fill a line or a transform. */
    static double[] unpadded(double[] values, double promised) {
        boolean padded = promised > 0 && promised < values.length
                && Arrays.stream(values, (int) promised, values.length).allMatch(value -> value == 0);
        return padded ? Arrays.copyOf(values, (int) promised) : values;
    }

    /** The numbers on the lines [from, to), each of which holds so many or none. */
    static double[] rows(Lines lines, int from, int to, int width, int each) throws TextException {
        Numbers numbers = new Numbers();
        for (int i = from; i < to; i++) {
            int before = numbers.size();
            numbers.addFields(lines.get(i), width, i + 1);
            if (numbers.size() != before && numbers.size() != before + each) {
                throw new RecordException(i + 1, "this row should hold " + each + " numbers; fetch the file again");
            }
        }
        return numbers.toArray();
    }

    /** Every n-th value, from a first one on. */
    static double[] every(double[] values, int n, int first) {
        return IntStream.range(0, (values.length - first + n - 1) / n).mapToDouble(i -> values[first + n * i])
                .toArray();
    }

    static double number(String text) {
        return Numbers.parse(text).orElse(Double.NaN);
    }

    static double peak(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    /** A header's peak, unless the samples' own differs from it by no more than its last printed place. */
    static OptionalDouble rounded(OptionalDouble stated, double place, double[] values) {
        return stated.stream().filter(peak -> Math.abs(Math.abs(peak) - peak(values)) > place).findAny();
    }

    static void requireCount(int found, double promised, int line) throws RecordException {
        if (found != promised) {
            throw new RecordException(line, "the header promises " + Figures.of(promised, 9) + " values, but there are "
                    + found + (found < promised ? "; the file is cut short, so fetch it again"
                            : "; mend the count, or fetch the file again"));
        }
    }

    /** The first line from a given one on that starts a new part of the file, or the end of the file. */
    static int next(Lines lines, Pattern start, int from) {
        int found = lines.find(start, from, lines.size());
        return found < 0 ? lines.size() : found;
    }

    /** Header lines as one title. */
    static String title(String... parts) {
        return Arrays.stream(parts).map(part -> part.replaceAll("\\s+", " ").strip())
                .filter(part -> !part.isEmpty() && !"*".equals(part)).collect(Collectors.joining(", "));
    }
}
