package org.pound.engine.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.pound.engine.assessment.Excitation;
import org.pound.engine.contact.Joint;
import org.pound.engine.contact.Joints;
import org.pound.engine.contact.StatedGap;
import org.pound.engine.geometry.Face;
import org.pound.engine.internal.InOrder;
import org.pound.engine.internal.Recent;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.AnalysisException;
import org.pound.engine.solver.JointResult;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Shaking;
import org.pound.engine.solver.Solver;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;
import org.pound.engine.study.Study;

/**
 * The trials of one question. A trial is one sample of the site under one record, in one direction and sense, at each
 * of a ladder of intensities. Its result holds, for each rung and then each joint, the required gap and the response
 * for each limit. A storey that falls makes all of them infinite, from that rung on.
 */
public final class Risk {
    /** The ladder's rungs are so many times apart, and span these annual rates as far as the curve does. */
    private static final double RUNG = 1.3;
    private static final double COMMONEST = 0.1;
    private static final double RAREST = 1e-6;
    private static final int MOST_RUNGS = 24;
    /** Radians within which joints are shaken in one direction. */
    private static final double ALIKE = Math.toRadians(5);
    /** Metres. A joint is even if none of it is wider than its gap by more than the first and less than the second. */
    private static final double EVEN = 1e-3;
    private static final double APART = 1;
    /** The first periods for which the buildings are followed after a record. */
    private static final double RINGING = 3;
    private static final int SITES_KEPT = 8;

    private final RiskQuestion question;
    private final List<Joint> joints;
    private final List<Double> directions = new ArrayList<>();
    private final int[] directionOf;
    private final double[] intensities;
    private final boolean proportional;
    /** By joint, then by limit: whether it can be judged there. */
    private final boolean[][] judged;
    private final double[] rungs;
    private final int samples;
    /** By uncertainty, then by sample. */
    private final double[][] sampled;
    private final Recent<Integer, Site> sites = new Recent<>(SITES_KEPT);

    public Risk(RiskQuestion question) {
        this.question = question;
        Site site = question.base().site();
        joints = Joints.of(site);
        if (joints.isEmpty()) {
            throw new IllegalArgumentException("there is no joint to take the risk of; add a neighbour or a wall");
        }
        directionOf = joints.stream().mapToInt(this::direction).toArray();
        intensities = question.records().stream().mapToDouble(record -> {
            double own = question.hazard().measure().of(record.shaking().withScale(1));
            if (!(own > 0)) {
                throw new IllegalArgumentException("record " + record.name() + " is zero throughout, so it cannot be "
                        + "scaled");
            }
            return own;
        }).toArray();
        proportional = site.buildings().stream().allMatch(building -> building.modes().linear())
                && joints.stream().allMatch(Risk::even);
        judged = new boolean[joints.size()][question.limits().size()];
        for (int joint = 0; joint < judged.length; joint++) {
            for (int i = 0; i < judged[joint].length; i++) {
                judged[joint][i] = question.limits().get(i).doubt(question.base(), joints.get(joint)).isEmpty();
            }
        }
        rungs = rungs();
        samples = question.uncertainties().isEmpty() ? 1 : question.samples();
        Random random = new Random(question.seed());
        sampled = question.uncertainties().stream().map(one -> one.sample(samples, random)).toArray(double[][]::new);
        if (2.0 * samples * intensities.length * directions.size() * rungs.length > Study.MOST_RUNS) {
            throw new IllegalArgumentException("the risk takes over a million runs; take fewer samples or records");
        }
        site(0);
    }

    private int direction(Joint joint) {
        boolean planar = question.base().site().buildings().stream().allMatch(Building::planar);
        double angle = question.direction().orElse(planar ? 0 : joint.direction().angle());
        for (int i = 0; i < directions.size(); i++) {
            if (Math.abs(Math.IEEEremainder(angle - directions.get(i), Math.PI)) <= ALIKE) {
                return i;
            }
        }
        directions.add(angle);
        return directions.size() - 1;
    }

    /** Whether the gap that a linear site needs there grows in proportion to the shaking. */
    private static boolean even(Joint joint) {
        double gap = joint.gap();
        return joint.levels().stream().flatMap(level -> level.patches().stream())
                .flatMap(patch -> patch.faces().stream()).allMatch(face -> face.kind() == Face.Kind.TIP
                        ? face.distance() > gap + EVEN || joint.closest().kind() == Face.Kind.FLUSH
                        : face.distance() >= gap + APART || face.distance() <= gap + EVEN && !face.curved());
    }

    private double[] rungs() {
        HazardCurve hazard = question.hazard();
        if (!question.stripes().isEmpty()) {
            return question.stripes().stream().mapToDouble(Double::doubleValue).toArray();
        }
        double lowest = Math.min(hazard.last() / 10, hazard.intensityAt(COMMONEST));
        if (proportional && question.limits().isEmpty()) {
            return new double[] {Math.max(hazard.first(), lowest)};
        }
        double highest = Math.min(3 * hazard.last(), Math.max(10 * lowest, hazard.intensityAt(RAREST)));
        int count = (int) Math.min(MOST_RUNGS, Math.ceil(StrictMath.log(highest / lowest) / StrictMath.log(RUNG)) + 1);
        return IntStream.range(0, count).mapToDouble(rung -> highest * StrictMath.pow(RUNG, rung + 1 - count))
                .toArray();
    }

    public RiskQuestion question() {
        return question;
    }

    /** Those of the site as it is stated. */
    public List<Joint> joints() {
        return joints;
    }

    /** The intensities at which each trial is run. */
    public List<Double> intensities() {
        return Arrays.stream(rungs).boxed().toList();
    }

    /** Whether one run gives the required gap at every intensity. */
    public boolean proportional() {
        return proportional && question.stripes().isEmpty();
    }

    public int samples() {
        return samples;
    }

    public int trials() {
        return 2 * samples * intensities.length * directions.size();
    }

    /** The number of figures in a trial's result. */
    public int width() {
        return rungs.length * joints.size() * (1 + question.limits().size());
    }

    /** The place in a trial's result of the required gap (0) or the response for a limit (from 1). */
    int place(int rung, int joint, int response) {
        return (rung * joints.size() + joint) * (1 + question.limits().size()) + response;
    }

    int sample(int trial) {
        return trial / (2 * intensities.length * directions.size());
    }

    private int record(int trial) {
        return trial / (2 * directions.size()) % intensities.length;
    }

    /** The trials that shake a joint in its direction. */
    IntStream trialsOf(int joint) {
        return IntStream.range(0, trials()).filter(trial -> trial / 2 % directions.size() == directionOf[joint]);
    }

    /** The middle one of the records' own intensities. */
    double usualIntensity() {
        return StatUtils.percentile(intensities, 50);
    }

    /** The gap of each joint in each sample. */
    double[][] gaps() {
        boolean moved = question.uncertainties().stream().anyMatch(one -> one.kind() == Uncertainty.Kind.GAP);
        return IntStream.range(0, samples).mapToObj(sample -> {
            List<Joint> own = moved ? Joints.of(site(sample)) : joints;
            return joints.stream().mapToDouble(joint -> own.stream().filter(other -> other.first() == joint.first()
                    && other.second() == joint.second()).findFirst().orElse(joint).gap()).toArray();
        }).toArray(double[][]::new);
    }

    private Site site(int sample) {
        return sites.get(sample, () -> {
            Site site = question.base().site();
            List<StatedGap> gaps = new ArrayList<>(question.gaps());
            boolean moved = false;
            for (int i = 0; i < sampled.length; i++) {
                Uncertainty one = question.uncertainties().get(i);
                if (one.kind() == Uncertainty.Kind.GAP) {
                    StatedGap gap = new StatedGap(one.subject().get(0), one.subject().get(1), sampled[i][sample]);
                    gaps.removeIf(gap::sameJoint);
                    gaps.add(gap);
                    moved = true;
                } else {
                    site = one.apply(site, sampled[i][sample]);
                }
            }
            return moved ? Joints.withGaps(site, gaps) : site;
        });
    }

    /** Does the trials from one number up to another, and hands on their results in order, on the calling thread. */
    public void run(int from, int to, int threads, Consumer<double[]> receiver) {
        Solver solver = new Solver();
        InOrder.run(from, to, threads, trial -> run(solver, trial), receiver);
    }

    private double[] run(Solver solver, int trial) {
        Analysis base = question.base();
        Site site = site(sample(trial));
        Excitation record = question.records().get(record(trial));
        Shaking shaking = record.shaking().withDirection(directions.get(trial / 2 % directions.size()));
        double seconds = base.duration().orElse(Math.min(Analysis.LONGEST, shaking.duration() + RINGING
                * site.buildings().stream().mapToDouble(building -> building.modes().period(0)).max().orElseThrow()));
        Analysis analysis = new Analysis(site, Optional.of(shaking), base.contact(), OptionalDouble.of(seconds),
                base.integrator(), List.of(), base.jointContacts());
        double[] figures = new double[width()];
        Arrays.fill(figures, Double.POSITIVE_INFINITY);
        for (int rung = 0; rung < rungs.length; rung++) {
            double scale = (trial % 2 == 0 ? 1 : -1) * rungs[rung] / intensities[record(trial)];
            try {
                if (!run(solver, analysis.withShaking(shaking.withScale(scale)), rung, figures)) {
                    break;
                }
            } catch (AnalysisException failure) {
                throw new AnalysisException("under record " + record.name() + " times " + Figures.of(scale, 3) + ", "
                        + failure.getMessage());
            }
        }
        return figures;
    }

    /** Fills in one rung, and says whether every storey has stood. */
    private boolean run(Solver solver, Analysis analysis, int rung, double[] figures) {
        Progress progress = share -> !Thread.currentThread().isInterrupted();
        if (question.limits().isEmpty()) {
            Optional<List<JointResult>> found = solver.freeJoints(analysis, progress);
            found.ifPresent(results -> readGaps(analysis.site(), results, rung, figures));
            return found.isPresent();
        }
        RunResult result = solver.run(analysis, false, progress);
        if (result.instability().isEmpty()) {
            readGaps(analysis.site(), result.joints(), rung, figures);
            readLimits(analysis.site(), result, rung, figures);
        }
        return result.instability().isEmpty();
    }

    private void readGaps(Site site, List<JointResult> results, int rung, double[] figures) {
        Map<List<String>, Double> needed = results.stream()
                .collect(Collectors.toMap(joint -> List.of(joint.first(), joint.second()), JointResult::requiredGap));
        for (int joint = 0; joint < joints.size(); joint++) {
            figures[place(rung, joint, 0)] = needed.getOrDefault(
                    List.of(site.name(joints.get(joint).first()), site.name(joints.get(joint).second())), 0.0);
        }
    }

    private void readLimits(Site site, RunResult result, int rung, double[] figures) {
        for (int joint = 0; joint < joints.size(); joint++) {
            String first = site.name(joints.get(joint).first());
            String second = site.name(joints.get(joint).second());
            for (int i = 0; i < question.limits().size(); i++) {
                Limit limit = question.limits().get(i);
                figures[place(rung, joint, i + 1)] = judged[joint][i] ? limit.response(site, result, first, second) : 0;
            }
        }
    }
}
