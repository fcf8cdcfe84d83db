package org.pound.results.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.BuildingResult;
import org.pound.engine.solver.Energy;
import org.pound.engine.solver.FloorPeaks;
import org.pound.engine.solver.FloorResult;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.JointResult;
import org.pound.engine.solver.LevelGap;
import org.pound.engine.solver.PointResult;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Thinning;
import org.pound.engine.solver.Yielding;
import org.pound.results.files.Json;

/** A case's figures as they stand in JSON, in SI. */
record RunJson(String name, String earthquake, Optional<ContactJson> contact,
        @Json.OmittedIfEmpty Optional<List<ContactJson.AtJoint>> joint_contacts, double duration_s,
        List<BuildingKeys> buildings, List<JointKeys> joints, List<ImpactKeys> impacts,
        @Json.Inline PartsJson parts, EnergyKeys energy,
        double energy_error, @Json.Derived boolean accelerations_omit_impacts,
        @Json.Derived Optional<ThinningKeys> histories_thinned, List<String> warnings) {
    static RunJson of(CaseResult run) {
        RunResult result = run.result();
        return new RunJson(run.name(), run.earthquake(), run.contact().map(ContactJson::of),
                Optional.of(run.jointContacts().stream().map(ContactJson.AtJoint::of).toList())
                        .filter(own -> !own.isEmpty()), result.duration(),
                result.buildings().stream().map(BuildingKeys::of).toList(),
                result.joints().stream().map(joint -> JointKeys.of(joint, result.instability().isPresent())).toList(),
                result.impacts().stream().map(ImpactKeys::of).toList(), PartsJson.of(result),
                EnergyKeys.of(result.energy()),
                result.energy().error(), run.accelerationsOmitImpacts(), run.thinning().map(ThinningKeys::of),
                result.warnings());
    }

    /** The case without its histories, its impacts' traces, its ground motions and its shapes. */
    CaseResult read() {
        RunResult result = new RunResult(duration_s, buildings.stream().map(BuildingKeys::read).toList(),
                joints.stream().map(JointKeys::read).toList(), impacts.stream().map(ImpactKeys::read).toList(),
                energy.read(energy_error), warnings, Optional.empty(), parts.devices(), parts.columns(),
                parts.ending());
        return new CaseResult(name, earthquake, contact.map(ContactJson::read),
                joint_contacts.orElse(List.of()).stream().map(ContactJson.AtJoint::read).toList(), result, List.of(),
                List.of());
    }

    record EnergyKeys(double input_J, double kinetic_J, double strain_J, double damping_J, double hysteretic_J,
            double contact_J) {
        static EnergyKeys of(Energy energy) {
            return new EnergyKeys(energy.input(), energy.kinetic(), energy.strain(), energy.damping(),
                    energy.hysteretic(), energy.contact());
        }

        Energy read(double error) {
            return new Energy(input_J, kinetic_J, strain_J, damping_J, hysteretic_J, contact_J, error);
        }
    }

    record ThinningKeys(int stride, double interval_s, OptionalDouble small_steps_until_s) {
        static ThinningKeys of(Thinning thinning) {
            return new ThinningKeys(thinning.stride(), thinning.interval(), thinning.smallStepsUntil());
        }

        Thinning read() {
            return new Thinning(stride, interval_s, small_steps_until_s);
        }
    }

    record BuildingKeys(String name, List<Double> periods_s, List<FloorKeys> floors,
            @Json.Derived Optional<Integer> most_amplified_storey, List<PointKeys> points) {
        static BuildingKeys of(BuildingResult building) {
            return new BuildingKeys(building.name(), building.periods(),
                    building.floors().stream().map(FloorKeys::of).toList(),
                    AmplifiedStorey.of(building).map(storey -> storey.floor().floor()),
                    building.points().stream().map(PointKeys::of).toList());
        }

        BuildingResult read() {
            return new BuildingResult(name, periods_s, floors.stream().map(FloorKeys::read).toList(),
                    points.stream().map(PointKeys::read).toList());
        }
    }

    record PointKeys(String name, int floor, Point at_m, @Json.Inline SwayKeys peaks, SwayKeys free) {
        static PointKeys of(PointResult point) {
            return new PointKeys(point.name(), point.floor(), point.at(), new SwayKeys(point.peakU(), point.peakV()),
                    new SwayKeys(point.freeU(), point.freeV()));
        }

        PointResult read() {
            return new PointResult(name, floor, at_m, peaks.peak_u_m, peaks.peak_v_m, free.peak_u_m, free.peak_v_m);
        }
    }

    record SwayKeys(double peak_u_m, double peak_v_m) {
    }

    record FloorKeys(int floor, double elevation_m, @Json.Inline PeakKeys peaks, PeakKeys free,
            @Json.Derived Map<String, Double> ratio_to_free, Optional<YieldingKeys> yielding) {
        static FloorKeys of(FloorResult floor) {
            Map<String, Double> ratios = new LinkedHashMap<>();
            for (Response response : Response.values()) {
                ratios.put(response.name().toLowerCase(Locale.ROOT),
                        Double.valueOf(Figures.of(response.ratio(List.of(floor)))));
            }
            return new FloorKeys(floor.floor(), floor.elevation(), PeakKeys.of(floor.peaks()),
                    PeakKeys.of(floor.free()), ratios, floor.yielding().map(YieldingKeys::of));
        }

        FloorResult read() {
            return new FloorResult(floor, elevation_m, peaks.read(), free.read(), yielding.map(YieldingKeys::read));
        }
    }

    record PeakKeys(double peak_u_m, double peak_v_m, double peak_rotation_rad, double peak_drift_m,
            double peak_shear_N, double peak_acceleration_m_s2, OptionalDouble peak_velocity_m_s) {
        static PeakKeys of(FloorPeaks peaks) {
            return new PeakKeys(peaks.u(), peaks.v(), peaks.rotation(), peaks.drift(), peaks.shear(),
                    peaks.acceleration(), peaks.velocity());
        }

        FloorPeaks read() {
            return new FloorPeaks(peak_u_m, peak_v_m, peak_rotation_rad, peak_drift_m, peak_shear_N,
                    peak_acceleration_m_s2, peak_velocity_m_s);
        }
    }

    record YieldingKeys(double ductility, double residual_drift_m, double hysteretic_energy_J) {
        static YieldingKeys of(Yielding storey) {
            return new YieldingKeys(storey.ductility(), storey.residualDrift(), storey.hystereticEnergy());
        }

        Yielding read() {
            return new Yielding(ductility, residual_drift_m, hysteretic_energy_J);
        }
    }

    /** A run that ended unstable needs no gap that could be stated: it has only its closure until then. */
    record JointKeys(List<String> between, double gap_m, double required_gap_m,
            @Json.OmittedIfEmpty Optional<Double> closure_so_far_m, OptionalDouble knock_on_gap_m,
            OptionalDouble contact_stiffness, List<LevelKeys> levels) {
        static JointKeys of(JointResult joint, boolean unstable) {
            return new JointKeys(List.of(joint.first(), joint.second()), joint.gap(),
                    unstable ? Double.NaN : joint.requiredGap(),
                    Optional.of(joint.requiredGap()).filter(any -> unstable),
                    unstable ? OptionalDouble.empty() : joint.knockOnGap(), joint.stiffness(),
                    joint.levels().stream().map(level -> LevelKeys.of(level, unstable)).toList());
        }

        JointResult read() {
            return new JointResult(between.get(0), between.get(1), gap_m, closure_so_far_m.orElse(required_gap_m),
                    contact_stiffness, levels.stream().map(LevelKeys::read).toList(), knock_on_gap_m);
        }
    }

    record LevelKeys(double elevation_m, double gap_m, double required_gap_m,
            @Json.OmittedIfEmpty Optional<Double> closure_so_far_m, Point at_m, Point normal,
            double first_peak_m, double second_peak_m) {
        static LevelKeys of(LevelGap level, boolean unstable) {
            return new LevelKeys(level.elevation(), level.gap(), unstable ? Double.NaN : level.requiredGap(),
                    Optional.of(level.requiredGap()).filter(any -> unstable), level.at(), level.normal(),
                    level.firstPeak(), level.secondPeak());
        }

        LevelGap read() {
            return new LevelGap(elevation_m, gap_m, closure_so_far_m.orElse(required_gap_m), at_m, normal,
                    first_peak_m, second_peak_m);
        }
    }

    record ImpactKeys(double time_s, List<String> between, double elevation_m, double impulse_Ns,
            OptionalDouble peak_force_N, double duration_s, Point at_m, Point normal, double approach_speed_m_s,
            double peak_indentation_m, double energy_lost_J, Optional<String> struck_between_floors) {
        static ImpactKeys of(Impact impact) {
            return new ImpactKeys(impact.time(), List.of(impact.first(), impact.second()), impact.elevation(),
                    impact.impulse(), impact.peakForce(), impact.duration(), impact.at(), impact.normal(),
                    impact.approachSpeed(), impact.peakIndentation(), impact.energyLost(),
                    impact.struckBetweenFloors());
        }

        Impact read() {
            return new Impact(time_s, duration_s, between.get(0), between.get(1), elevation_m, at_m, normal,
                    approach_speed_m_s, impulse_Ns, peak_force_N, peak_indentation_m, energy_lost_J,
                    struck_between_floors, Optional.empty());
        }
    }
}
