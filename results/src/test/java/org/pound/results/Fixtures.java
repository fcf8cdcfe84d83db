package org.pound.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pound.engine.contact.Contact;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;
import org.pound.engine.motion.Motions;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.Shaking;
import org.pound.engine.solver.Solver;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Damping;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Member;
import org.pound.engine.structure.NamedPoint;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.Yield;
import org.pound.results.files.Provenance;
import org.pound.results.run.CaseResult;

/** A small site that pounds: a twisting building beside a planar one whose floors are at other levels. */
public final class Fixtures {
    public static final Provenance PROVENANCE = new Provenance("1.0", List.of(new Provenance.Source("m.pound", "0a")));

    private Fixtures() {
    }

    public static Analysis analysis(Contact contact) {
        Floor twisting = new Floor(3, 1e5, Outline.of(Ring.rectangle(Point.ORIGIN, new Point(10, 10))),
                List.of(new Member.Spring(Point.ORIGIN, 2e7), new Member.Spring(new Point(10, 10), 1e7)));
        Floor planar = new Floor(4, 1e5, Outline.of(Ring.rectangle(new Point(10.01, 0), new Point(20, 10))),
                List.of(new Member.Storey(2e7, Optional.of(new Yield(2e5, 0.1)))));
        Site site = new Site(List.of(Building.named("A", List.of(twisting, twisting), new Damping.Modal(0.05))
                .points(List.of(new NamedPoint("P", 2, new Point(10, 10)))).build(),
                Building.named("B", List.of(planar), new Damping.Modal(0.05)).planar(true).build()), List.of());
        return Analysis.of(site, Shaking.of(Motions.synthetic(1, 3, 4)), Optional.of(contact));
    }

    public static CaseResult run(String name, Contact contact) {
        Analysis analysis = analysis(contact);
        return CaseResult.of(name, "Quake", analysis, new Solver().run(analysis, true, Progress.NONE), List.of());
    }

    /** The text of every file under a folder, but for hidden ones. */
    public static Map<String, String> files(Path folder) throws IOException {
        Map<String, String> found = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                found.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        }
        found.keySet().removeIf(name -> name.startsWith("."));
        return found;
    }
}
