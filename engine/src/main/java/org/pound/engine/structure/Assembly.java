package org.pound.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Point;

/**
 * The linear equations of a building that is more than its storeys on a fixed base: one with isolators, a foundation,
 * dampers or P-delta. The storeys and their damping act on the motion relative to what carries them.
 */
final class Assembly {
    private final Building building;
    private final double[][] stiffness;
    private final List<Term> dashpots = new ArrayList<>();
    private final List<Term> springs = new ArrayList<>();
    private final List<Bilinear> bilinears = new ArrayList<>();
    private final List<List<Bilinear>> bearings = new ArrayList<>();
    private final Optional<Modes> fixedBase;
    private final Optional<Gravity> gravity;
    private Optional<Foundation.Springs> soil = Optional.empty();

    /** Takes the circular frequency at which the soil's springs are found. */
    private Assembly(Building building, double frequency) {
        this.building = building;
        stiffness = new double[building.freedoms()][building.freedoms()];
        fixedBase = building.superstructure().map(this::addStoreys);
        addIsolators();
        building.foundation().ifPresent(foundation -> addFoundation(foundation, frequency));
        addDampers();
        gravity = building.pDelta() ? Optional.of(new Gravity(building, springs, bilinears)) : Optional.empty();
        gravity.ifPresent(weight -> weight.weaken(stiffness));
    }

    /** A soil's springs are those at the first frequency that the building has on its static ones. */
    static Modes modes(Building building) {
        if (!building.pDelta() && !building.isolated() && building.foundation().isEmpty() && building.floors().stream()
                .flatMap(floor -> floor.members().stream()).noneMatch(Member.Damper.class::isInstance)) {
            return new Modes(building, new Stiffness(building));
        }
        Modes modes = new Modes(building, new Assembly(building, 0));
        return building.foundation().filter(foundation -> foundation.support() instanceof Soil).isEmpty() ? modes
                : new Modes(building, new Assembly(building, modes.frequency(0)));
    }

    private Modes addStoreys(Building storeys) {
        Stiffness own = new Stiffness(storeys);
        Modes modes = new Modes(storeys, own);
        double scale = modes.speedUp() * modes.speedUp();
        int below = storeys.floorsBelow();
        double[][] relative = new double[storeys.freedoms()][];
        for (int i = 0; i < relative.length; i++) {
            int floor = i / building.freedomsPerFloor() + 1 + below;
            int kind = i % building.freedomsPerFloor();
            relative[i] = building.relative(floor, below, building.centre(floor),
                    List.of(Point.X, Point.Y, Point.ORIGIN).get(kind), kind == 2 ? 1 : 0);
        }
        for (int i = 0; i < relative.length; i++) {
            Matrices.addOuter(stiffness, scale, relative[i], spread(own.matrix()[i], relative));
            double[] momentum = modes.shape(i);
            Arrays.setAll(momentum, freedom -> momentum[freedom] * modes.mass(freedom));
            dashpots.add(new Term(0, 2 * modes.dampingRatio(i) * modes.frequency(i), spread(momentum, relative)));
        }
        modes.bilinears().forEach(spring -> bilinears.add(spring.raised(below, spread(spring.drift(), relative))));
        own.springs().forEach(term -> springs.add(new Term(term.floor() + below, scale * term.factor(),
                spread(term.weights(), relative))));
        return modes;
    }

    /** Turns weights on the relative motions into weights on the degrees of freedom. */
    private double[] spread(double[] weights, double[][] relative) {
        double[] whole = new double[stiffness.length];
        for (int i = 0; i < weights.length; i++) {
            Matrices.add(whole, weights[i], relative[i]);
        }
        return whole;
    }

    private void addIsolators() {
        List<Member.Isolator> isolators = building.isolators();
        if (isolators.isEmpty()) {
            return;
        }
        Mechanisms.check(building, 1, List.copyOf(isolators));
        double weight = building.weightOnIsolator();
        for (Member.Isolator isolator : isolators) {
            double initial = isolator.bearing().stiffness(weight);
            List<Bilinear> axes = new ArrayList<>();
            for (Point axis : building.planar() ? List.of(Point.X) : List.of(Point.X, Point.Y)) {
                double[] drift = building.driftAt(isolator.at(), 1, axis);
                Matrices.addOuter(stiffness, initial, drift, drift);
                isolator.bearing().yielding(weight)
                        .ifPresent(limit -> axes.add(new Bilinear(1, axis, initial, limit, drift)));
            }
            if (!axes.isEmpty()) {
                bearings.add(List.copyOf(axes));
            }
        }
    }

    private void addFoundation(Foundation foundation, double frequency) {
        Foundation.Springs under = foundation.support().under(foundation.sizeUnder(building), frequency);
        soil = Optional.of(under);
        Point axis = foundation.axisUnder(building);
        Point centre = building.floor(1).outline().centroid();
        hold(under.sway(), building.floorAt(centre, 0, axis));
        hold(under.rocking(), building.slope(axis));
        requireUpright(under.rocking());
        if (!building.planar()) {
            hold(under.swayAcross(), building.floorAt(centre, 0, axis.left()));
            hold(under.rockingAcross(), building.slope(axis.left()));
            hold(under.twist().orElseThrow(), building.rotationAt(building.elevation(0)));
            requireUpright(under.rockingAcross());
        }
    }

    private void hold(Impedance impedance, double[] weights) {
        Matrices.addOuter(stiffness, impedance.stiffness(), weights, weights);
        dashpots.add(new Term(0, impedance.damping(), weights));
    }

    /** A building that leans by θ is pushed over by Σ m g z θ, whether or not the analysis counts that. */
    private void requireUpright(Impedance rocking) {
        double overturning = IntStream.rangeClosed(1, building.floors().size()).mapToDouble(floor -> Gravity.G
                * building.floor(floor).mass() * (building.elevation(floor) - building.elevation(0))).sum();
        if (rocking.stiffness() <= overturning) {
            throw new StructureException(String.format(Locale.ROOT, "the foundation of %s cannot stand: it resists "
                    + "rocking with %.4g MN*m/rad, and the building's weight tips it with %.4g MN*m/rad; make it "
                    + "larger or stiffer, or check the units", building.name(), rocking.stiffness() / 1e6,
                    overturning / 1e6), StructureException.FOUNDATION);
        }
    }

    private void addDampers() {
        for (int floor = 1; floor <= building.floors().size(); floor++) {
            for (Member.Damper damper : building.dampers(floor)) {
                if (damper.brace().isEmpty()) {
                    dashpots.add(new Term(floor, damper.coefficient(),
                            building.driftAt(damper.at(), floor, Point.direction(damper.angle()))));
                }
            }
        }
    }

    double[][] stiffness() {
        return stiffness;
    }

    List<Term> dashpots() {
        return dashpots;
    }

    List<Bilinear> bilinears() {
        return List.copyOf(bilinears);
    }

    List<List<Bilinear>> bearings() {
        return List.copyOf(bearings);
    }

    Optional<Modes> fixedBase() {
        return fixedBase;
    }

    Optional<Gravity> gravity() {
        return gravity;
    }

    Optional<Foundation.Springs> soil() {
        return soil;
    }
}
