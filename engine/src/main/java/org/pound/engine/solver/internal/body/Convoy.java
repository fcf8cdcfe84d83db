package org.pound.engine.solver.internal.body;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Bodies on one ground whose modes are coupled, by their damping or by links, and so take the exact step together. */
public final class Convoy {
    private final Transition transition;
    private final List<Strut> struts;
    private final Row[] rows;
    private final CoupledFlight[] flights;
    private final double[][] loads;
    /** The place of each body's first mode among all. */
    private final int[] firsts;
    private final double[] inputs;
    private final double[] spare;
    private final double[] added;

    /** Takes the arrays in which each body's steady load is kept. */
    public Convoy(List<Body> bodies, List<double[]> loads, List<Strut> struts, Transition transition) {
        this.transition = transition;
        this.struts = struts;
        this.loads = loads.toArray(double[][]::new);
        rows = struts.stream().map(strut -> strut.row(bodies)).toArray(Row[]::new);
        flights = bodies.stream().map(Body::couple).toArray(CoupledFlight[]::new);
        firsts = IntStream.range(0, flights.length)
                .map(i -> bodies.subList(0, i).stream().mapToInt(Body::count).sum()).toArray();
        inputs = new double[transition.inputs()];
        spare = new double[inputs.length];
        added = new double[2 * transition.modes()];
    }

    /** Makes each body's trial path the exact step. */
    public void fly(int index) {
        int modes = transition.modes();
        for (int i = 0; i < flights.length; i++) {
            flights[i].takeOff(index, loads[i], inputs, firsts[i], modes);
        }
        transition.apply(inputs, spare, added);
        for (int i = 0; i < flights.length; i++) {
            flights[i].advance(added, firsts[i], modes);
        }
        for (int i = 0; i < rows.length; i++) {
            Strut strut = struts.get(i);
            State first = rows[i].firstBody().path().end(0);
            State second = rows[i].secondBody().path().end(0);
            rows[i].resist(strut.stiffness() * rows[i].ofModes(first.q(), second.q())
                    + strut.damping() * rows[i].ofModes(first.v(), second.v()), flights[strut.first()].linked(),
                    flights[strut.second()].linked());
        }
        for (CoupledFlight flight : flights) {
            flight.land();
        }
    }

    /** The modal displacements at which one of some linked bodies comes to rest under their loads. */
    public static double[] atRest(List<ModalSystem> systems, List<double[]> loads, List<Strut> struts, int body) {
        double[] stiffness = systems.stream().map(ModalSystem::stiffness).flatMapToDouble(Arrays::stream).toArray();
        double[] rest = loads.stream().flatMapToDouble(Arrays::stream).toArray();
        Arrays.setAll(rest, j -> rest[j] / stiffness[j]);
        // Each link in turn, by the formula of Sherman and Morrison.
        double[][] rows = struts.stream().map(strut -> Transition.row(systems, strut)).toArray(double[][]::new);
        double[][] yields = Arrays.stream(rows).map(row -> IntStream.range(0, row.length)
                .mapToDouble(j -> row[j] / stiffness[j]).toArray()).toArray(double[][]::new);
        for (int i = 0; i < rows.length; i++) {
            double k = struts.get(i).stiffness();
            double share = k / (1 + k * Vectors.dot(rows[i], yields[i]));
            Vectors.add(rest, -share * Vectors.dot(rows[i], rest), yields[i], rest.length);
            for (int later = i + 1; later < rows.length; later++) {
                Vectors.add(yields[later], -share * Vectors.dot(rows[i], yields[later]), yields[i], rest.length);
            }
        }
        int first = systems.subList(0, body).stream().mapToInt(ModalSystem::count).sum();
        return Arrays.copyOfRange(rest, first, first + systems.get(body).count());
    }
}
