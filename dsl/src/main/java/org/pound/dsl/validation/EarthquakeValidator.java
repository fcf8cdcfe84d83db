package org.pound.dsl.validation;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.pound.dsl.model.EarthquakeBlock;
import org.pound.dsl.model.ModelPackage;

/** An earthquake has one source, the properties of that source, and a record that can be read. */
public class EarthquakeValidator extends TopicValidator {
    /** For each source's feature, the features that it needs, as examples, and those that it may have. */
    private static final List<Source> SOURCES = List.of(
            new Source("file", List.of(), List.of("accelerationUnit", "step", "channel")),
            new Source("harmonic", List.of("amplitude 0.2 g", "period 1 s", "duration 10 s"), List.of()),
            new Source("synthetic", List.of("seed 1", "pga 0.3 g", "duration 20 s"), List.of()));

    private record Source(String feature, List<String> needs, List<String> allows) {
        boolean takes(String other) {
            return feature.equals(other) || allows.contains(other)
                    || needs.stream().anyMatch(example -> example.startsWith(other + " "));
        }
    }

    @Check
    public void checkEarthquake(EarthquakeBlock earthquake) {
        positive(earthquake.getStep(), "the time step");
        positive(earthquake.getAmplitude(), "the amplitude");
        positive(earthquake.getPeriod(), "the period");
        positive(earthquake.getPga(), "the peak acceleration");
        checkDuration(earthquake.getDuration());
        SOURCES.stream().filter(source -> has(earthquake, source.feature)).findFirst().ifPresentOrElse(
                source -> checkProperties(earthquake, source),
                () -> missing(earthquake, "earthquake " + earthquake.getName()
                        + " has no source: a file, harmonic or synthetic", "file \"record.AT2\""));
    }

    private void checkProperties(EarthquakeBlock earthquake, Source source) {
        for (String example : source.needs) {
            String property = example.split(" ")[0];
            if (!has(earthquake, property)) {
                missing(earthquake, "this " + source.feature + " earthquake has no " + property, example);
            }
        }
        for (EStructuralFeature feature : earthquake.eClass().getEStructuralFeatures()) {
            if (earthquake.eIsSet(feature) && !source.takes(feature.getName())) {
                refuse(earthquake, feature, IssueCodes.CONFLICTING_PROPERTY, "this does not go with '" + source.feature
                        + "'; remove it" + (feature.getName().matches("pga|duration") ? ", or move it to a case" : ""));
            }
        }
    }

    private static boolean has(EarthquakeBlock earthquake, String feature) {
        return earthquake.eIsSet(earthquake.eClass().getEStructuralFeature(feature));
    }

    @Check(CheckType.NORMAL)
    public void checkRecord(EarthquakeBlock earthquake) {
        attempt(() -> generator(earthquake).motion(earthquake)).ifPresent(motion -> motion.warnings().forEach(
                warning -> warn(earthquake, ModelPackage.Literals.EARTHQUAKE_BLOCK__FILE, IssueCodes.ODD_RECORD,
                        warning)));
    }
}
