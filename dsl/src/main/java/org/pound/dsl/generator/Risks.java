package org.pound.dsl.generator;

import static org.pound.dsl.units.Quantities.si;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.HazardBlock;
import org.pound.dsl.model.HazardPoint;
import org.pound.dsl.model.LimitLine;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.model.RiskBlock;
import org.pound.dsl.model.UncertainLine;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.units.Dimension;
import org.pound.dsl.units.Quantities;
import org.pound.engine.assessment.Excitation;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;
import org.pound.engine.risk.HazardCurve;
import org.pound.engine.risk.HazardFile;
import org.pound.engine.risk.Intensity;
import org.pound.engine.risk.Limit;
import org.pound.engine.risk.Risk;
import org.pound.engine.risk.RiskQuestion;
import org.pound.engine.risk.Uncertainty;
import org.pound.engine.solver.Analysis;

/** Turns hazard blocks into curves, and risk blocks into risks. */
final class Risks {
    private static final int USUAL_SAMPLES = 20;

    private Risks() {
    }

    static HazardCurve hazard(HazardBlock block, Generator generator) {
        Optional<Intensity> measure = block.isPeak() ? Optional.of(Intensity.PEAK) : Optional.of(Stream.concat(
                Stream.ofNullable(block.getPeriod()), block.getPeriods().stream()).map(Quantities::si).toList())
                .filter(periods -> !periods.isEmpty()).map(Intensity::new);
        if (block.getFile() == null) {
            List<HazardPoint> points = block.getPoints().stream()
                    .sorted(Comparator.comparingDouble(point -> si(point.getIntensity()))).toList();
            return new HazardCurve(measure.orElseThrow(), points.stream().map(point -> si(point.getIntensity()))
                    .toList(), points.stream().map(point -> 1 / point.getYears().getValue()).toList());
        }
        try {
            return HazardFile.read(Lines.of(generator.bytes(block, block.getFile())), new HazardFile.Stated(
                    block.getFile(), block.getRow() == null ? OptionalInt.empty()
                            : OptionalInt.of(block.getRow().getValue()), values(block),
                    Stream.ofNullable(block.getYears()).mapToDouble(years -> years.getValue()).findFirst(), measure,
                    Stream.ofNullable(block.getAccelerationUnit()).mapToDouble(Dimension.ACCELERATION::size)
                            .findFirst()));
        } catch (TextException fault) {
            throw ModelException.inFile(block, ModelPackage.Literals.HAZARD_BLOCK__FILE, IssueCodes.BAD_HAZARD, fault);
        }
    }

    private static Optional<HazardFile.Values> values(HazardBlock block) {
        return block.isRates() ? Optional.of(HazardFile.Values.RATES)
                : block.isReturnPeriods() ? Optional.of(HazardFile.Values.RETURN_PERIODS)
                : Optional.of(HazardFile.Values.PROBABILITIES).filter(any -> block.getYears() != null);
    }

    /** The risk of the site as a case has it, or else as it is drawn. */
    static Risk risk(RiskBlock block, Optional<CaseBlock> base, Generator generator) {
        List<Excitation> records = generator.excitations(block.getRecords(), base);
        Analysis analysis = base.map(generator::analysis)
                .orElseGet(() -> Analysis.of(generator.site(), records.get(0).shaking(), Optional.empty()));
        return new Risk(new RiskQuestion(analysis, base.map(Cases::gaps).orElse(List.of()),
                Quantities.optional(base.map(CaseBlock::getDirection).orElse(null)), records,
                generator.hazard(block.getHazard()), block.getYears().getValue(),
                Quantities.optional(block.getTarget()), block.getLimits().stream().map(Risks::limit).toList(),
                block.getStripes().stream().map(Quantities::si).toList(),
                block.getUncertainties().stream().map(Risks::uncertainty).toList(),
                block.getSamples() == null ? USUAL_SAMPLES : block.getSamples().getValue(),
                block.getSeed() == null ? 1 : block.getSeed().getValue()));
    }

    private static Limit limit(LimitLine line) {
        return ModelException.blame(line, IssueCodes.OUT_OF_RANGE, () -> line.isColumns()
                ? new Limit(Limit.Kind.COLUMNS, 1)
                : line.getForce() != null ? new Limit(Limit.Kind.FORCE, si(line.getForce()))
                        : new Limit(Limit.Kind.DRIFT, si(line.getDrift())));
    }

    private static Uncertainty uncertainty(UncertainLine line) {
        return ModelException.blame(line, IssueCodes.OUT_OF_RANGE, () -> new Uncertainty(
                Uncertainty.Kind.valueOf(line.getKind().toUpperCase(Locale.ROOT)),
                line.getBuilding() != null ? List.of(line.getBuilding().getName())
                        : List.of(line.getFirst().getName(), line.getSecond().getName()),
                line.getRange().isEmpty()
                        ? new Uncertainty.Lognormal(si(line.getMedian()), line.getDispersion().getValue())
                        : new Uncertainty.Uniform(si(line.getRange().get(0)), si(line.getRange().get(1)))));
    }
}
