package org.pound.engine.solver.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.contact.Contact;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.AnalysisException;
import org.pound.engine.solver.BuildingResult;
import org.pound.engine.solver.Energy;
import org.pound.engine.solver.FloorPeaks;
import org.pound.engine.solver.FloorResult;
import org.pound.engine.solver.GroundDrift;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.Integrator;
import org.pound.engine.solver.JointContact;
import org.pound.engine.solver.JointResult;
import org.pound.engine.solver.Thinning;
import org.pound.engine.solver.internal.watch.BuildingPeaks;
import org.pound.engine.structure.Building;

/** Says where a run has left the ground on which its numbers can be trusted. */
final class Warnings {
    static final String ROUNDED = "six or more buildings strike each other so often that their impacts are rounded to "
            + "even steps; the peak accelerations, and the forces of the lighter impacts, may be some per cent off, "
            + "and integrator alpha locates every impact instead";

    /** Energy errors that draw a warning, and that end the run. The α method loses energy by design. */
    private static final double DOUBTFUL_ENERGY = 0.005;
    private static final double BROKEN_ENERGY = 0.02;
    private static final double BROKEN_ENERGY_ALPHA = 0.1;
    /** Metres of indentation beyond which real slabs would have crushed. */
    private static final double DEEP = 0.05;
    /** The drift, as a share of the storey's height, beyond which gravity would matter. */
    private static final double LEANING = 0.05;
    /** The fewest steps of the α method in a first period. Its error in phase moves impacts, so it needs many. */
    private static final double STEPS_PER_PERIOD = 100;
    /** The share by which the α method's free sway may differ from the exact one. */
    private static final double OFF = 0.01;

    private final Analysis analysis;
    private final List<String> warnings = new ArrayList<>();

    Warnings(Analysis analysis) {
        this.analysis = analysis;
    }

    /**
     * The warnings about a run, or an {@link AnalysisException} if it did not keep its energy balance.
     *
     * @param exact under the α method, each building's free peaks by the default solver
     */
    List<String> about(List<BuildingResult> buildings, List<JointResult> joints, List<Impact> impacts, Energy energy,
            List<BuildingPeaks> exact) {
        checkEnergy(energy.error());
        Stream.concat(analysis.contact().stream(), analysis.jointContacts().stream().map(JointContact::contact))
                .flatMap(contact -> contact.warning().stream()).distinct().forEach(warnings::add);
        analysis.jointContacts().stream()
                .filter(own -> joints.stream().noneMatch(joint -> own.between(joint.first(), joint.second())))
                .forEach(own -> add("%s and %s cannot reach each other, so their own contact is not used", own.first(),
                        own.second()));
        for (int i = 0; i < buildings.size(); i++) {
            checkBuilding(analysis.site().buildings().get(i), buildings.get(i));
        }
        joints.stream().filter(joint -> joint.widerMove() > 0).forEach(joint -> add("the joint between %s and %s stays "
                + "narrowest at a step or a corner as it is widened; its required gap of %.1f mm is measured there, "
                + "and takes moving them %.1f mm apart", joint.first(), joint.second(), 1000 * joint.requiredGap(),
                1000 * joint.widerMove()));
        checkPlanar();
        checkStep(buildings, exact);
        GroundDrift.warning(analysis).ifPresent(warnings::add);
        joints.forEach(joint -> joint.knockOnGap().ifPresent(needed -> knockedOn(joint, needed)));
        if (impacts.stream().anyMatch(impact -> impact.peakForce().isEmpty())) {
            warnings.add("under the impulse law an impact takes no time, so the accelerations leave out the impacts "
                    + "and may be many times too low; use a force law for them");
        }
        Rattling.warning(joints, impacts).ifPresent(warnings::add);
        Rattling.undamped(joints, impacts, joint -> contactAt(joint).law()).ifPresent(warnings::add);
        if (!impacts.isEmpty()) {
            joints.stream().filter(joint -> contactAt(joint).stiffness().isEmpty())
                    .forEach(joint -> joint.stiffness().ifPresent(stiffness -> chosen(joint, stiffness)));
        }
        impacts.stream().filter(impact -> impact.peakIndentation() > DEEP
                && analysis.contactBetween(impact.first(), impact.second()).flatMap(Contact::buffer).isEmpty())
                .max(Comparator.comparingDouble(Impact::peakIndentation))
                .ifPresent(impact -> add("%s and %s indent each other by %.0f mm at %.2f s; unless a soft pad is "
                        + "meant, the contact stiffness is too low", impact.first(), impact.second(),
                        1000 * impact.peakIndentation(), impact.time()));
        return warnings;
    }

    private void checkEnergy(double error) {
        boolean alpha = analysis.integrator() instanceof Integrator.Alpha;
        String cure = alpha ? "shorten the step of the alpha method, or bring alpha nearer to 0"
                : "try a stiffer contact or another law";
        if (!(error <= (alpha ? BROKEN_ENERGY_ALPHA : BROKEN_ENERGY))) {
            throw new AnalysisException(String.format(Locale.ROOT,
                    "the energy balance is off by %.1f %%, so the results cannot be trusted; %s", 100 * error, cure));
        }
        if (error > DOUBTFUL_ENERGY) {
            add("the energy balance is off by %.1f %%; %s", 100 * error, cure);
        }
    }

    private void checkBuilding(Building building, BuildingResult result) {
        building.modes().warning().ifPresent(warnings::add);
        SoftenedDamping.warning(building, result).ifPresent(warnings::add);
        ToDoubleFunction<FloorResult> ratio = floor -> floor.peaks().drift() / building.floor(floor.floor()).height();
        result.floors().stream().skip(building.isolated() ? 1 : 0).max(Comparator.comparingDouble(ratio))
                .filter(floor -> ratio.applyAsDouble(floor) > LEANING)
                .ifPresent(floor -> add("storey %d of %s drifts by %.0f %% of its height; %s", floor.floor(),
                        building.name(), 100 * ratio.applyAsDouble(floor), building.pDelta()
                                ? "real members would have lost strength by then, which is not modelled"
                                : "gravity on the leaning storey (P-delta) is not modelled unless the building states "
                                        + "'p_delta'"));
        double twist = result.floors().stream().mapToDouble(floor -> floor.peaks().rotation()).max().orElseThrow();
        if (twist > Tolerances.TWIST / 2) {
            add("%s twists by %.1f deg, which is beyond the small rotations that contact is computed for",
                    building.name(), Math.toDegrees(twist));
        }
    }

    private void checkStep(List<BuildingResult> buildings, List<BuildingPeaks> exact) {
        if (!(analysis.integrator() instanceof Integrator.Alpha alpha)) {
            return;
        }
        double[] found = buildings.stream().mapToDouble(each -> sway(each.floors().stream().map(FloorResult::free)))
                .toArray();
        double[] right = exact.stream().mapToDouble(each -> sway(each.floors().stream())).toArray();
        IntToDoubleFunction error = i -> right[i] > 0 ? found[i] / right[i] - 1 : 0;
        int worst = IntStream.range(0, found.length).boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(error.applyAsDouble(i)))).orElseThrow();
        double off = error.applyAsDouble(worst);
        double period = buildings.stream().mapToDouble(building -> building.periods().get(0)).min().orElseThrow();
        if (alpha.step() > period / STEPS_PER_PERIOD || Math.abs(off) > OFF) {
            add("the alpha method's step is long for a period of %.3g s: swinging freely, %s sways %.1f mm where the "
                    + "default solver finds %.1f mm, which is %.1f %% too %s, and impacts can add to the error; "
                    + "shorten the step, or leave the integrator out", period, buildings.get(worst).name(),
                    1000 * found[worst], 1000 * right[worst], 100 * Math.abs(off), off < 0 ? "low" : "high");
        }
    }

    private static double sway(Stream<FloorPeaks> floors) {
        return floors.mapToDouble(peaks -> Math.max(peaks.u(), peaks.v())).max().orElseThrow();
    }

    private void knockedOn(JointResult joint, double needed) {
        add("%s and %s would clear each other if they swung freely, but impacts at other joints drive them together; "
                + "while those go on, this joint needs %.1f mm", joint.first(), joint.second(),
                Math.ceil(1e4 * needed) / 10);
    }

    private void checkPlanar() {
        boolean across = analysis.shaking()
                .filter(shaking -> shaking.second().isPresent() || Math.abs(Math.sin(shaking.direction())) > 1e-6)
                .isPresent();
        List<String> planar = analysis.site().buildings().stream().filter(Building::planar).map(Building::name)
                .toList();
        if (across && !planar.isEmpty()) {
            add("the shaking along y has no effect on %s, which %s planar", String.join(", ", planar),
                    planar.size() == 1 ? "is" : "are");
        }
    }

    private void chosen(JointResult joint, double stiffness) {
        add("no contact stiffness was given, so %s and %s meet with %.3g %s, at which an impact lasts about 20 ms; the "
                + "forces depend strongly on it", joint.first(), joint.second(), stiffness / 1e9,
                contactAt(joint).law().hertzian() ? "GN/m^1.5" : "GN/m");
    }

    private Contact contactAt(JointResult joint) {
        return analysis.contactBetween(joint.first(), joint.second()).orElseThrow();
    }

    static String clinging(JointResult joint) {
        return "the dashpot between " + joint.first() + " and " + joint.second() + " is above critical, so under law "
                + "kelvin_voigt it holds the slabs together as they part; lower it, or use modified_kelvin_voigt";
    }

    static String thinned(Thinning thinning) {
        OptionalDouble until = thinning.smallStepsUntil();
        return "the histories are thinned to save memory: they keep a sample every "
                + Figures.of(thinning.interval(), 3) + " s"
                + (until.isPresent() ? ", all the small steps of contact and yielding only up to "
                        + Figures.of(until.getAsDouble(), 3) + " s" : "")
                + ", the peak of each impact and each floor's largest response; the peaks and impacts in the tables "
                + "come from every step";
    }

    private void add(String format, Object... values) {
        warnings.add(String.format(Locale.ROOT, format, values));
    }
}
