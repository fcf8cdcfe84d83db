package org.pound.engine.risk;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Joint;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.BuildingResult;
import org.pound.engine.solver.RunResult;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;

/** A harm at a joint: a response in a run with contact that passes a value. */
public record Limit(Kind kind, double value) {
    public Limit {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("a limit must be above zero");
        }
    }

    public enum Kind {
        /** The force of one interface. */
        FORCE,
        /** The drift of any storey of either neighbour, as a share of its height. That of isolators is left out. */
        DRIFT,
        /** The demand over the capacity of the columns that either neighbour strikes. */
        COLUMNS
    }

    /** The response at the joint between two neighbours. */
    double response(Site site, RunResult result, String first, String second) {
        List<String> both = List.of(first, second);
        return (switch (kind) {
            case FORCE -> result.impacts().stream().filter(one -> one.first().equals(first)
                    && one.second().equals(second)).mapToDouble(one -> one.peakForce().orElseThrow());
            case DRIFT -> IntStream.range(0, site.buildings().size()).filter(i -> both.contains(site.name(i)))
                    .mapToDouble(i -> drift(site.buildings().get(i), result.buildings().get(i)));
            case COLUMNS -> result.struckColumns().stream().filter(one -> both.contains(one.building())
                    && both.contains(one.by())).flatMapToDouble(one -> one.ratio().stream());
        }).max().orElse(0);
    }

    private static double drift(Building building, BuildingResult result) {
        return result.floors().stream().skip(building.isolated() ? 1 : 0)
                .mapToDouble(floor -> floor.peaks().drift() / building.floor(floor.floor()).height()).max().orElse(0);
    }

    /** Why it cannot be judged at a joint, as a clause. */
    Optional<String> doubt(Analysis analysis, Joint joint) {
        Site site = analysis.site();
        Contact contact = analysis.contactBetween(site.name(joint.first()), site.name(joint.second())).orElseThrow();
        if (kind != Kind.DRIFT && !contact.law().hasStiffness()) {
            return Optional.of("the impulse law has no force; use a force law");
        }
        if (kind != Kind.COLUMNS) {
            return Optional.empty();
        }
        return joint.levels().stream().flatMap(level -> level.sides().stream()
                .flatMap(side -> level.columnsStruck(site, joint, side).stream()).flatMap(name -> {
                    Building struck = site.buildings().get(site.indexOf(name));
                    int floor = struck.floorReaching(level.elevation());
                    return struck.facade(floor).filter(facade -> facade.columnShear().isPresent()).isPresent()
                            ? Stream.empty() : Stream.of("storey " + floor + " of " + name + " can be struck, and "
                                    + "does not state the shear that its columns can take");
                })).findFirst();
    }
}
