package org.pound.engine.solver.internal.watch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.FloorPeaks;
import org.pound.engine.solver.Yielding;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Course;
import org.pound.engine.solver.internal.body.FloorGauges;
import org.pound.engine.solver.internal.body.ModalSystem;
import org.pound.engine.solver.internal.body.Path;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.solver.internal.body.Vectors;
import org.pound.engine.solver.internal.force.Device;
import org.pound.engine.solver.internal.force.Elements;
import org.pound.engine.solver.internal.force.Mount;
import org.pound.engine.solver.internal.step.Mover;
import org.pound.engine.solver.internal.step.Observer;
import org.pound.engine.solver.internal.step.Party;
import org.pound.engine.solver.internal.step.Simulation;
import org.pound.engine.structure.Building;

/** Keeps the peaks of one building's floors, named points and elements. */
public final class FloorWatch implements Observer {
    private final Mover mover;
    private final Party party;
    private final Body body;
    private final Elements elements;
    private final FloorGauges gauges;
    private final List<double[][]> bearings;
    /** All that follows from the displacements: with no elements, the shears too. */
    private final PeakWatch displacements;
    private final PeakWatch shears;
    private final PeakWatch velocities;
    private final PeakWatch accelerations;
    /** The elastic part of the modal displacements at a segment's start, middle and end. */
    private final double[] elasticStart;
    private final double[] elasticMiddle;
    private final double[] elasticEnd;
    private final ElasticPart elastic;
    private final Optional<Backbones> backbones;
    private final Meter[] dampers;
    private final Calm calm;
    private final Hindsight hindsight;
    /** Whether the weights have to be brought up to date before the next single step. */
    private boolean stale = true;

    /** Takes the number of a mover in a simulation. */
    public FloorWatch(Simulation simulation, int index, Detail detail) {
        mover = simulation.movers().get(index);
        party = simulation.party(index);
        body = mover.body();
        elements = mover.elements();
        gauges = body.system().gauges();
        int count = body.count();
        elastic = ElasticPart.of(body.system());
        dampers = Device.dampers(body, elements).stream().map(Meter::new).toArray(Meter[]::new);
        bearings = bearings(body.system());
        backbones = elements.present() ? Backbones.of(body.system(), elements.mounts()) : Optional.empty();
        List<List<double[][]>> moves = new ArrayList<>();
        int freedoms = body.system().building().freedomsPerFloor();
        for (int axis = 0; axis < freedoms; axis++) {
            moves.addAll(families(downward(gauges.freedoms(), axis, freedoms), detail));
        }
        List<List<double[][]>> storeys = families(gauges.shears(), bearings.isEmpty() ? detail : Detail.FULL);
        moves.addAll(elements.present() ? List.of() : storeys);
        Sweep sweep = new Sweep();
        List<double[][]> own = new ArrayList<>(gauges.drifts());
        own.addAll(gauges.points());
        own.addAll(bearings);
        elements.mounts().forEach(mount -> own.add(mount.rows()));
        displacements = new PeakWatch(own, moves, count, sweep);
        shears = elements.present() && backbones.isEmpty() ? new PeakWatch(List.of(), storeys, elastic.length(), sweep)
                : displacements;
        List<List<double[][]>> centres = families(downward(gauges.centres(), 0, 1), detail);
        velocities = new PeakWatch(List.of(), centres, count, sweep);
        accelerations = new PeakWatch(List.of(), centres, count, sweep);
        elasticStart = new double[elastic.length()];
        elasticMiddle = new double[elastic.length()];
        elasticEnd = new double[elastic.length()];
        calm = new Calm(mover, elastic, displacements, shears, velocities, accelerations);
        hindsight = new Hindsight(body);
    }

    /** From the roof down, one of the so many gauges that each floor has. */
    private List<double[][]> downward(List<double[][]> all, int which, int each) {
        List<double[][]> some = new ArrayList<>();
        for (int floor = gauges.centres().size() - 1; floor >= 0; floor--) {
            some.add(all.get(floor * each + which));
        }
        return some;
    }

    /** The gauges of one kind as one family, or each as its own. */
    private static List<List<double[][]>> families(List<double[][]> kind, Detail detail) {
        return detail == Detail.BRIEF ? List.of(kind) : kind.stream().map(Collections::singletonList).toList();
    }

    /** The displacement of each isolator. */
    private static List<double[][]> bearings(ModalSystem system) {
        Building building = system.building();
        return building.isolators().stream().map(isolator -> Stream.of(Point.X, Point.Y)
                .map(axis -> system.project(building.driftAt(isolator.at(), 1, axis), system.count()))
                .toArray(double[][]::new)).toList();
    }

    @Override
    public void beforeCommit() {
        for (Meter damper : dampers) {
            damper.beforeCommit();
        }
        if (stale) {
            stale = false;
            displacements.refresh();
            shears.refresh();
            velocities.refresh();
            accelerations.refresh();
        }
        Path path = body.path();
        if (path.flown()) {
            putByFlight(path.now(), path.end(0));
            return;
        }
        for (int segment = 0; segment < path.segments(); segment++) {
            State start = path.start(segment);
            State middle = body.middle(segment);
            State end = path.end(segment);
            displacements.observe(start.q(), middle.q(), end.q());
            velocities.observe(start.v(), middle.v(), end.v());
            accelerations.observe(start.absolute(), middle.absolute(), end.absolute());
            if (shears != displacements) {
                shears.observe(elastic(start, elasticStart), elastic(middle, elasticMiddle), elastic(end, elasticEnd));
            }
        }
    }

    @Override
    public void beforeGlide(int steps) {
        for (Meter damper : dampers) {
            damper.beforeGlide(steps);
        }
        hindsight.keep();
    }

    @Override
    public void afterCommit() {
        if (hindsight.full()) {
            hindsight.review(this::sweep);
            stale = true;
        }
    }

    private void sweep(Course course) {
        GlideSamples moves = new GlideSamples(course, course.displacements(), State::q);
        velocities.observe(new GlideSamples(course, course.velocities(), State::v));
        accelerations.observe(new GlideSamples(course, course.accelerations(), State::absolute));
        displacements.observe(moves);
        if (shears != displacements) {
            shears.observe(moves, elastic.rest(course.glide().load()));
        }
    }

    private void putByFlight(State start, State end) {
        int stirred = calm.stirred();
        if (stirred == 0) {
            return;
        }
        State middle = body.middle(0);
        if ((stirred & Calm.DISPLACEMENTS) != 0) {
            displacements.putBy(start.q(), middle.q(), end.q());
        }
        if ((stirred & Calm.VELOCITIES) != 0) {
            velocities.putBy(start.v(), middle.v(), end.v());
        }
        if ((stirred & Calm.ACCELERATIONS) != 0) {
            accelerations.putBy(start.absolute(), middle.absolute(), end.absolute());
        }
        if ((stirred & Calm.SHEARS) != 0) {
            shears.putBy(elastic(start, elasticStart), elastic(middle, elasticMiddle), elastic(end, elasticEnd));
        }
    }

    private double[] elastic(State state, double[] target) {
        return elastic.of(state.q(), body.path().flown() ? elements.load() : state.load(), target);
    }

    /** The peaks so far. */
    public BuildingPeaks peaks() {
        List.of(displacements, shears, velocities, accelerations).forEach(PeakWatch::workThrough);
        hindsight.review(this::sweep);
        Building building = body.system().building();
        List<FloorPeaks> floors = new ArrayList<>();
        List<Optional<Yielding>> yielding = new ArrayList<>();
        double[] atRest = elements.present() ? party.atRest(mover) : new double[0];
        for (int floor = 0; floor < building.floors().size(); floor++) {
            int u = floor * building.freedomsPerFloor();
            floors.add(new FloorPeaks(freedom(u), building.planar() ? 0 : freedom(u + 1),
                    building.planar() ? 0 : freedom(u + 2), displacements.peak(gauges.drifts().get(floor)),
                    shear(floor), accelerations.peak(gauges.centres().get(floor)),
                    OptionalDouble.of(velocities.peak(gauges.centres().get(floor)))));
            yielding.add(yielding(floor + 1, atRest));
        }
        return new BuildingPeaks(floors, yielding, IntStream.range(0, building.points().size())
                .mapToObj(point -> new Point(displacements.peak(gauges.points().get(2 * point)),
                        displacements.peak(gauges.points().get(2 * point + 1)))).toList(),
                bearings.stream().mapToDouble(displacements::peak).max(),
                Stream.of(dampers).map(Meter::reading).toList());
    }

    /** Takes the storey's place, from zero. */
    private double shear(int storey) {
        return backbones.isPresent()
                ? backbones.get().shear(storey + 1, displacements.peak(gauges.drifts().get(storey)))
                : shears.peak(gauges.shears().get(storey));
    }

    private double freedom(int index) {
        return displacements.peak(gauges.freedoms().get(index));
    }

    private Optional<Yielding> yielding(int floor, double[] atRest) {
        double ductility = -1;
        double energy = 0;
        for (Mount mount : elements.mounts()) {
            if (mount.floor() == floor && !mount.viscous()) {
                ductility = Math.max(ductility, displacements.peak(mount.rows()) / mount.range());
                energy += mount.lost();
            }
        }
        if (ductility < 0) {
            return Optional.empty();
        }
        double square = Arrays.stream(gauges.drifts().get(floor - 1)).mapToDouble(row -> Vectors.dot(row, atRest))
                .map(drift -> drift * drift).sum();
        return Optional.of(new Yielding(ductility, Math.sqrt(square), energy));
    }
}
