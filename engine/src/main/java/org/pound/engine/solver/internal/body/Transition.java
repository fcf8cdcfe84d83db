package org.pound.engine.solver.internal.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What the coupling of modes, by damping and by links, adds to the exact step that they would take apart: the
 * difference of two matrix exponentials. Its inputs are the modal displacements and then the velocities of all the
 * bodies, the ground's acceleration and its rate along x and y, and any steady modal loads. A few links give it a low
 * rank, and it is then kept as two thin factors. It never changes.
 */
public final class Transition {
    /** Beyond so many modes the matrices take too long to make, and small steps are taken instead. */
    public static final int MOST_MODES = 240;
    static final int GROUND_INPUTS = 4;
    /** The share of a step's response that the factors may leave out. */
    private static final double LEFT_OUT = 1e-9;
    /** The series is summed for a step in which nothing turns by more than this, and then squared. */
    private static final double SHORT = 0.25;
    private static final int TERMS = 11;

    private final int modes;
    private final int inputs;
    /** With factors, each gives one weight from the inputs; without, the inputs are the weights. */
    private final double[][] readings;
    private final double[][] responses;
    private final boolean factored;

    public Transition(List<ModalSystem> systems, List<Strut> struts) {
        modes = systems.stream().mapToInt(ModalSystem::count).sum();
        boolean loaded = systems.stream().anyMatch(system -> !system.building().modes().linear());
        inputs = 2 * modes + GROUND_INPUTS + (loaded ? modes : 0);
        double step = systems.get(0).table().step();
        double[] frequencies = Arrays.stream(joined(systems, ModalSystem::stiffness)).map(Math::sqrt).toArray();
        double[][] rates = rates(systems, frequencies);
        double[][] apart = exponential(rates, step);
        couple(rates, systems, struts, frequencies);
        double[][] added = exponential(rates, step);
        double[] sizes = new double[inputs];
        for (int i = 0; i < inputs; i++) {
            Vectors.add(added[i], -1, apart[i], inputs);
            added[i] = Arrays.copyOf(added[i], 2 * modes);
            sizes[i] = i < 2 * modes ? 1 : Math.sqrt(Vectors.dot(apart[i], apart[i], 2 * modes));
        }
        Optional<double[][]> basis = basis(added, sizes);
        factored = basis.isPresent();
        responses = basis.orElse(added);
        readings = !factored ? new double[0][] : Arrays.stream(responses).map(unit -> Arrays.stream(added)
                .mapToDouble(response -> Vectors.dot(unit, response)).toArray()).toArray(double[][]::new);
        // So far displacements have been counted times their frequency, which makes all entries alike in size.
        for (int j = 0; j < modes; j++) {
            double frequency = frequencies[j];
            for (double[] response : responses) {
                response[j] /= frequency;
            }
            for (double[] reading : readings) {
                reading[j] *= frequency;
            }
            for (int k = 0; !factored && k < 2 * modes; k++) {
                responses[j][k] *= frequency;
            }
        }
    }

    private static double[] joined(List<ModalSystem> systems, Function<ModalSystem, double[]> part) {
        return systems.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
    }

    /** For each input, the rates that a unit of it causes while the modes are apart. */
    private double[][] rates(List<ModalSystem> systems, double[] frequencies) {
        double[][] rates = new double[inputs][inputs];
        double[] damping = joined(systems, ModalSystem::damping);
        double[][] along = {joined(systems, ModalSystem::alongX), joined(systems, ModalSystem::alongY)};
        int ground = 2 * modes;
        for (int j = 0; j < modes; j++) {
            rates[j][modes + j] = -frequencies[j];
            rates[modes + j][j] = frequencies[j];
            rates[modes + j][modes + j] = -damping[j];
            rates[ground][modes + j] = -along[0][j];
            rates[ground + 1][modes + j] = -along[1][j];
            if (inputs > ground + GROUND_INPUTS) {
                rates[ground + GROUND_INPUTS + j][modes + j] = 1;
            }
        }
        rates[ground + 2][ground] = 1;
        rates[ground + 3][ground + 1] = 1;
        return rates;
    }

    private void couple(double[][] rates, List<ModalSystem> systems, List<Strut> struts, double[] frequencies) {
        int first = modes;
        for (ModalSystem system : systems) {
            double[][] coupling = system.coupling();
            for (int i = 0; i < coupling.length; i++) {
                for (int j = 0; j < coupling.length; j++) {
                    rates[first + i][first + j] -= coupling[i][j];
                }
            }
            first += system.count();
        }
        for (Strut strut : struts) {
            double[] row = row(systems, strut);
            for (int i = 0; i < modes; i++) {
                for (int j = 0; j < modes; j++) {
                    rates[i][modes + j] -= strut.stiffness() * row[i] * row[j] / frequencies[i];
                    rates[modes + i][modes + j] -= strut.damping() * row[i] * row[j];
                }
            }
        }
    }

    /** A link's weights on the modes of all the bodies. */
    static double[] row(List<ModalSystem> systems, Strut strut) {
        return IntStream.range(0, systems.size()).mapToObj(i -> systems.get(i).project(strut.on(i),
                systems.get(i).count())).flatMapToDouble(Arrays::stream).toArray();
    }

    /** By scaling and squaring. Commons Math has no matrix exponential. */
    private double[][] exponential(double[][] rates, double step) {
        double fastest = Arrays.stream(rates, 0, 2 * modes).mapToDouble(row -> Arrays.stream(row).map(Math::abs).sum())
                .max().orElseThrow();
        int halvings = Math.max(0, Math.getExponent(fastest * step / SHORT) + 1);
        double[][] sum = new double[inputs][inputs];
        for (int n = TERMS + 1; n > 0; n--) {
            sum = product(rates, sum);
            double factor = Math.scalb(step, -halvings) / n;
            for (int i = 0; i < inputs; i++) {
                for (int j = 0; j < inputs; j++) {
                    sum[i][j] *= factor;
                }
                sum[i][i] += 1;
            }
        }
        for (int i = 0; i < halvings; i++) {
            sum = product(sum, sum);
        }
        return sum;
    }

    private static double[][] product(double[][] left, double[][] right) {
        double[][] product = new double[left.length][left.length];
        for (int i = 0; i < left.length; i++) {
            Vectors.combine(left[i], right, product[i]);
        }
        return product;
    }

    /** Unit vectors that span the responses, by Gram–Schmidt with pivoting; none if they would save no work. */
    private Optional<double[][]> basis(double[][] added, double[] sizes) {
        double[][] left = new double[inputs][2 * modes];
        for (int i = 0; i < inputs; i++) {
            Vectors.add(left[i], sizes[i] > 0 ? 1 / sizes[i] : 0, added[i], 2 * modes);
        }
        List<double[]> basis = new ArrayList<>();
        while (3 * basis.size() < 2 * modes) {
            double[] unit = Collections.max(Arrays.asList(left),
                    Comparator.comparingDouble(response -> Vectors.dot(response, response))).clone();
            if (Vectors.dot(unit, unit) < LEFT_OUT * LEFT_OUT) {
                return Optional.of(basis.toArray(double[][]::new));
            }
            basis.forEach(earlier -> Vectors.add(unit, -Vectors.dot(earlier, unit), earlier, unit.length));
            double length = Math.sqrt(Vectors.dot(unit, unit));
            Arrays.setAll(unit, j -> unit[j] / length);
            for (double[] response : left) {
                Vectors.add(response, -Vectors.dot(unit, response), unit, unit.length);
            }
            basis.add(unit);
        }
        return Optional.empty();
    }

    int modes() {
        return modes;
    }

    int inputs() {
        return inputs;
    }

    public long bytes() {
        return 8L * (responses.length + readings.length) * inputs;
    }

    /** Sets what is added to the displacements and then to the velocities. The spare array is as long as the inputs. */
    void apply(double[] given, double[] spare, double[] added) {
        for (int i = 0; i < readings.length; i++) {
            spare[i] = Vectors.dot(readings[i], given);
        }
        Vectors.combine(factored ? spare : given, responses.length, responses, added);
    }
}
