package org.pound.dsl.validation;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.pound.dsl.model.EarthquakeBlock;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.model.MotionSource;
import org.pound.dsl.model.SecondComponent;
import org.pound.dsl.model.SeedRange;
import org.pound.dsl.model.SuiteBlock;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Limits;

/** An earthquake has one source and the properties of that source, and its records, or a suite's, can be read. */
public class EarthquakeValidator extends SourceValidator {
    private static final List<Source> SOURCES = List.of(
            new Source("file", "file", List.of(), List.of("accelerationUnit", "step", "channel", "second", "pga")),
            new Source("harmonic", "harmonic", List.of("amplitude 0.2 g", "period 1 s", "duration 10 s"), List.of()),
            new Source("swept", "swept", List.of("amplitude 0.2 g", "duration 60 s"), List.of()),
            new Source("synthetic", "synthetic", List.of("seed 1", "pga 0.3 g", "duration 20 s"), List.of("second")),
            new Source("matched", "matched", List.of("seed 1", "duration 20 s"), List.of("second")));

    @Check
    public void checkEarthquake(EarthquakeBlock earthquake) {
        positive(earthquake.getAmplitude(), "the amplitude");
        positive(earthquake.getPeriod(), "the period");
        if (earthquake.getSwept() != null) {
            positive(earthquake.getSwept().getFrom(), "the period");
            positive(earthquake.getSwept().getTo(), "the period");
        }
        checkDuration(earthquake.getDuration());
        if (!checkSource(earthquake, SOURCES, List.of("window", "baseline", "scale", "target"))) {
            missing(earthquake, "earthquake " + earthquake.getName() + " has no source: a file, harmonic, swept, "
                    + "synthetic or matched", "file \"record.AT2\"");
        }
        if (earthquake.getMatched() != null && earthquake.getMatched().getTo() == null) {
            refuse(earthquake.getMatched(), IssueCodes.OUT_OF_RANGE,
                    "a motion is matched over a range of periods, such as "
                    + "'from 0.1 s to 4 s'");
        }
    }

    @Check
    public void checkProcessing(MotionSource source) {
        positive(source.getStep(), "the time step");
        positive(source.getPga(), "the peak acceleration");
        checkScale(source.getScale());
        boolean ownPeak = source instanceof EarthquakeBlock earthquake && earthquake.isSynthetic();
        List<EObject> scalings = Stream.of(ownPeak ? null : source.getPga(), source.getScale(), source.getTarget())
                .filter(Objects::nonNull).toList();
        if (scalings.size() > 1) {
            refuse(scalings.get(1), IssueCodes.CONFLICTING_PROPERTY,
                    "the motion is already scaled another way; keep one");
        }
    }

    @Check
    public void checkSecond(SecondComponent second) {
        positive(second.getStep(), "the time step");
        boolean recorded = ((EarthquakeBlock) second.eContainer()).getFile() != null;
        boolean ofRecord = second.getFile() != null || second.getChannel() != null;
        if (recorded ? !ofRecord : second.getSeed() == null) {
            missing(second, "the second component has no " + (recorded ? "file or channel" : "seed"),
                    recorded ? "channel 2" : "seed 2");
        } else if (recorded ? second.getSeed() != null
                : ofRecord || second.getStep() != null || second.getAccelerationUnit() != null) {
            refuse(second, IssueCodes.CONFLICTING_PROPERTY, "both components come from files, or both from seeds");
        }
    }

    @Check
    public void checkSuite(SuiteBlock suite) {
        if (suite.getEarthquakes().isEmpty() && suite.getSeeds().isEmpty() && suite.getPatterns().isEmpty()) {
            missing(suite, "suite " + suite.getName() + " has no earthquakes, files or seeds",
                    "files \"records/*.AT2\"");
        } else if (suite.getPatterns().isEmpty()
                && Stream.of(suite.getAccelerationUnit(), suite.getStep(), suite.getChannel())
                .anyMatch(Objects::nonNull)) {
            refuse(suite, IssueCodes.CONFLICTING_PROPERTY, "a suite's unit, step and channel are for its files, and "
                    + "it has none");
        }
    }

    @Check
    public void checkSeeds(SeedRange range) {
        if (range.getFirst() > range.getLast() || (long) range.getLast() - range.getFirst() >= Limits.RECORDS) {
            refuse(range, IssueCodes.OUT_OF_RANGE, "seeds run upward, and a suite has at most " + Limits.RECORDS);
        } else if (!range.getEarthquake().eIsProxy() && range.getEarthquake().getSeed() == null) {
            refuse(range, IssueCodes.CONFLICTING_PROPERTY, "earthquake " + range.getEarthquake().getName()
                    + " has no seed to change; name a synthetic or matched one");
        }
    }

    @Check(CheckType.NORMAL)
    public void checkRecord(EarthquakeBlock earthquake) {
        attempt(() -> generator(earthquake).motion(earthquake)).ifPresent(motion -> motion.warnings().forEach(
                warning -> warn(earthquake, ModelPackage.Literals.EARTHQUAKE_BLOCK__FILE, IssueCodes.ODD_RECORD,
                warning)));
    }

    @Check(CheckType.NORMAL)
    public void checkRecords(SuiteBlock suite) {
        attempt(() -> generator(suite).suite(suite)).ifPresent(made -> made.warnings()
                .forEach(warning -> warn(suite, null, IssueCodes.ODD_RECORD, warning)));
    }
}
