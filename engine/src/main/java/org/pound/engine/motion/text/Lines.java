package org.pound.engine.motion.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines of a text, whatever ends them, counted from 0. Ctrl-Z and NUL padding at the end is dropped. */
public final class Lines {
    /** The largest file that is read, in bytes. */
    public static final int MOST_BYTES = 50_000_000;
    private static final int MOST_LINES = 5_000_000;
    private static final int LONGEST_LINE = 12_000_000;
    private static final int HEADER_WIDTH = 500;

    private final String text;
    private int[] starts = new int[64];
    private int count;
    private final Edit edit;

    /** Gives what stands in place of a line, by its index and its text. */
    @FunctionalInterface
    public interface Edit {
        String apply(int index, String line);
    }

    private Lines(Lines source, Edit edit) {
        this.text = source.text;
        this.starts = source.starts;
        this.count = source.count;
        this.edit = (index, line) -> edit.apply(index, source.edit.apply(index, line));
    }

    public Lines(String text) throws TextException {
        this.text = text;
        this.edit = (index, line) -> line;
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) <= ' ') {
            end--;
        }
        for (int i = 0; i < end; i++) {
            char c = text.charAt(i);
            if (c == 0) {
                throw new TextException(0, "this is not a text file; if it is an old .xls spreadsheet, save it as "
                        + ".xlsx; otherwise export or unpack it as text first");
            }
            if (c == '\n' || c == '\r' && !text.startsWith("\n", i + 1) && !text.startsWith("\r\n", i + 1)) {
                addStart(i + 1);
            }
        }
        if (end > 0) {
            addStart(end);
        }
    }

    /** The bytes of a file, refused at once if there are more than {@link #MOST_BYTES}. */
    public static byte[] bytes(Path file) throws TextException {
        if (Files.isDirectory(file)) {
            throw new TextException(0, "this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) <= MOST_BYTES) {
                byte[] bytes = in.readNBytes(MOST_BYTES + 1);
                if (bytes.length <= MOST_BYTES) {
                    return bytes;
                }
            }
            throw new TextException(0, "the file is larger than the limit of " + MOST_BYTES / 1_000_000
                    + " MB; cut it to the part that matters");
        } catch (NoSuchFileException e) {
            throw new TextException(0, "there is no such file");
        } catch (AccessDeniedException e) {
            throw new TextException(0, "permission to read the file is denied");
        } catch (IOException e) {
            throw new TextException(0, "the file cannot be read: " + e.getMessage());
        }
    }

    /** The lines of a text file, or the rows of a workbook's only sheet of numbers. */
    public static Lines of(byte[] bytes) throws TextException {
        if (!Archive.isOne(bytes)) {
            return new Lines(DecodedText.of(bytes).text());
        }
        Archive archive = new Archive(bytes);
        if (!Workbook.isOne(archive)) {
            throw new TextException(0, "this is a zip archive; unpack it, and name the file that is meant");
        }
        return Workbook.onlySheet(archive);
    }

    /** The same lines under the same numbers, seen through an edit. */
    public Lines edited(Edit change) {
        return new Lines(this, change);
    }

    private void addStart(int start) throws TextException {
        count++;
        if (count > MOST_LINES) {
            throw new TextException(0, "the file has more than the limit of " + MOST_LINES + " lines");
        }
        if (start - starts[count - 1] > LONGEST_LINE) {
            throw new TextException(count, "the line is longer than the limit of " + LONGEST_LINE
                    + " characters; break it into several");
        }
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
        }
        starts[count] = start;
    }

    public int size() {
        return count;
    }

    /** A line with plain blanks for no-break ones, and none at its end; empty outside the text. */
    public String get(int index) {
        return index < 0 || index >= count ? ""
                : edit.apply(index, text.substring(starts[index], starts[index + 1]).replace('\u00A0', ' ')
                        .stripTrailing());
    }

    /** A line as a header: trimmed, and cut to a length at which matching patterns stays quick. */
    public String header(int index) {
        String line = get(index);
        return line.substring(0, Math.min(line.length(), HEADER_WIDTH)).replaceAll("[\\p{Cntrl}&&[^\t]]", " ")
                .strip();
    }

    /** The first line in [from, to) in which a pattern is found, or -1. */
    public int find(Pattern pattern, int from, int to) {
        for (int i = Math.max(0, from); i < Math.min(to, count); i++) {
            String line = get(i);
            if (pattern.matcher(line).region(0, Math.min(line.length(), HEADER_WIDTH)).find()) {
                return i;
            }
        }
        return -1;
    }

    /** The first group of the first match in the lines [from, to). */
    public Optional<String> group(Pattern pattern, int from, int to) {
        Matcher matcher = pattern.matcher(header(find(pattern, from, to)));
        return matcher.find() ? Optional.of(matcher.group(1).strip()) : Optional.empty();
    }
}
