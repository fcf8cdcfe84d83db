package org.pound.engine.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pound.engine.contact.Joint;
import org.pound.engine.contact.Joints;
import org.pound.engine.geometry.Face;
import org.pound.engine.geometry.Patch;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Modes;
import org.pound.engine.structure.Site;

/**
 * An independent check and the benchmark's baseline: central differences on the slabs themselves with one fixed step,
 * sparse matrices, linear gap springs and bilinear storeys. It shares the buildings' modes and faces with the solver,
 * and nothing else.
 */
public final class PlainIntegrator {
    private final int[] offsets;
    private final double[] masses;
    private final double[] alongX;
    private final Sparse[] stiffness;
    private final Sparse[] damping;
    private final List<Gap> gaps = new ArrayList<>();
    private final List<Spring> springs = new ArrayList<>();

    private record Sparse(int[] indices, double[] values) {
        static Sparse of(double[] dense, int offset) {
            double least = 1e-9 * Arrays.stream(dense).map(Math::abs).max().orElse(0);
            int[] kept = IntStream.range(0, dense.length).filter(i -> Math.abs(dense[i]) > least).toArray();
            return new Sparse(Arrays.stream(kept).map(i -> i + offset).toArray(),
                    Arrays.stream(kept).mapToDouble(i -> dense[i]).toArray());
        }

        double dot(double[] vector) {
            double sum = 0;
            for (int i = 0; i < indices.length; i++) {
                sum += values[i] * vector[indices[i]];
            }
            return sum;
        }

        void add(double[] vector, double factor) {
            for (int i = 0; i < indices.length; i++) {
                vector[indices[i]] += factor * values[i];
            }
        }
    }

    private record Gap(int patch, Sparse first, Sparse second, double width, double stiffness) {
    }

    private record Spring(Sparse drift, double lost, double limit) {
    }

    /** The peaks of each degree of freedom, of its absolute acceleration, and of any interface's force. */
    public record Peaks(double[] displacements, double[] accelerations, double force) {
    }

    public PlainIntegrator(Site site, double contactStiffness) {
        offsets = new int[site.buildings().size() + 1];
        Arrays.setAll(offsets, i -> i == 0 ? 0 : offsets[i - 1] + site.buildings().get(i - 1).freedoms());
        int size = offsets[offsets.length - 1];
        masses = new double[size];
        alongX = new double[size];
        stiffness = new Sparse[size];
        damping = new Sparse[size];
        for (int i = 0; i < site.buildings().size(); i++) {
            add(site.buildings().get(i), offsets[i]);
        }
        int patches = 0;
        for (Joint joint : Joints.of(site)) {
            for (Joint.Level level : joint.levels()) {
                for (Patch patch : level.patches()) {
                    for (Face face : patch.faces()) {
                        gaps.add(new Gap(patches, side(site, joint.first(), face, level),
                                side(site, joint.second(), face, level), face.gap(),
                                contactStiffness / patch.faces().size()));
                    }
                    patches++;
                }
            }
        }
    }

    private Sparse side(Site site, int index, Face face, Joint.Level level) {
        return site.building(index).map(building -> Sparse.of(building.displacementAt(face.place(), level.elevation(),
                face.normal()), offsets[index])).orElse(Sparse.of(new double[0], 0));
    }

    private void add(Building building, int offset) {
        Modes modes = building.modes();
        double[][] shapes = IntStream.range(0, modes.count()).mapToObj(modes::shape).toArray(double[][]::new);
        for (int i = 0; i < modes.count(); i++) {
            double[] elastic = new double[modes.count()];
            double[] viscous = new double[modes.count()];
            for (int mode = 0; mode < modes.count(); mode++) {
                for (int j = 0; j < modes.count(); j++) {
                    double share = modes.mass(i) * shapes[mode][i] * modes.mass(j) * shapes[mode][j];
                    elastic[j] += share * modes.frequency(mode) * modes.frequency(mode);
                    viscous[j] += share * 2 * modes.dampingRatio(mode) * modes.frequency(mode);
                }
            }
            masses[offset + i] = modes.mass(i);
            alongX[offset + i] = i % building.freedomsPerFloor() == 0 ? 1 : 0;
            stiffness[offset + i] = Sparse.of(elastic, offset);
            damping[offset + i] = Sparse.of(viscous, offset);
        }
        modes.bilinears().forEach(spring -> springs.add(new Spring(Sparse.of(spring.drift(), offset),
                spring.lostStiffness(), spring.yieldDrift())));
    }

    /** The index of a building's first degree of freedom in {@link Peaks}. */
    public int offset(int building) {
        return offsets[building];
    }

    /** Shakes the site along x. */
    public Peaks run(Accelerogram record, double step) {
        int size = masses.length;
        double[] x = new double[size];
        double[] halfVelocity = new double[size];
        double[] velocity = new double[size];
        double[] load = new double[size];
        double[] plastic = new double[springs.size()];
        double[] displacements = new double[size];
        double[] accelerations = new double[size];
        double force = 0;
        for (int n = 0; n * step < record.duration(); n++) {
            for (int i = 0; i < size; i++) {
                load[i] = -stiffness[i].dot(x) - damping[i].dot(velocity);
            }
            yieldSprings(x, plastic, load);
            force = Math.max(force, touch(x, load));
            double ground = record.at(n * step);
            for (int i = 0; i < size; i++) {
                double absolute = load[i] / masses[i];
                double gain = (absolute - alongX[i] * ground) * (n == 0 ? step / 2 : step);
                halfVelocity[i] += gain;
                velocity[i] = halfVelocity[i] + gain / 2;
                x[i] += step * halfVelocity[i];
                displacements[i] = Math.max(displacements[i], Math.abs(x[i]));
                accelerations[i] = Math.max(accelerations[i], Math.abs(absolute));
            }
        }
        return new Peaks(displacements, accelerations, force);
    }

    private void yieldSprings(double[] x, double[] plastic, double[] load) {
        for (int i = 0; i < plastic.length; i++) {
            Spring spring = springs.get(i);
            double drift = spring.drift.dot(x);
            plastic[i] = Math.max(drift - spring.limit, Math.min(drift + spring.limit, plastic[i]));
            spring.drift.add(load, spring.lost * plastic[i]);
        }
    }

    private double touch(double[] x, double[] load) {
        double largest = 0;
        double sum = 0;
        int patch = -1;
        for (Gap gap : gaps) {
            double force = gap.stiffness * (gap.first.dot(x) - gap.second.dot(x) - gap.width);
            if (force > 0) {
                gap.first.add(load, -force);
                gap.second.add(load, force);
                sum = gap.patch == patch ? sum + force : force;
                patch = gap.patch;
                largest = Math.max(largest, sum);
            }
        }
        return largest;
    }
}
