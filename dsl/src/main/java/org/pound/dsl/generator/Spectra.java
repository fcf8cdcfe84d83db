package org.pound.dsl.generator;

import static org.pound.dsl.units.Quantities.si;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pound.dsl.model.Acceleration;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.model.SpectrumBlock;
import org.pound.dsl.model.SpectrumTarget;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.units.Dimension;
import org.pound.dsl.units.Quantities;
import org.pound.engine.motion.record.SpectrumTable;
import org.pound.engine.motion.spectrum.AsceSpectrum;
import org.pound.engine.motion.spectrum.EurocodeSpectrum;
import org.pound.engine.motion.spectrum.Spectrum;
import org.pound.engine.motion.spectrum.TabulatedSpectrum;
import org.pound.engine.motion.spectrum.TbdySpectrum;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.motion.text.TextException;

/** Turns spectrum blocks into spectra. */
public final class Spectra {
    private Spectra() {
    }

    /** A spectrum over a range of periods, at the damping at which motions are fitted to it. */
    public record Target(Spectrum spectrum, double damping, double from, double to) {
        String periods() {
            return from == to ? "at " + Figures.of(from) + " s" : "from " + Figures.of(from) + " to " + Figures.of(to)
                    + " s";
        }
    }

    public static Target target(SpectrumTarget target, Generator generator) {
        return new Target(generator.spectrum(target.getSpectrum()), damping(target.getSpectrum()), si(target.getFrom()),
                si(target.getTo(), si(target.getFrom())));
    }

    public static double damping(SpectrumBlock block) {
        return si(block.getDamping(), Spectrum.USUAL_DAMPING);
    }

    /**
     * The factor that a case's scale or pga puts on a spectrum that stands in for its earthquake. There is none for a
     * pga if the spectrum does not reach a period of zero.
     */
    public static OptionalDouble factor(Spectrum spectrum, Optional<CaseBlock> base) {
        Optional<Acceleration> pga = base.map(CaseBlock::getPga);
        if (pga.isEmpty()) {
            return OptionalDouble.of(Math.abs(Quantities.value(base.map(CaseBlock::getScale).orElse(null), 1)));
        }
        return spectrum.shortestPeriod() > 0 ? OptionalDouble.empty()
                : OptionalDouble.of(si(pga.get()) / spectrum.acceleration(0, Spectrum.USUAL_DAMPING));
    }

    static Spectrum spectrum(SpectrumBlock block, Generator generator) {
        if (block.isEurocode()) {
            EurocodeSpectrum usual = EurocodeSpectrum.recommended(block.getType().getValue(), block.getGround(),
                    si(block.getAg()) * Quantities.value(block.getImportance(), 1));
            return new EurocodeSpectrum(usual.groundAcceleration(), Quantities.value(block.getSoil(),
                    usual.soilFactor()),
                    si(block.getTb(), usual.tb()), si(block.getTc(), usual.tc()), si(block.getTd(), usual.td()));
        }
        if (block.isAsce()) {
            return new AsceSpectrum(si(block.getSds()), si(block.getSd1()), si(block.getTl()));
        }
        if (block.isTbdy()) {
            return block.getSds() != null ? new TbdySpectrum(si(block.getSds()), si(block.getSd1()))
                    : TbdySpectrum.mapped(si(block.getSs()), si(block.getS1()), block.getGround());
        }
        if (block.getFile() != null) {
            return read(block, generator);
        }
        return new TabulatedSpectrum(block.getPoints().stream().mapToDouble(point -> si(point.getPeriod())).toArray(),
                block.getPoints().stream().mapToDouble(point -> point.getVelocity() == null
                ? si(point.getAcceleration())
                        : si(point.getVelocity()) * 2 * Math.PI / si(point.getPeriod())).toArray(), damping(block));
    }

    private static Spectrum read(SpectrumBlock block, Generator generator) {
        try {
            return SpectrumTable.read(generator.bytes(block, block.getFile()), block.getAccelerationUnit() == null
                    ? OptionalDouble.empty() : OptionalDouble.of(Dimension.ACCELERATION.size(
                    block.getAccelerationUnit())), damping(block));
        } catch (TextException fault) {
            throw ModelException.inFile(block, ModelPackage.Literals.SPECTRUM_BLOCK__FILE, IssueCodes.BAD_SPECTRUM,
                    fault);
        }
    }
}
