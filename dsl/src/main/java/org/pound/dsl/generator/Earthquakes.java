package org.pound.dsl.generator;

import static org.pound.dsl.units.Quantities.si;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.pound.dsl.model.EarthquakeBlock;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.model.MotionSource;
import org.pound.dsl.model.SecondComponent;
import org.pound.dsl.model.SuiteBlock;
import org.pound.dsl.model.Time;
import org.pound.dsl.model.TimeWindow;
import org.pound.dsl.model.Whole;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Places;
import org.pound.dsl.source.Source;
import org.pound.dsl.source.Spelling;
import org.pound.dsl.units.Dimension;
import org.pound.dsl.units.Quantities;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.Motions;
import org.pound.engine.motion.Processing;
import org.pound.engine.motion.record.AccelerationUnit;
import org.pound.engine.motion.record.ReadOptions;
import org.pound.engine.motion.record.RecordException;
import org.pound.engine.motion.record.Recording;
import org.pound.engine.motion.spectrum.MatchedMotion;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.Shaking;

/** Turns earthquake blocks into ground motions. */
final class Earthquakes {
    private Earthquakes() {
    }

    static GroundMotion motion(EarthquakeBlock block, Generator generator) {
        return motion(block, 0, generator);
    }

    /** The motion, with its seeds moved on by a shift. */
    static GroundMotion motion(EarthquakeBlock block, long shift, Generator generator) {
        GroundMotion motion = first(block, shift, generator);
        SecondComponent second = block.getSecond();
        if (second != null && block.getFile() == null) {
            // The second seed moves in larger strides, so that it never meets the first seed of another record.
            motion = motion.withSecond(seeded(block, second.getSeed().getValue() + (shift << 20), generator));
        } else if (second != null) {
            boolean sameFile = second.getFile() == null;
            motion = motion.withSecond(recorded(second, sameFile ? null : ModelPackage.Literals.SECOND_COMPONENT__FILE,
                    sameFile ? block.getFile() : second.getFile(), options(
                            sameFile && second.getAccelerationUnit() == null ? block.getAccelerationUnit()
                                    : second.getAccelerationUnit(),
                            sameFile && second.getStep() == null ? block.getStep() : second.getStep(),
                            second.getChannel()),
                    generator));
        }
        return processed(motion, block, generator);
    }

    private static GroundMotion first(EarthquakeBlock block, long shift, Generator generator) {
        if (block.isHarmonic()) {
            return GroundMotion.of(Motions.harmonic(si(block.getAmplitude()), si(block.getPeriod()),
                    si(block.getDuration())),
                    "harmonic, period " + Places.text(block.getPeriod()));
        }
        TimeWindow periods = block.getSwept();
        if (periods != null) {
            return GroundMotion.of(Motions.swept(si(block.getAmplitude()), si(periods.getFrom()), si(periods.getTo()),
                    si(block.getDuration())), "swept sine, period from " + Places.text(periods.getFrom()) + " to "
                            + Places.text(periods.getTo()));
        }
        return block.getFile() == null ? seeded(block, block.getSeed().getValue() + shift, generator)
                : recorded(block, ModelPackage.Literals.EARTHQUAKE_BLOCK__FILE, block.getFile(), options(block),
                generator);
    }

    private static GroundMotion seeded(EarthquakeBlock block, long seed, Generator generator) {
        if (block.isSynthetic()) {
            return GroundMotion.of(Motions.synthetic(seed, si(block.getPga()), si(block.getDuration())),
                    "synthetic, seed " + seed);
        }
        Spectra.Target target = Spectra.target(block.getMatched(), generator);
        MatchedMotion matched = RecordCache.matched(target, seed, si(block.getDuration()));
        return GroundMotion.of(matched.accelerogram(), "synthetic, seed " + seed + ", matched to "
                + block.getMatched().getSpectrum().getName() + " within " + Figures.of(100 * matched.fit().misfit(), 2)
                + " % " + target.periods());
    }

    /** Reads a record. A refusal is laid at a feature of an element, or at the element if the feature is null. */
    static GroundMotion recorded(EObject element, EStructuralFeature feature, String path, ReadOptions options,
            Generator generator) {
        try {
            Recording recording = RecordCache.read(Source.resolve(element, path), options);
            generator.noteRead(element, path, recording.sha256());
            String channel = recording.channels().size() > 1 ? ", channel " + recording.channel() : "";
            return motion(recording, path + channel);
        } catch (RecordException fault) {
            throw ModelException.inFile(element, feature, path, IssueCodes.BAD_RECORD, fault);
        }
    }

    private static GroundMotion motion(Recording recording, String name) {
        return new GroundMotion(Shaking.of(recording.accelerogram()), name, recording.warnings(),
                List.of(name + " (" + recording.format() + ", in " + recording.unit().symbol() + ")"
                        + (recording.title().isEmpty() ? "" : ": " + recording.title())));
    }

    /** The records of an archive or of PEER's search results, by name; none if the file is a single record. */
    static Map<String, GroundMotion> packed(SuiteBlock block, String path, Generator generator) {
        Map<String, GroundMotion> motions = new LinkedHashMap<>();
        try {
            RecordCache.set(Source.resolve(block, path), options(block)).ifPresent(set -> {
                String folder = path.substring(0, path.lastIndexOf('/') + 1);
                set.digests().forEach((file, digest) -> generator.noteRead(block, folder + file, digest));
                set.records().forEach((name, components) -> motions.put(path + " " + name, components.stream()
                        .map(each -> motion(each, path + " " + name + (components.size() > 1 ? " "
                                + each.channels().get(0).replaceFirst(".* ", "") : "")))
                        .reduce(GroundMotion::withSecond).orElseThrow()));
            });
        } catch (RecordException fault) {
            throw ModelException.inFile(block, ModelPackage.Literals.SUITE_BLOCK__PATTERNS, path, IssueCodes.BAD_RECORD,
                    fault);
        }
        return motions;
    }

    /** Applies the window, then the baseline correction, then the scaling, which all components share. */
    static GroundMotion processed(GroundMotion source, MotionSource block, Generator generator) {
        GroundMotion motion = source;
        TimeWindow window = block.getWindow();
        if (window != null) {
            motion = ModelException.blame(window, IssueCodes.OUT_OF_RANGE, () -> source.changed("from "
                    + Places.text(window.getFrom()) + " to " + Places.text(window.getTo()),
                    record -> Processing.window(record, si(window.getFrom()), si(window.getTo()))));
        }
        if (block.isBaseline()) {
            motion = motion.changed("baseline corrected", Processing::baselineCorrected);
        }
        if (block.getTarget() != null) {
            Spectra.Target target = Spectra.target(block.getTarget(), generator);
            List<Accelerogram> components = motion.components();
            return motion.scaled(ModelException.blame(block.getTarget(), IssueCodes.BAD_SPECTRUM,
                    () -> RecordCache.factor(components, target)),
                    " to " + block.getTarget().getSpectrum().getName() + " " + target.periods());
        }
        if (block.getPga() != null && !(block instanceof EarthquakeBlock earthquake && earthquake.isSynthetic())) {
            return motion.scaled(motion.factorForPeak(si(block.getPga())), "");
        }
        return block.getScale() == null ? motion : motion.scaled(block.getScale().getValue(), "");
    }

    static ReadOptions options(MotionSource block) {
        return options(block.getAccelerationUnit(), block.getStep(), block.getChannel());
    }

    private static ReadOptions options(String unit, Time step, Whole channel) {
        return new ReadOptions(Optional.ofNullable(unit).map(Earthquakes::unit), Quantities.optional(step),
                channel == null ? OptionalInt.empty() : OptionalInt.of(channel.getValue()));
    }

    private static AccelerationUnit unit(String written) {
        return AccelerationUnit.parse(written).orElseThrow(() -> new IllegalArgumentException("a record cannot be in "
                + written + "; use " + Spelling.choices(Dimension.ACCELERATION.units())));
    }
}
