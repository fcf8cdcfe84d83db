package org.pound.dsl.generator;

import static org.pound.dsl.units.Quantities.si;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pound.dsl.model.EarthquakeBlock;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.source.ModelFile;
import org.pound.dsl.source.Places;
import org.pound.dsl.source.Spelling;
import org.pound.dsl.units.Dimension;
import org.pound.dsl.units.Quantities;
import org.pound.dsl.validation.IssueCodes;
import org.pound.engine.motion.Motions;
import org.pound.engine.motion.record.AccelerationUnit;
import org.pound.engine.motion.record.ReadOptions;
import org.pound.engine.motion.record.RecordException;
import org.pound.engine.motion.record.Recording;
import org.pound.engine.solver.Shaking;

/** Turns earthquake blocks into ground motions. */
final class Earthquakes {
    private Earthquakes() {
    }

    static GroundMotion motion(EarthquakeBlock block, Generator generator) {
        if (block.isHarmonic()) {
            return new GroundMotion(Shaking.of(Motions.harmonic(si(block.getAmplitude()), si(block.getPeriod()),
                    si(block.getDuration()))), "harmonic, period " + Places.text(block.getPeriod()), List.of());
        }
        if (block.isSynthetic()) {
            int seed = block.getSeed().getValue();
            return new GroundMotion(Shaking.of(Motions.synthetic(seed, si(block.getPga()), si(block.getDuration()))),
                    "synthetic, seed " + seed, List.of());
        }
        try {
            Recording recording = RecordCache.read(ModelFile.resolve(block, block.getFile()), options(block));
            generator.noteRead(block, block.getFile(), recording.sha256());
            return new GroundMotion(Shaking.of(recording.accelerogram()), block.getFile(), recording.warnings());
        } catch (RecordException fault) {
            throw ModelException.inFile(block, ModelPackage.Literals.EARTHQUAKE_BLOCK__FILE, IssueCodes.BAD_RECORD,
                    fault);
        }
    }

    private static ReadOptions options(EarthquakeBlock block) {
        return new ReadOptions(Optional.ofNullable(block.getAccelerationUnit()).map(Earthquakes::unit),
                Quantities.optional(block.getStep()),
                block.getChannel() == null ? OptionalInt.empty() : OptionalInt.of(block.getChannel().getValue()));
    }

    private static AccelerationUnit unit(String written) {
        return AccelerationUnit.parse(written).orElseThrow(() -> new IllegalArgumentException("a record cannot be in "
                + written + "; use " + Spelling.choices(Dimension.ACCELERATION.units())));
    }
}
