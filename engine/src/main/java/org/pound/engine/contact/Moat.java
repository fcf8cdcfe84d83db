package org.pound.engine.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.geometry.Enclosure;
import org.pound.engine.geometry.Facing;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Station;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.Wall;

/** A wall that stands round a building, so that no move of it widens the joint. Its sides are moved instead. */
final class Moat {
    /** Metres. The sides are evened out at a clearance of this or more, where the noise of a survey plays no part. */
    private static final double ROOMY = 20 * Tolerances.SURVEY;

    private final Site site;
    private final int building;
    private final int wall;
    private final Enclosure enclosure;

    private Moat(Site site, int building, int wall) {
        this.site = site;
        this.building = building;
        this.wall = wall;
        List<Site.Beside> pairs = site.beside(building, wall);
        enclosure = new Enclosure(site.outlines(wall).get(0), pairs.stream().map(Site.Beside::first).toList(),
                pairs.stream().flatMap(this::stationsInSight).toList());
    }

    private Stream<Station> stationsInSight(Site.Beside pair) {
        return Facing.between(pair.first(), pair.second(), Joints.WIDEST).stream()
                .flatMap(patch -> patch.stretch().stations().stream())
                .filter(station -> inSight(station, pair.elevation()));
    }

    /** The moat that two neighbours form, named in either order. */
    static Optional<Moat> of(Site site, int one, int other) {
        int building = Math.min(one, other);
        int wall = Math.max(one, other);
        return site.building(building).isEmpty() || site.building(wall).isPresent() ? Optional.empty()
                : Optional.of(new Moat(site, building, wall)).filter(moat -> moat.enclosure.surrounds());
    }

    /** Whether nothing stands in the middle of the way across the joint. */
    private boolean inSight(Station station, double level) {
        double ends = 4 * Tolerances.SURVEY / station.width();
        return station.width() < ROOMY || IntStream.range(0, site.size()).boxed()
                .flatMap(index -> site.outlinesAt(index, level).stream())
                .noneMatch(outline -> outline.distance(station.onFirst().toward(station.onSecond(), ends),
                        station.onSecond().toward(station.onFirst(), ends)) == 0);
    }

    /** Whether the joint has this width, and every side has it but for the noise of a survey. */
    boolean has(double clearance, double within) {
        return Math.abs(Joints.pair(site, building, wall).gap() - clearance) <= within
                && enclosure.widestSide() <= clearance + 2 * Tolerances.SURVEY;
    }

    Site withClearance(double clearance) {
        double roomy = Math.max(ROOMY, clearance);
        Moat even = new Moat(with(enclosure.cleared(roomy)), building, wall);
        DoubleUnaryOperator gapAt = trial -> Joints.pair(with(even.enclosure.cleared(roomy + trial)), building, wall)
                .gap();
        double more = GapSetter.solve(gapAt, gapAt.applyAsDouble(0), clearance).orElseThrow(this::refusal);
        Site cleared = with(even.enclosure.cleared(roomy + more));
        if (!new Moat(cleared, building, wall).has(clearance, Tolerances.TOUCH)) {
            throw refusal();
        }
        return cleared;
    }

    private Site with(Optional<Outline> outline) {
        List<Wall> walls = new ArrayList<>(site.walls());
        Wall old = walls.get(wall - site.buildings().size());
        walls.set(wall - site.buildings().size(), new Wall(old.name(), outline.orElseThrow(this::refusal), old.top()));
        return new Site(site.buildings(), walls, site.links());
    }

    private IllegalArgumentException refusal() {
        return new IllegalArgumentException("wall " + site.name(wall) + " stands round " + site.name(building)
                + ", and moving its sides cannot give that clearance on all of them; change its outline instead");
    }
}
