package org.pound.results.study;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.pound.results.files.Disk;
import org.pound.results.files.Json;

/**
 * The rows of one shard, added in order as they are done, under a line that says what they were made from. Whatever a
 * kill leaves is a run of whole rows and perhaps a torn one, which is dropped.
 */
final class Journal<R> {
    private static final String MARK = "# Pound study, format " + Json.FORMAT + ", inputs ";
    /** Rows that come faster than this are written together, so a kill loses no more than this much work. */
    private static final long PAUSE_NANOS = 50_000_000;

    private final Path file;
    private final String head;
    private final BiFunction<Integer, String, Optional<R>> parser;
    private final int from;
    private final int to;

    /** The parser takes a run and a line, and gives nothing unless that is its whole row. */
    Journal(Path file, String fingerprint, BiFunction<Integer, String, Optional<R>> parser, int from, int to) {
        this.file = file;
        this.head = MARK + fingerprint + "\n";
        this.parser = parser;
        this.from = from;
        this.to = to;
    }

    /** Takes rows in order. */
    @FunctionalInterface
    interface RowReader<R> {
        void accept(int run, String line, R row) throws IOException;
    }

    /** Takes the first run that is still to do, and a place for its row and those after it. */
    @FunctionalInterface
    interface Filler {
        void fill(int next, Consumer<String> rows);
    }

    /** How far the whole rows reach. */
    private record Extent(int nextRun, long bytes) {
    }

    /** Writes text in batches. Closing it writes the last one, and leaves the stream open. */
    private static final class Appender implements Consumer<String>, AutoCloseable {
        private final OutputStream out;
        private final StringBuilder waiting = new StringBuilder();
        private long written = System.nanoTime() - PAUSE_NANOS;

        Appender(OutputStream out) {
            this.out = out;
        }

        @Override
        public void accept(String text) {
            waiting.append(text);
            if (System.nanoTime() - written >= PAUSE_NANOS) {
                write();
            }
        }

        private void write() {
            byte[] bytes = waiting.toString().getBytes(StandardCharsets.UTF_8);
            waiting.setLength(0);
            try {
                out.write(bytes);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            written = System.nanoTime();
        }

        @Override
        public void close() {
            write();
        }
    }

    Path file() {
        return file;
    }

    /** Lets the filler add the rows that are missing. With restart, rows that are there are dropped first. */
    void complete(boolean restart, Filler filler) throws IOException {
        try (FileChannel channel = open()) {
            Extent extent = scan(channel, restart, parser, (run, line, row) -> { });
            try {
                channel.truncate(extent.bytes()).position(extent.bytes());
                try (Appender rows = new Appender(Channels.newOutputStream(channel))) {
                    rows.accept(extent.bytes() == 0 ? head : "");
                    filler.fill(extent.nextRun(), rows);
                }
                channel.force(false);
            } catch (UncheckedIOException e) {
                throw Disk.explained(file, e.getCause());
            }
        }
    }

    private FileChannel open() throws IOException {
        try {
            Disk.createFolder(file.toAbsolutePath().resolveSibling(""));
            return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE,
                    LinkOption.NOFOLLOW_LINKS);
        } catch (IOException e) {
            throw Disk.explained(file, e);
        }
    }

    /** Reads every row, and refuses a shard that is not finished. */
    void read(RowReader<R> reader) throws IOException {
        read(parser, reader);
    }

    /** Copies the lines of a shard that {@link #read} has accepted, without parsing them again. */
    void copy(Appendable out) throws IOException {
        read((run, line) -> Optional.of(line), (run, line, row) -> out.append(line).append('\n'));
    }

    private <T> void read(BiFunction<Integer, String, Optional<T>> parse, RowReader<T> reader) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            int next = scan(channel, false, parse, reader).nextRun();
            if (next < to) {
                throw new IOException(file + " holds " + (next - from) + " of its " + (to - from)
                        + " runs; run that shard "
                        + "again to finish it");
            }
        }
    }

    private <T> Extent scan(FileChannel channel, boolean restart, BiFunction<Integer, String, Optional<T>> parse,
            RowReader<T> reader) throws IOException {
        Disk.lock(channel);
        // The reader is not closed, since that would close the channel and drop its lock.
        @SuppressWarnings("resource")
        BufferedReader in = new BufferedReader(new InputStreamReader(Channels.newInputStream(channel),
                StandardCharsets.UTF_8));
        String first = Objects.requireNonNullElse(in.readLine(), "");
        long size = channel.size();
        if (size < head.length() && head.startsWith(first) || restart && first.startsWith(MARK)) {
            return new Extent(from, 0);
        }
        if (!first.startsWith(MARK)) {
            throw new IOException(file
                    + " is in the way, and Pound did not write it; move it, or write somewhere else");
        }
        if (!head.equals(first + "\n")) {
            throw new IOException("the model, a record or Pound has changed since " + file + " was begun, so the study "
                    + "cannot go on from it; undo the change, or start afresh with --restart");
        }
        long bytes = head.length();
        int run = from;
        for (String line = in.readLine(); line != null && run < to; line = in.readLine()) {
            long end = bytes + line.getBytes(StandardCharsets.UTF_8).length + 1;
            Optional<T> row = end <= size ? parse.apply(run, line) : Optional.empty();
            if (row.isEmpty()) {
                break;
            }
            reader.accept(run++, line, row.get());
            bytes = end;
        }
        return new Extent(run, bytes);
    }
}
