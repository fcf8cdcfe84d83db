package org.pound.engine.assessment.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.pound.engine.assessment.GapQuestion;
import org.pound.engine.assessment.SeismicAction;
import org.pound.engine.assessment.Statistic;
import org.pound.engine.assessment.internal.code.Conditions;
import org.pound.engine.assessment.internal.sway.Directions;
import org.pound.engine.assessment.internal.sway.Gauge;
import org.pound.engine.assessment.internal.sway.RecordSway;
import org.pound.engine.assessment.internal.sway.SpectrumSway;
import org.pound.engine.assessment.internal.sway.Sway;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.GroundDrift;
import org.pound.engine.solver.Instability;
import org.pound.engine.solver.Progress;
import org.pound.engine.structure.Building;

/**
 * The free sway wherever the rules will ask for it. It is first told what to watch, then taken once for each motion,
 * and then read. A building's histories are dropped as soon as its last joint has been read.
 */
final class Survey {
    private final GapQuestion question;
    private final List<Neighbour> neighbours;
    private final Variants variants = new Variants();
    private final Map<Neighbour, Map<Building, Set<Gauge>>> gauges = new HashMap<>();
    /** By the later of a joint's two neighbours that are buildings. */
    private final Map<Neighbour, List<Place>> places = new HashMap<>();
    private final Map<Neighbour, Integer> lastNeeded = new HashMap<>();
    private List<Readings> motions = List.of();

    Survey(GapQuestion question, List<Neighbour> neighbours) {
        this.question = question;
        this.neighbours = neighbours;
    }

    void watch(Neighbour neighbour, Gauge gauge, Conditions conditions) {
        if (neighbour.swings()) {
            variants.of(neighbour.building(), conditions).forEach(variant -> gauges
                    .computeIfAbsent(neighbour, key -> new LinkedHashMap<>())
                    .computeIfAbsent(variant, key -> new HashSet<>()).add(gauge));
        }
    }

    void watch(Place place) {
        Neighbour later = place.second().isWall() ? place.first() : place.second();
        places.computeIfAbsent(later, key -> new ArrayList<>()).add(place);
        lastNeeded.merge(place.first(), neighbours.indexOf(later), Math::max);
    }

    void take(Directions directions, Progress progress) {
        if (question.action() instanceof SeismicAction.Design design) {
            motions = List.of(read(new SpectrumSway(design.spectrum(), Math.abs(design.scale()), directions,
                    design.twoComponents()), () -> proceed(progress, 0.5)));
        } else if (question.action() instanceof SeismicAction.Records action) {
            List<Building> swinging = neighbours.stream().filter(Neighbour::swings).map(Neighbour::building).toList();
            AtomicInteger done = new AtomicInteger();
            DoubleSupplier share = () -> (double) done.get() / action.records().size();
            motions = action.records().parallelStream().map(record -> {
                Analysis analysis = new Analysis(question.site(), Optional.of(record.shaking()), Optional.empty(),
                        action.duration(), action.integrator(), action.initialStates());
                Readings readings = read(new RecordSway(analysis, swinging, directions,
                        part -> progress.proceed(share.getAsDouble())), () -> proceed(progress, share.getAsDouble()));
                GroundDrift.warning(analysis).ifPresent(readings.warnings::add);
                done.incrementAndGet();
                return readings;
            }).toList();
        } else {
            motions = List.of(new Readings());
        }
    }

    private static void proceed(Progress progress, double share) {
        if (!progress.proceed(share)) {
            throw new CancellationException("the check was cancelled");
        }
    }

    private Readings read(Sway sway, Runnable pause) {
        Readings readings = new Readings();
        for (int index = 0; index < question.site().buildings().size(); index++) {
            Neighbour neighbour = neighbours.get(index);
            gauges.getOrDefault(neighbour, Map.of()).forEach((variant, own) -> {
                pause.run();
                readings.readBuilding(sway, variant, own);
                if (variant != neighbour.building()) {
                    sway.forget(variant);
                }
            });
            if (neighbour.swings()) {
                readings.readDrifts(sway, neighbour.building());
            }
            places.getOrDefault(neighbour, List.of()).forEach(place -> readings.readPlace(sway, place));
            for (int earlier = 0; earlier <= index; earlier++) {
                if (lastNeeded.getOrDefault(neighbours.get(earlier), earlier) == index) {
                    sway.forget(neighbours.get(earlier).building());
                }
            }
        }
        readings.warnings.addAll(sway.warnings());
        readings.instabilities.addAll(sway.instabilities());
        return readings;
    }

    /** One for each motion, and one empty one if nothing shakes the site. */
    List<Readings> motions() {
        return motions;
    }

    /** A building's peak at a gauge: some figure over the motions, for the worst of the building's variants. */
    double peak(Neighbour neighbour, Gauge gauge, Conditions conditions, Over over) {
        return variants.of(neighbour.building(), conditions).stream().mapToDouble(variant -> over.of(
                readings -> readings.peaks.get(variant).get(gauge)[conditions.components().ordinal()])).max()
                .orElseThrow();
    }

    double groundShift(Place place, Conditions conditions, Over over) {
        return over.of(readings -> readings.groundShifts.containsKey(place)
                ? readings.groundShifts.get(place)[conditions.components().ordinal()] : 0);
    }

    /** How many times its yield deformation the first motion asks of a building's weakest spring. */
    double ductility(Neighbour neighbour, Conditions conditions) {
        return variants.of(neighbour.building(), conditions).stream().map(motions.get(0).ductilities::get)
                .filter(Objects::nonNull).mapToDouble(most -> most[conditions.components().ordinal()]).max().orElse(0);
    }

    /** The most by which any motion lengthens the period of a storey that yields. */
    double lengthening(Neighbour neighbour) {
        return Math.sqrt(motions.stream().mapToDouble(motion -> motion.softenings.getOrDefault(neighbour.building(),
                1.0)).max().orElseThrow());
    }

    /** A storey that became unstable under any motion, in a building or in one that is linked to it. */
    Optional<Instability> instability(Neighbour neighbour) {
        return motions.stream().flatMap(motion -> motion.instabilities.stream()).filter(fall -> neighbour.treatment()
                .filter(treatment -> treatment.movesWith(fall.building())).isPresent()).findFirst();
    }

    /** Turns a figure of each motion into one. */
    interface Over {
        double of(ToDoubleFunction<Readings> figure);

        static Over only(Readings motion) {
            return figure -> figure.applyAsDouble(motion);
        }
    }

    Over over(Statistic statistic) {
        return motions.size() == 1 ? Over.only(motions.get(0))
                : figure -> statistic.of(motions.stream().mapToDouble(figure));
    }

    /** The statistic that a rule takes. A code that has too few records for a mean takes at least the largest. */
    Over over(Conditions conditions) {
        Over stated = over(question.statistic());
        boolean tooFew = conditions.records().filter(rule -> motions.size() < rule.leastForMean()).isPresent();
        return !tooFew ? stated : figure -> Math.max(stated.of(figure), over(Statistic.MAXIMUM).of(figure));
    }
}
