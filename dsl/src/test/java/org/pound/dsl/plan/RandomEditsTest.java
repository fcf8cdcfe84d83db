package org.pound.dsl.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pound.dsl.source.Edit;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Handle;
import org.pound.results.plan.Handle.Kind;

/** Whatever is done to a plan, the text still parses, means the edit, and is otherwise as it was. */
class RandomEditsTest {
    private static final Pattern COMMENT = Pattern.compile("//[^\\r\\n]*");
    private static final Set<Kind> POINTS = Set.of(Kind.CORNER, Kind.VIA, Kind.CIRCLE, Kind.MEMBER, Kind.CENTRE);

    @ParameterizedTest
    @ValueSource(strings = {"torsion", "courtyard", "zugic-brcic", "moat-wall", "unequal-levels"})
    void editsMeanWhatTheySayAndChangeNothingElse(String example) throws IOException {
        Random random = new Random(example.hashCode());
        String text = Files.readString(Path.of("../examples", example + ".pound"));
        text = random.nextBoolean() ? text : "coordinates in ft\r\n" + text.replace("\n", "\r\n");
        int made = 0;
        for (int step = 0; step < 120; step++) {
            SitePlan before = PlanEditsTest.plan(text);
            List<Spot> spots = before.slabs().flatMap(slab -> slab.spots().stream()).toList();
            Spot spot = spots.get(random.nextInt(spots.size()));
            Scope scope = random.nextInt(4) == 0 ? Scope.FLOOR : Scope.RANGE;
            Point to = spot.at().plus(new Point(random.nextInt(41) - 20, random.nextInt(41) - 20).times(0.0254));
            int action = random.nextInt(6);
            List<Edit> edits;
            try {
                edits = edit(new PlanEdits(before, scope), action, spot.handle(), to);
            } catch (IllegalArgumentException refused) {
                continue;
            }
            String changed = Edit.apply(text, edits);
            SitePlan after = PlanEditsTest.plan(changed);
            assertEquals(comments(text), comments(changed));
            checkMeaning(before, after, action, spot, to);
            checkTheRest(before, after, spot.handle(), scope);
            if (action > 1 && scope == Scope.RANGE) {
                assertEquals(text.replaceAll("-?[\\d.]+", "#"), changed.replaceAll("-?[\\d.]+", "#"));
            }
            text = changed;
            made++;
        }
        assertTrue(made > 60, "only " + made + " edits were made");
    }

    private static List<Edit> edit(PlanEdits edits, int action, Handle handle, Point to) {
        if (action == 0) {
            return handle.kind() == Kind.EDGE ? edits.addCorner(handle, to) : edits.addSpring(handle, to);
        }
        return action == 1 && handle.kind() != Kind.BODY ? edits.remove(handle) : edits.move(handle, to);
    }

    private static List<String> comments(String text) {
        return COMMENT.matcher(text).results().map(comment -> comment.group()).toList();
    }

    private static List<Point> places(SitePlan plan, String body, int floor, Kind kind) {
        return plan.slab(body, floor).orElseThrow().spots().stream().filter(spot -> spot.handle().kind() == kind)
                .map(Spot::at).toList();
    }

    private static void checkMeaning(SitePlan before, SitePlan after, int action, Spot spot, Point to) {
        Handle handle = spot.handle();
        Kind kind = action > 0 ? handle.kind() : handle.kind() == Kind.EDGE ? Kind.CORNER : Kind.MEMBER;
        List<Point> was = places(before, handle.body(), handle.floor(), kind);
        List<Point> is = places(after, handle.body(), handle.floor(), kind);
        if (action == 1 && kind != Kind.BODY) {
            // Without its last spring, a floor that had its own takes those of its range again.
            assertTrue(is.size() < was.size() || kind == Kind.MEMBER && !is.equals(was));
        } else if (action == 0 || POINTS.contains(kind) || kind == Kind.BODY) {
            assertEquals(was.size() + (action == 0 ? 1 : 0), is.size());
            assertTrue(is.stream().anyMatch(point -> point.distance(to) < 2e-6), "nothing is at " + to);
        } else if (kind == Kind.EDGE) {
            Point across = before.across(handle);
            assertEquals(0, after.spot(handle).orElseThrow().at().minus(to).dot(across), 2e-6);
        }
    }

    private static void checkTheRest(SitePlan before, SitePlan after, Handle handle, Scope scope) {
        before.slabs().filter(slab -> !slab.name().equals(handle.body())
                || scope == Scope.FLOOR && handle.kind() != Kind.BODY && slab.floor() != handle.floor())
                .forEach(slab -> assertEquals(slab.spots().stream().map(Spot::at).toList(),
                        after.slab(slab.name(), slab.floor()).orElseThrow().spots().stream().map(Spot::at).toList()));
    }
}
