package org.pound.results.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pound.engine.motion.text.Hashes;
import org.pound.engine.motion.text.Lines;

/**
 * Writes a set of files into a folder that may hold other files too.
 *
 * <p>The set is first written aside. Once it is complete it is marked ready, and only then moved into place, so a full
 * disk or a kill leaves the earlier set whole; a kill in the instant of moving is completed by the next reader or
 * writer. A hidden list of digests says which files are Pound's, and no other file is replaced or deleted.
 */
public final class OutputFolder {
    private static final String READY = ".ready";
    private static final String NAME = FileNames.CHARACTER + "[." + FileNames.CHARACTER + "]*";
    private static final Pattern LIST = Pattern.compile("\\.pound-.*\\.sha256");
    private static final Pattern ENTRY = Pattern.compile("([0-9a-f]{64})  ((?:" + NAME + "/)?" + NAME + ")");

    private final Path folder;
    private final Path list;
    private final Path staging;

    /** The owner is a safe name for the set, such as "run"; sets of different owners share a folder in peace. */
    public OutputFolder(Path folder, String owner) {
        this.folder = folder;
        this.list = folder.resolve(".pound-" + owner + ".sha256");
        this.staging = folder.resolve(".pound-" + owner + ".staging");
    }

    /** Replaces the owner's earlier set by these files, whose names may have one folder in them. */
    public void write(Map<String, Disk.Content> files) throws IOException {
        try {
            Disk.createFolder(folder);
            try (FileChannel lock = FileChannel.open(list, StandardOpenOption.CREATE, StandardOpenOption.READ,
                    StandardOpenOption.WRITE)) {
                Disk.lock(lock);
                finish(lock);
                requireFree(files.keySet(), entries(lock));
                try {
                    stage(files);
                } finally {
                    finish(lock);
                }
            }
        } catch (IOException e) {
            if (Files.isRegularFile(list) && Files.size(list) == 0 && !Files.exists(staging)) {
                Files.delete(list);
            }
            throw Disk.explained(folder, e);
        }
    }

    /** Completes a set whose writer was killed while moving it into place. */
    public void settle() throws IOException {
        if (Files.exists(staging.resolve(READY))) {
            try (FileChannel lock = FileChannel.open(list, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                Disk.lock(lock);
                finish(lock);
            }
        }
    }

    /** Refuses now what {@link #write} would refuse after long work: a file in the way that is not Pound's. */
    public void requireFree(Collection<String> names) throws IOException {
        settle();
        requireFree(names, entries(Files.exists(list) ? text(Files.readAllBytes(list)) : ""));
    }

    /** Whether a file belongs to the set of any owner in its folder, and is as it was written. */
    public static boolean isInASet(Path file) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        String name = String.valueOf(file.getFileName());
        String digest = Hashes.sha256(file);
        for (Path other : children(file.toAbsolutePath().resolveSibling(""))) {
            if (LIST.matcher(String.valueOf(other.getFileName())).matches() && Files.isRegularFile(other)
                    && entries(text(Files.readAllBytes(other))).entrySet().stream()
                            .anyMatch(entry -> FileNames.alike(entry.getKey(), name)
                                    && entry.getValue().equals(digest))) {
                return true;
            }
        }
        return false;
    }

    private void requireFree(Collection<String> names, Map<String, String> own) throws IOException {
        for (String name : names) {
            Path file = folder.resolve(name);
            Path parent = folder.resolve(name.substring(0, name.indexOf('/') + 1));
            if (Files.exists(parent, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(parent)) {
                throw Disk.foreign(parent);
            }
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isOwn(name, own)) {
                throw Disk.foreign(file);
            }
        }
    }

    private boolean isOwn(String name, Map<String, String> own) throws IOException {
        Path file = folder.resolve(name);
        return own.containsKey(name) && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && Hashes.sha256(file).equals(own.get(name));
    }

    private void stage(Map<String, Disk.Content> files) throws IOException {
        Files.createDirectory(staging);
        StringBuilder digests = new StringBuilder();
        for (Map.Entry<String, Disk.Content> file : files.entrySet()) {
            Disk.write(staged(file.getKey()), file.getValue());
            digests.append(Hashes.sha256(staged(file.getKey()))).append("  ").append(file.getKey()).append('\n');
        }
        Disk.write(staging.resolve(".list"), Disk.Content.of(digests.toString()));
        Disk.move(staging.resolve(".list"), staging.resolve(READY));
    }

    private Path staged(String name) {
        return staging.resolve(name.replace('/', '+'));
    }

    /** Moves a ready set into place, or drops an unready one. */
    private void finish(FileChannel lock) throws IOException {
        if (!Files.isDirectory(staging, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        if (Files.exists(staging.resolve(READY))) {
            byte[] digests = Files.readAllBytes(staging.resolve(READY));
            Map<String, String> fresh = entries(text(digests));
            Map<String, String> earlier = entries(lock);
            List<String> waiting = fresh.keySet().stream().filter(name -> Files.exists(staged(name))).toList();
            requireFree(waiting, earlier);
            for (String name : waiting) {
                Disk.createFolder(folder.resolve(name).toAbsolutePath().resolveSibling(""));
            }
            for (String name : waiting) {
                Disk.move(staged(name), folder.resolve(name));
            }
            removeStale(earlier, fresh);
            lock.write(ByteBuffer.wrap(digests), 0);
            lock.truncate(digests.length).force(false);
        }
        for (Path leftover : children(staging)) {
            Files.delete(leftover);
        }
        Files.delete(staging);
    }

    private void removeStale(Map<String, String> earlier, Map<String, String> fresh) throws IOException {
        for (String name : earlier.keySet()) {
            boolean renamedInCaseOnly = false;
            for (String other : fresh.keySet()) {
                renamedInCaseOnly |= !fresh.containsKey(name) && FileNames.alike(other, name)
                        && Files.exists(folder.resolve(name))
                        && Files.isSameFile(folder.resolve(name), folder.resolve(other));
            }
            if (!fresh.containsKey(name) && !renamedInCaseOnly && isOwn(name, earlier)) {
                Files.delete(folder.resolve(name));
                Path parent = folder.resolve(name).resolveSibling("");
                if (name.contains("/") && !Files.isSymbolicLink(parent) && children(parent).isEmpty()) {
                    Files.delete(parent);
                }
            }
        }
    }

    private static List<Path> children(Path parent) throws IOException {
        try (Stream<Path> children = Files.list(parent)) {
            return children.toList();
        }
    }

    /** Reads the list through its own channel, since closing another one would drop the lock. */
    private static Map<String, String> entries(FileChannel channel) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(channel.size(), Lines.MOST_BYTES));
        int read = 0;
        while (bytes.hasRemaining() && read >= 0) {
            read = channel.read(bytes, bytes.position());
        }
        return entries(text(bytes.array()));
    }

    /** A damaged list loses its damaged lines, and no more. */
    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private static Map<String, String> entries(String text) {
        Map<String, String> entries = new LinkedHashMap<>();
        text.lines().map(ENTRY::matcher).filter(Matcher::matches)
                .filter(entry -> FileNames.isEncodable(entry.group(2)))
                .forEach(entry -> entries.put(entry.group(2), entry.group(1)));
        return entries;
    }
}
