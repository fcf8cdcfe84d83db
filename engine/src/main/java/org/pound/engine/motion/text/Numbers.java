package org.pound.engine.motion.text;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * A growing list of the numbers on lines of text. It reads Fortran's exponents (1.5D-3, 1.5-103) and numbers that
 * touch their neighbours (1.5E+0-2.2E+0).
 */
public final class Numbers {
    /** The most numbers that one list takes. */
    public static final int MOST = 8_000_000;
    private static final Pattern NOT_FINITE = Pattern.compile(
            "(?i)(?<![a-z])(?:nan|inf|infinity|n/a|na|null)(?![a-z])|#(?:value|div|num|ref|ind|qnan)");
    private static final int EXACT_DIGITS = 15;
    private static final int QUOTED_LENGTH = 30;

    private double[] values = new double[16];
    private int size;

    /** The one number that a text holds, with a decimal point or a decimal comma. */
    public static OptionalDouble parse(String text) {
        Numbers numbers = new Numbers();
        return numbers.tryAdd(text.replace(',', '.')) && numbers.size == 1 ? OptionalDouble.of(numbers.values[0])
                : OptionalDouble.empty();
    }

    /** Whether a line holds numbers alone, counting the words that programs print for a failed number. */
    public static boolean looksNumeric(String line) {
        return !line.isBlank() && new Numbers().tryAdd(NOT_FINITE.matcher(line).replaceAll("0"));
    }

    public int size() {
        return size;
    }

    public double get(int index) {
        return values[index];
    }

    public double[] toArray() {
        return Arrays.copyOf(values, size);
    }

    /** Adds the numbers of a line, which blanks part, or refuses it. The line's number is for the message. */
    public void add(String line, int lineNumber) throws TextException {
        int fault = scan(line);
        if (size >= MOST) {
            throw new TextException(lineNumber, "the file holds more than the limit of " + MOST + " numbers");
        }
        if (fault >= 0) {
            int start = fault;
            while (start > 0 && fault - start < QUOTED_LENGTH && !isBlank(line.charAt(start - 1))) {
                start--;
            }
            int end = fault;
            while (end < line.length() && end - fault < QUOTED_LENGTH && !isBlank(line.charAt(end))) {
                end++;
            }
            throw new TextException(lineNumber, "'" + line.substring(start, end).replaceAll("\\p{Cntrl}", "?")
                    + "' is not a finite number; mend the value, or start the line with # if it is a comment");
        }
    }

    /** Adds a line of right-aligned fields of one width, which may touch. A line laid out otherwise is read freely. */
    public void addFields(String line, int width, int lineNumber) throws TextException {
        int before = size;
        boolean fixed = width > 0 && line.length() % width == 0;
        for (int at = 0; fixed && at < line.length(); at += width) {
            fixed = !isBlank(line.charAt(at + width - 1)) && scan(line.substring(at, at + width)) < 0
                    && size == before + at / width + 1;
        }
        if (!fixed) {
            size = before;
            add(line, lineNumber);
        }
    }

    private boolean tryAdd(String line) {
        return scan(line) < 0;
    }

    /** Adds numbers up to the first fault, and gives its position or -1. */
    private int scan(String line) {
        int at = 0;
        while (at < line.length()) {
            if (isBlank(line.charAt(at))) {
                at++;
                continue;
            }
            int end = size < MOST ? addOne(line, at) : -1;
            if (end < 0) {
                return at;
            }
            at = end;
        }
        return -1;
    }

    private int addOne(String line, int start) {
        int first = isSign(charAt(line, start)) ? start + 1 : start;
        int end = digits(line, first);
        boolean point = charAt(line, end) == '.';
        end = point ? digits(line, end + 1) : end;
        if (end - first == (point ? 1 : 0)) {
            return -1;
        }
        String number = line.substring(start, end);
        boolean letter = "eEdD".indexOf(charAt(line, end)) >= 0;
        int sign = letter ? end + 1 : end;
        int power = isSign(charAt(line, sign)) ? sign + 1 : sign;
        int stop = digits(line, power);
        boolean touching = letter && charAt(line, stop) == '.' && (stop - power == 2 || stop - power == 3);
        if (letter && stop > power || point && stop - power >= 2 && stop - power <= 3 && charAt(line, stop) != '.') {
            end = touching ? power + 2 : stop;
            number += "e" + line.substring(sign, end);
        }
        double value = number.length() == end - start && !letter && end - first <= EXACT_DIGITS ? plain(line, start,
                end)
                : Double.parseDouble(number.replace('\u2212', '-'));
        char next = charAt(line, end);
        if (!Double.isFinite(value) || !(touching || isBlank(next) || isSign(next))) {
            return -1;
        }
        if (size == values.length) {
            values = Arrays.copyOf(values, Math.min(MOST, 2 * size));
        }
        values[size++] = value;
        return end;
    }

    /** A number with no exponent. Its digits and its power of ten are exact, so one division rounds it correctly. */
    private static double plain(String line, int start, int end) {
        double digits = 0;
        double power = 0;
        for (int i = isSign(line.charAt(start)) ? start + 1 : start; i < end; i++) {
            char c = line.charAt(i);
            power = c == '.' ? 1 : 10 * power;
            digits = c == '.' ? digits : 10 * digits + (c - '0');
        }
        return (isSign(line.charAt(start)) && line.charAt(start) != '+' ? -digits : digits) / Math.max(1, power);
    }

    private static int digits(String line, int from) {
        int at = from;
        while (charAt(line, at) >= '0' && charAt(line, at) <= '9') {
            at++;
        }
        return at;
    }

    private static char charAt(String line, int at) {
        return at < line.length() ? line.charAt(at) : ' ';
    }

    private static boolean isSign(char c) {
        return c == '-' || c == '+' || c == '\u2212';
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\u00A0' || c == '\f' || c == '\u001A' || c == '\u3000' || c == '\uFEFF';
    }
}
