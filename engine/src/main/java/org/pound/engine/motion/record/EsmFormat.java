package org.pound.engine.motion.record;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.Numbers;
import org.pound.engine.motion.text.TextException;

/** The "KEY: value" header (DYNA) of the Engineering Strong Motion database, AFAD and ITACA, of any length. */
final class EsmFormat implements RecordFormat {
    private static final Pattern STEP = key("SAMPLING_INTERVAL_S");
    private static final Pattern KEY = Pattern.compile("^\\s*[A-Za-z][^:]*:");

    private static Pattern key(String name) {
        return Pattern.compile("(?i)^\\s*(?:" + name + ")\\s*:(.*)");
    }

    @Override
    public String name() {
        return "ESM/AFAD";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.find(STEP, 0, HEADER_LINES) >= 0;
    }

    @Override
    public List<Channel> read(Lines lines) throws TextException {
        int first = 0;
        for (int i = 0; i < HEADER_LINES; i++) {
            first = KEY.matcher(lines.header(i)).find() ? i + 1 : first;
        }
        int data = first;
        Function<String, String> value = name -> lines.group(key(name), 0, data).orElse("");
        String type = value.apply("DATA_TYPE");
        if (!type.isEmpty() && !type.matches("(?i)(?!.*spectr).*\\bacc.*")) {
            throw RecordException.notAcceleration(lines.find(key("DATA_TYPE"), 0, data) + 1, type);
        }
        String units = value.apply("UNITS");
        Optional<AccelerationUnit> unit = AccelerationUnit.parse(units);
        if (!units.isEmpty() && unit.isEmpty()) {
            throw RecordException.notAcceleration(lines.find(key("UNITS"), 0, data) + 1, "values in " + units);
        }
        double count = Blocks.required(lines, key("NDATA"), 0, data, "the number of samples (NDATA)");
        String label = value.apply("STREAM|COMPONENT");
        String title = Blocks.title(value.apply("EVENT_NAME"), value.apply("EVENT_DATE_YYYYMMDD"),
                value.apply("STATION_CODE"), value.apply("STATION_NAME"), label);
        OptionalDouble peak = unit.equals(Optional.of(AccelerationUnit.CENTIMETRES))
                ? Numbers.parse(value.apply("PGA_CM/S\\^2")) : OptionalDouble.empty();
        return List.of(new Channel(title, label, Blocks.counted(lines, data, lines.size(), 0, count), unit,
                Blocks.figure(lines, STEP, 0, data), peak, List.of()));
    }
}
