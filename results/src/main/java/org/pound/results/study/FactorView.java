package org.pound.results.study;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pound.engine.study.Factor;
import org.pound.engine.study.Study;
import org.pound.engine.study.Variable;
import org.pound.results.sheet.Axis;
import org.pound.results.sheet.Units;

/** A study's factor as people and programs read it. */
record FactorView(Study study, int index, Units units) {
    static List<FactorView> all(Study study, Units units) {
        return IntStream.range(0, study.factors().size()).mapToObj(i -> new FactorView(study, i, units)).toList();
    }

    Factor factor() {
        return study.factors().get(index);
    }

    Variable.Role role() {
        return factor().variable().role();
    }

    int size() {
        return factor().size();
    }

    boolean isNumeric() {
        return !factor().values().isEmpty();
    }

    private Variable.Reading reading() {
        return factor().variable().reading(factor(), study);
    }

    Axis axis() {
        Variable.Reading reading = reading();
        return new Axis(reading.name(), reading.unit().symbol(), switch (reading.spacing()) {
            case FROM_ZERO -> Axis.Scale.FROM_ZERO;
            case FITTED -> Axis.Scale.FITTED;
            case LOGARITHMIC -> Axis.Scale.LOGARITHMIC;
        });
    }

    /** The name in the middle of a sentence. */
    String name() {
        return axis().name().substring(0, 1).toLowerCase(Locale.ROOT) + axis().name().substring(1);
    }

    /** A value in SI, in the unit of {@link #axis()}. */
    double shown(double value) {
        return value * reading().unit().perSi();
    }

    /** A level in words. */
    String label(int level) {
        return label(level, units);
    }

    private String label(int level, Units in) {
        return !isNumeric() ? factor().labels().get(level) : factor().variable().label(
                in.of(shown(factor().values().get(level)), axis().unit(), 4).strip(), factor(), level, study);
    }

    /** A level in words that say which factor it is of. */
    String phrase(int level, Units in) {
        return (isNumeric() && axis().unit().isEmpty() ? "" : name() + " ") + label(level, in);
    }

    /** The heading of its column in a study's table. */
    String heading() {
        String unit = reading().column().symbol();
        return factor().kind().name().toLowerCase(Locale.ROOT)
                + factor().subject().stream().map(name -> "_" + name).collect(Collectors.joining())
                + (unit.isEmpty() ? "" : "_" + unit);
    }

    /** A level's number in that column. */
    double tabulated(int level) {
        return factor().values().get(level) * reading().column().perSi();
    }
}
