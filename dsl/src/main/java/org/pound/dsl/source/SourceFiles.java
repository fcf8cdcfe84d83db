package org.pound.dsl.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;

/** Reads and rewrites the files of models. */
public final class SourceFiles {
    private SourceFiles() {
    }

    /** What is the same for all paths to one file. */
    public static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException unsaved) {
            return path.toAbsolutePath().normalize();
        }
    }

    public static boolean isModel(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".pound") && Files.isRegularFile(path);
    }

    /** The exception's message is for the user, and omits the path. */
    public static byte[] bytes(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("this is a folder; name a .pound file in it");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(Limits.FILE_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw new IOException("there is no such file", e);
        } catch (AccessDeniedException e) {
            throw new IOException("there is no permission to read this file", e);
        }
        if (bytes.length > Limits.FILE_BYTES) {
            throw new IOException("the file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB");
        }
        return bytes;
    }

    /** Replaces an existing file, whole or not at all, keeping its permissions and any link to it. */
    public static void replace(Path file, byte[] bytes) throws IOException {
        Path real = file.toRealPath();
        if (!Files.isWritable(real) || !Files.isWritable(real.getParent())) {
            throw new IOException("there is no permission to change this file");
        }
        Path draft = Files.createTempFile(real.getParent(), ".pound", ".tmp");
        try {
            Files.copy(real, draft, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            Files.write(draft, bytes, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.SYNC);
            Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
