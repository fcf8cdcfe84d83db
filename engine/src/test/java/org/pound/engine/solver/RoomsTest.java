package org.pound.engine.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The solver's machinery keeps to the rooms that docs/architecture.md draws. */
class RoomsTest {
    private static final Path SOLVER = Path.of("src/main/java/org/pound/engine/solver");
    private static final List<String> ROOMS = List.of("body", "force", "step", "watch", "run");
    /** The classes of the API that start runs. The rest of it is data, which every room may use. */
    private static final List<String> DOORS = List.of("Solver", "Chatter");
    private static final Pattern ROOM = Pattern.compile("solver\\.internal\\.(\\w+)");

    private static List<Path> sources(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            List<Path> found = files.filter(file -> file.toString().matches(".*[A-Z]\\w*\\.java")).toList();
            assertFalse(found.isEmpty(), folder + " is empty");
            return found;
        }
    }

    private static String name(Path source) {
        return source.getFileName().toString().replace(".java", "");
    }

    private static List<String> roomsUsed(Path source) throws IOException {
        return ROOM.matcher(Files.readString(source)).results().map(use -> use.group(1)).toList();
    }

    @Test
    void eachRoomUsesOnlyThoseBelowIt() throws IOException {
        for (Path source : sources(SOLVER.resolve("internal"))) {
            int own = ROOMS.indexOf(source.getParent().getFileName().toString());
            assertTrue(own >= 0, source + " is in no room");
            for (String used : roomsUsed(source)) {
                assertTrue(ROOMS.subList(0, own + 1).contains(used), source + " uses " + used);
            }
            for (String door : DOORS) {
                assertFalse(Files.readString(source).contains("solver." + door + ";"), source + " uses " + door);
            }
        }
    }

    @Test
    void theRoomsAreEnteredThroughTheDoorsAlone() throws IOException {
        for (Path source : sources(SOLVER.getParent())) {
            if (!source.startsWith(SOLVER.resolve("internal"))) {
                boolean door = source.getParent().equals(SOLVER) && DOORS.contains(name(source));
                assertEquals(door ? Set.of("run") : Set.of(), Set.copyOf(roomsUsed(source)), source.toString());
            }
        }
    }

    @Test
    void everyFieldIsPrivateOrAConstant() throws IOException, ClassNotFoundException {
        for (Path source : sources(SOLVER.resolve("internal"))) {
            String room = source.getParent().getFileName().toString();
            for (Class<?> type : Class.forName("org.pound.engine.solver.internal." + room + "." + name(source))
                    .getNestMembers()) {
                for (Field field : type.getDeclaredFields()) {
                    int modifiers = field.getModifiers();
                    boolean constant = Modifier.isStatic(modifiers) && Modifier.isFinal(modifiers)
                            && !field.getType().isArray();
                    assertTrue(Modifier.isPrivate(modifiers) || constant || field.isSynthetic(), field.toString());
                }
            }
        }
    }
}
