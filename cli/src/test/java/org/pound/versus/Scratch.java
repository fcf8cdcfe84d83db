package org.pound.versus;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** The temporary folder in which both programs work. It and they go when this program ends, by an interrupt too. */
final class Scratch {
    private static final int LINES_QUOTED = 8;
    private static final AtomicBoolean ENDING = new AtomicBoolean();

    private Scratch() {
    }

    static Path create() throws IOException {
        Path folder = Files.createTempDirectory("pound-versus");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            ENDING.set(true);
            ProcessHandle.current().descendants().toList().forEach(child -> {
                child.destroyForcibly();
                child.onExit().join();
            });
            try {
                delete(folder);
            } catch (IOException e) {
                System.err.println("versus: could not delete " + folder);
            }
        }));
        return folder;
    }

    /** If so, a program that fails was merely stopped. */
    static boolean isEnding() {
        return ENDING.get();
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        }
    }

    static String text(Path log) throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    /** A failure that quotes the end of a program's log. */
    static Failure failure(String what, Path log) throws IOException {
        List<String> lines = text(log).lines().filter(line -> !line.isBlank()).toList();
        return new Failure(lines.isEmpty() ? what + ", and said nothing" : what + "; its last words were:\n    "
                + String.join("\n    ", lines.subList(Math.max(0, lines.size() - LINES_QUOTED), lines.size())));
    }
}
