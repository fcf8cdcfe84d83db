package org.pound.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "workbench", description = "Opens the workbench, with a model or the models of a folder in it.",
        footer = {"", "Its settings and examples are kept in ~/.pound/workspace, or where POUND_WORKSPACE says."})
final class WorkbenchCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "MODEL or FOLDER", description = "What to open; the examples at first.")
    private Optional<Path> place = Optional.empty();

    @Override
    public Integer call() throws InterruptedException {
        if (place.isPresent() && !Files.exists(place.get())) {
            throw new BadInput(place.get(), "there is no such file or folder");
        }
        String system = System.getProperty("os.name");
        if (system.startsWith("Linux") && variable("DISPLAY").or(() -> variable("WAYLAND_DISPLAY")).isEmpty()) {
            throw new BadInput("pound", "the workbench needs a display, and DISPLAY is not set");
        }
        Path workspace = variable("POUND_WORKSPACE").map(Path::of)
                .orElse(Path.of(System.getProperty("user.home"), ".pound", "workspace")).toAbsolutePath();
        try {
            List<String> command = command(workspace, system.startsWith("Mac"));
            Path metadata = Files.createDirectories(workspace.resolve(".metadata"));
            if (place.isPresent()) {
                // The workbench watches for this file, so one that is running already opens the model too.
                Files.move(Files.writeString(metadata.resolve("pound-open.new"), place.get().toRealPath().toString()),
                        metadata.resolve("pound-open"), StandardCopyOption.ATOMIC_MOVE);
            }
            if (isLocked(metadata.resolve(".lock"))) {
                err().println("pound: the workbench is open already" + (place.isPresent() ? ", and shows it there"
                        : ""));
                return Pound.DONE;
            }
            return run(command, metadata.resolve(".log"));
        } catch (IOException failure) {
            throw new BadInput("pound", "the workbench could not start: " + failure.getMessage());
        }
    }

    private static int run(List<String> command, Path log) throws IOException, InterruptedException {
        int restart = 23;
        int status = restart;
        while (status == restart) {
            Process workbench = new ProcessBuilder(command).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(workbench::destroy));
            status = workbench.waitFor();
        }
        if (status != 0) {
            throw new BadInput("pound", "the workbench ended with status " + status + "; see " + log
                    + ". On Linux it needs GTK 3 (libgtk-3-0).");
        }
        return Pound.DONE;
    }

    private static List<String> command(Path workspace, boolean mac) throws IOException {
        Path plugins = Path.of(System.getProperty("pound.home", "."), "workbench", "plugins");
        if (!Files.isDirectory(plugins)) {
            throw new BadInput("pound", "this package has the command line alone; use the workbench package for "
                    + "your system");
        }
        List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java")
                .toString(),
                "-Djava.awt.headless=true", "-XX:+UseSerialGC", "-Xms256m"));
        if (mac) {
            command.add("-XstartOnFirstThread");
        }
        variable("POUND_OPTS").ifPresent(options -> command.addAll(List.of(options.strip().split("\\s+"))));
        try (DirectoryStream<Path> launchers = Files.newDirectoryStream(plugins,
                "org.eclipse.equinox.launcher_*.jar")) {
            command.addAll(List.of("-jar", launchers.iterator().next().toString(), "-data", workspace.toString()));
        }
        return command;
    }

    private static boolean isLocked(Path lock) throws IOException {
        try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        }
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }
}
