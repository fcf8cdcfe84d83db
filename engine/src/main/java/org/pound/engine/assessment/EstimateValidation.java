package org.pound.engine.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.spectrum.MatchedMotion;
import org.pound.engine.motion.spectrum.ResponseSpectrum;
import org.pound.engine.motion.spectrum.Spectrum;
import org.pound.engine.motion.spectrum.TabulatedSpectrum;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Shaking;
import org.pound.engine.solver.Solver;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Damping;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.Wall;

/**
 * Tran and Kasai's validation (their section 5.2), repeated against Pound's time histories. Their six motions are not
 * public, so six are matched to a spectrum with their pseudo-velocity of 1.4 m/s at 2 % damping, and each one's α is
 * fitted to its own spectra. They do not give the spectrum's corners; 0.16 s and 0.64 s are our choice.
 *
 * @param alphas by motion
 */
public record EstimateValidation(List<Double> alphas, List<Comparison> comparisons) {
    /** The restitutions of the paper. */
    public static final List<Double> RESTITUTIONS = List.of(0.9, 0.6, 0.2);
    /** The gaps run from one to so many tenths of the free displacement. */
    public static final int GAPS = 10;
    /** The number of motions in the paper. */
    public static final int MOTIONS = 6;
    private static final double DAMPING = 0.02;
    private static final double[] STIFF_RATIOS = {16, 25, 36, 64, 100, 100, 100, 100};
    private static final double SOFT_RATIO = 4;
    private static final double PERIOD_STEP = 0.4;
    private static final double MASS = 1e5;
    private static final double SECONDS = 40;
    private static final double PLATEAU = 1.4 * 2 * Math.PI / 0.64;
    private static final Spectrum DESIGN = new TabulatedSpectrum(new double[] {0, 0.16, 0.64, 10},
            new double[] {0.3 * PLATEAU, PLATEAU, PLATEAU, PLATEAU * 0.064}, DAMPING);

    /** One system: a building, its walls and their contact. */
    public record Setup(double period, double gapRatio, boolean stiff, double restitution, boolean bothSides) {
    }

    /** An estimate beside one time history. Displacements are over u_np, and forces over k·u_np. */
    public record Comparison(Setup setup, WalledSite.Peaks estimated, WalledSite.Peaks computed) {
    }

    /** Every setup of the paper. */
    public static List<Setup> setups() {
        List<Setup> setups = new ArrayList<>();
        for (int system = 1; system <= STIFF_RATIOS.length; system++) {
            for (int gap = 1; gap <= GAPS; gap++) {
                for (int kind = 0; kind < 4; kind++) {
                    for (double restitution : RESTITUTIONS) {
                        setups.add(new Setup(PERIOD_STEP * system, (double) gap / GAPS, kind % 2 == 0, restitution,
                                kind >= 2));
                    }
                }
            }
        }
        return setups;
    }

    /** The setups of three of the eight periods. Under one motion they are a sixteenth of the work. */
    public static List<Setup> someSetups() {
        return setups().stream().filter(setup -> Math.round(setup.period() / PERIOD_STEP) % 3 == 2).toList();
    }

    /** The comparisons of some setups. */
    public List<Comparison> where(Predicate<Setup> chosen) {
        return comparisons.stream().filter(each -> chosen.test(each.setup())).toList();
    }

    /** Runs the setups under so many motions, each in both senses. */
    public static EstimateValidation run(Solver solver, List<Setup> setups, int motionCount, Progress progress) {
        List<Accelerogram> motions = IntStream.rangeClosed(1, motionCount).parallel()
                .mapToObj(seed -> MatchedMotion.of(DESIGN, DAMPING, 0.1, 4, seed, SECONDS).accelerogram()).toList();
        List<Double> alphas = motions.stream().map(EstimateValidation::alpha).toList();
        AtomicInteger done = new AtomicInteger();
        return new EstimateValidation(alphas, setups.parallelStream().map(setup -> {
            double share = (double) done.getAndIncrement() / setups.size();
            return compare(solver, setup, motions, alphas, ignored -> progress.proceed(share));
        }).toList().stream().flatMap(List::stream).toList());
    }

    /** The α of eq. 22b that gives the motion's mean fall in response from 2 % to 10 % damping. */
    private static double alpha(Accelerogram motion) {
        Spectrum own = new ResponseSpectrum(motion);
        double higher = 0.1;
        double fall = Arrays.stream(Spectrum.periods(0.2, 3.2, 40))
                .map(period -> own.velocity(period, higher) / own.velocity(period, DAMPING)).average().orElseThrow();
        return (1 - fall * fall) / (fall * fall * higher - DAMPING);
    }

    private static List<Comparison> compare(Solver solver, Setup setup, List<Accelerogram> motions, List<Double> alphas,
            Progress progress) {
        double free = DESIGN.displacement(setup.period(), DAMPING);
        double gap = setup.gapRatio() * free;
        WalledOscillator alone = new WalledOscillator(MASS, setup.period(), DAMPING, Optional.empty(),
                Optional.empty());
        double kappa = setup.stiff() ? STIFF_RATIOS[(int) Math.round(setup.period() / PERIOD_STEP) - 1] : SOFT_RATIO;
        WalledOscillator.Stop stop = alone.stop(gap, kappa, Law.KELVIN_VOIGT.damping(setup.restitution()));
        // The paper's restitution counts the building's own spring and dashpot, and a contact's does not.
        double own = stop.dashpot() / (2 * Math.sqrt(stop.stiffness() * MASS));
        Optional<Contact> contact = Optional.of(Contact.of(Law.KELVIN_VOIGT, stop.stiffness(),
                StrictMath.exp(-Math.PI * own / Math.sqrt(1 - own * own))));
        Site site = site(setup, gap);
        WalledSite walled = WalledSite.of(site, wall -> contact);
        List<Comparison> comparisons = new ArrayList<>();
        for (int i = 0; i < motions.size(); i++) {
            WalledOscillator.Cycle cycle = walled.oscillator().under(DESIGN, alphas.get(i)).cycle();
            WalledSite.Peaks estimated = new WalledSite.Peaks(cycle.right().displacement(), cycle.left().displacement(),
                    cycle.right().force(), cycle.left().force());
            for (int sense : new int[] {1, -1}) {
                RunResult run = solver.run(Analysis.of(site, Shaking.of(motions.get(i)).withScale(sense), contact),
                        true,
                        progress);
                comparisons.add(new Comparison(setup, normalised(estimated, free, alone.stiffness()),
                        normalised(walled.peaks(run, 0), free, alone.stiffness())));
            }
        }
        return comparisons;
    }

    private static WalledSite.Peaks normalised(WalledSite.Peaks peaks, double free, double stiffness) {
        return new WalledSite.Peaks(peaks.right() / free, peaks.left() / free, peaks.rightForce() / (stiffness * free),
                peaks.leftForce() / (stiffness * free));
    }

    private static Site site(Setup setup, double gap) {
        Building building = Building.named("A", List.of(new Floor(4, MASS, strip(0, 10), List.of())),
                new Damping.Modal(DAMPING)).planar(true).period(setup.period()).build();
        Wall right = new Wall("Right", strip(10 + gap, 20), OptionalDouble.empty());
        Wall left = new Wall("Left", strip(-10, -gap), OptionalDouble.empty());
        return new Site(List.of(building), setup.bothSides() ? List.of(right, left) : List.of(right));
    }

    private static Outline strip(double from, double to) {
        return Outline.of(Ring.rectangle(new Point(from, 0), new Point(to, 10)));
    }
}
