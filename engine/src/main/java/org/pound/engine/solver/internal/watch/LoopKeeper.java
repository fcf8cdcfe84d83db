package org.pound.engine.solver.internal.watch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.pound.engine.solver.Loop;
import org.pound.engine.solver.Table;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.ModalSystem;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.solver.internal.body.Vectors;
import org.pound.engine.solver.internal.force.Device;
import org.pound.engine.solver.internal.force.Elements;
import org.pound.engine.solver.internal.force.Mount;
import org.pound.engine.solver.internal.step.Mover;
import org.pound.engine.solver.internal.step.Simulation;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Link;
import org.pound.engine.structure.Site;

/** Records force against deformation for a simulation's links, dampers and yielding storeys. */
final class LoopKeeper {
    private final List<Mover> movers;
    private final List<Body> bodies;
    private final List<Meter> links;
    /** By body. */
    private final List<List<Meter>> dampers;
    private final List<List<double[]>> loads = new ArrayList<>();
    private final Map<Meter, List<double[]>> samples = new LinkedHashMap<>();

    /** Its meters watch the simulation from now on. */
    LoopKeeper(Simulation simulation) {
        movers = simulation.movers();
        bodies = movers.stream().map(Mover::body).toList();
        links = simulation.ties().stream().map(tie -> new Meter(tie.device())).toList();
        dampers = movers.stream().map(mover -> Device.dampers(mover.body(), mover.elements()).stream()
                .map(Meter::new).toList()).toList();
        Stream.concat(links.stream(), dampers.stream().flatMap(List::stream))
                .forEach(meter -> samples.put(simulation.watchedBy(meter), new ArrayList<>()));
        movers.forEach(mover -> loads.add(new ArrayList<>()));
    }

    /** Keeps an instant, given each body's state. */
    void sample(List<State> states) {
        samples.forEach((meter, kept) -> kept.add(meter.at(body -> states.get(bodies.indexOf(body)))));
        for (int i = 0; i < movers.size(); i++) {
            Elements elements = movers.get(i).elements();
            loads.get(i).add(elements.present() ? elements.load().clone() : elements.load());
        }
    }

    /**
     * @param acting the links, in the order of the simulation's ties
     * @param displacements by body, its modal displacements at each sample
     */
    List<Loop> loops(double[] times, Site site, List<Link> acting, List<List<double[]>> displacements) {
        List<Loop> loops = new ArrayList<>();
        for (int i = 0; i < links.size(); i++) {
            Link link = acting.get(i);
            loops.add(new Loop(Loop.Kind.LINK, link.name(), site.buildings().get(site.indexOf(link.first()))
                    .floorReaching(link.elevation()), table(times, links.get(i))));
        }
        for (int i = 0; i < movers.size(); i++) {
            Building building = site.buildings().get(i);
            String name = building.name();
            List<double[]> own = displacements.get(i);
            if (building.isolated()) {
                loops.add(new Loop(Loop.Kind.ISOLATORS, name, 1, storey(times, i, 1, own)));
            }
            dampers.get(i).stream().max(Comparator.comparingDouble(meter -> meter.reading().energyLost()))
                    .ifPresent(meter -> loops.add(new Loop(Loop.Kind.DAMPER, name, meter.floor(),
                            table(times, meter))));
            OptionalInt floor = furthest(movers.get(i).elements(), building.isolated() ? 2 : 1, own);
            if (floor.isPresent()) {
                loops.add(new Loop(Loop.Kind.STOREY, name, floor.getAsInt(), storey(times, i, floor.getAsInt(), own)));
            }
        }
        return loops;
    }

    private Table table(double[] times, Meter meter) {
        return new Table(times, Track.columns(samples.get(meter)));
    }

    /** The storey, from a floor up, that has yielded furthest. */
    private static OptionalInt furthest(Elements elements, int lowest, List<double[]> displacements) {
        OptionalInt floor = OptionalInt.empty();
        double most = 1;
        for (Mount mount : elements.mounts()) {
            double ductility = mount.floor() < lowest || mount.viscous() ? 0 : displacements.stream()
                    .mapToDouble(q -> Math.abs(Vectors.dot(mount.rows()[0], q))).max().orElseThrow() / mount.range();
            floor = ductility > most ? OptionalInt.of(mount.floor()) : floor;
            most = Math.max(most, ductility);
        }
        return floor;
    }

    private Table storey(double[] times, int body, int floor, List<double[]> displacements) {
        ModalSystem system = movers.get(body).body().system();
        ElasticPart elastic = ElasticPart.of(system);
        double[][] drifts = system.gauges().drifts().get(floor - 1);
        double[][] shears = system.gauges().shears().get(floor - 1);
        double[][] columns = new double[system.building().planar() ? 2 : 4][times.length];
        double[] spare = new double[elastic.length()];
        for (int t = 0; t < times.length; t++) {
            elastic.of(displacements.get(t), loads.get(body).get(t), spare);
            for (int axis = 0; axis < drifts.length; axis++) {
                columns[2 * axis][t] = Vectors.dot(drifts[axis], displacements.get(t));
                columns[2 * axis + 1][t] = Vectors.dot(shears[axis], spare);
            }
        }
        return new Table(times, columns);
    }
}
