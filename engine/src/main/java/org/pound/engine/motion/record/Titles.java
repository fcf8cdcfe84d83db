package org.pound.engine.motion.record;

import static org.pound.engine.motion.record.Blocks.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pound.engine.motion.text.Figures;

/** What the free text above a table says of it. A file's name or path in that text says nothing. */
final class Titles {
    private static final String NUMBER = "((?:\\d++(?:[.,]\\d++)?|\\.\\d++)\\.?(?:[ed][-+]?\\d++)?)";
    private static final String IS = "[ \"]*+(?:[=:]|of|is|[\t,;])[\\s\",;]*+";
    private static final Pattern STEP = Pattern.compile("(?i)(?:(?<![a-z])(?:dt|delta[ _]?t|Δt|time[ _]?(?:step|"
            + "interval|increment)|sampl(?:ing|e)[ _](?:interval|period))(?:[ _]?[(\\[]?(m?s)(?:ecs?|econds)?[)\\]]?)?"
            + IS + "|equally[ -]spaced (?:at|intervals of)\\s*+)" + NUMBER + "\\s*+(ms|milli)?");
    private static final Pattern RATE = Pattern.compile("(?i)(?<![a-z])(?:sampl(?:ing|e)[ _]?(?:rate|freq[a-z.]*+)|"
            + "samples ?(?:/|per) ?sec(?:ond)?|sps|fs)(?:[ _]?[(\\[]?(?:hz|sps)[)\\]]?)?" + IS + NUMBER
            + "(?![\\d.,]*+\\s*+(?:khz|m?s(?:ec[a-z]*+)?)\\b)"
            + "|(?<![\\w.])" + NUMBER + " ?(?:samples ?(?:/|per) ?s|sps\\b)");
    private static final Pattern COUNT = Pattern.compile("(?i)(?<![a-z])(?:npts|number of data)\\s*[=:]\\s*(\\d+)");
    private static final Pattern QUANTITY = Pattern.compile("(?i)velocity|displacement|[(\\[ "
            + "][cm]?m/s(?:ec)?(?![a-z/^*²\\d])");
    private static final Pattern ABOUT_PEAK = Pattern.compile("(?i)pg[avd]|peak|max|vs ?30|wave|depth|elev|dist");
    private static final Pattern ABOUT_PLACE = Pattern.compile("(?i)^[#%!/\\s]*+(?:station|site|soil|author)[a-z _]*+"
            + "[:=][^,;\t]*+$");
    private static final Pattern PLAIN_UNIT = Pattern.compile("(?i)(?<!peak |max |max\\. |maximum |peak ground )"
            + "(?:\\bacc[a-z.]*+(?: values| data)?(?: is| are)? in |\\bunits?\\s*+[:=]\\s*+)"
            + "(?:units of )?([^\\s,;)]++)");
    private static final Pattern COMPONENT = Pattern.compile("(?i)(?<![a-z])(?:component|comp|channel|chan\\s*+\\d*+|"
            + "direction|orientation)\\s*+[:=]\\s*+([^\\s,;]++)|\\b(vertical)\\b");
    private static final Pattern FACTOR = Pattern.compile("(?i)(?:scale factor|multiplier|multiply by|divide by)"
            + "[\\s:=,;]*+" + NUMBER);
    private static final Pattern SPECTRUM = Pattern.compile("(?i)(?:response|design|fourier|target|elastic|power|"
            + "amplitude|acceleration) spectr(?:um|a)\\b|transfer function");
    private static final Pattern MATCHED = Pattern.compile("(?i)match|compatib|scaled to|fitted");
    private static final Pattern HISTORY = Pattern.compile("(?i)time[ -]?(?:history|series)|pulse");

    private final List<String> lines;
    private final String notes;

    Titles(List<String> titles) {
        lines = titles.stream().map(AccelerationUnit::withoutPaths).toList();
        notes = lines.stream().filter(title -> !ABOUT_PEAK.matcher(title).find() && !ABOUT_PLACE.matcher(title).find())
                .collect(Collectors.joining("\t"));
    }

    /** The time step, stated as such or as a rate. */
    OptionalDouble step() throws RecordException {
        List<Double> steps = new ArrayList<>();
        for (String line : lines) {
            Matcher step = STEP.matcher(line);
            if (step.find()) {
                boolean milliseconds = "ms".equalsIgnoreCase(step.group(1)) || step.group(3) != null;
                steps.add(number(step.group(2)) / (milliseconds ? 1000 : 1));
            }
            Matcher rate = RATE.matcher(line);
            if (rate.find()) {
                double stated = number(rate.group(rate.start(1) >= 0 ? 1 : 2));
                // Some write the step where they say rate.
                steps.add(stated > 1 ? 1 / stated : Double.NaN);
            }
        }
        steps.removeIf(step -> !(step > 0));
        for (double step : steps) {
            if (!RecordReader.sameStep(step, steps.get(0))) {
                throw new RecordException(1, "the titles give two time steps, " + Figures.of(steps.get(0)) + " s and "
                        + Figures.of(step) + " s; delete the one that is wrong");
            }
        }
        return steps.stream().mapToDouble(Double::doubleValue).findFirst();
    }

    OptionalDouble count() {
        return found(COUNT).stream().mapToDouble(match -> number(match.group(1))).findFirst();
    }

    Optional<AccelerationUnit> unit() {
        StringBuilder plain = new StringBuilder(notes);
        lines.stream().filter(line -> !line.matches("(?i)[#%!/\\s]*+(?:pg[avd]|peak|max).*"))
                .flatMap(line -> PLAIN_UNIT.matcher(line).results())
                .forEach(match -> plain.append("\tin ").append(match.group(1)));
        return AccelerationUnit.namedIn(plain.toString().replaceAll("(?i)(?<!acc|accel|acceleration)_", " "));
    }

    /** The title that puts a factor on the unit, if one does. */
    Optional<String> multipliedUnit() {
        return Stream.of(notes.split("\t")).filter(AccelerationUnit::isMultipliedIn).findFirst();
    }

    /** A factor other than 1 that the titles mention. */
    Optional<String> factor() {
        return found(FACTOR).filter(match -> number(match.group(1)) != 1).map(Matcher::group);
    }

    /** Velocity or displacement, if the titles speak of one and not of acceleration. */
    Optional<String> otherQuantity() {
        return QUANTITY.matcher(notes).find() && unit().isEmpty() ? Channel.otherQuantity(notes) : Optional.empty();
    }

    /** The direction of a table's only series. */
    String component() {
        return found(COMPONENT).map(match -> match.group(match.start(1) >= 0 ? 1 : 2)).orElse("");
    }

    boolean nameASpectrum() {
        return found(SPECTRUM).isPresent() && found(MATCHED).isEmpty();
    }

    boolean nameAHistory() {
        return found(HISTORY).isPresent();
    }

    private Optional<Matcher> found(Pattern pattern) {
        return lines.stream().map(pattern::matcher).filter(Matcher::find).findFirst();
    }
}
