package org.pound.engine.motion.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.Numbers;
import org.pound.engine.motion.text.TextException;

/** Mexico's Archivo Estándar de Aceleración 2.0: "KEY : /one/for/each/channel", then a column for each channel. */
final class AsaFormat implements RecordFormat {
    private static final Pattern START = Pattern.compile("(?i)^\\s*ARCHIVO EST.NDAR DE ACELERACI");
    private static final Pattern DATA = Pattern.compile("(?i)^\\s*DATOS DE ACELERACI");
    private static final Pattern RULE = Pattern.compile("^\\s*-{5,}\\+");
    private static final Pattern UNIT = Pattern.compile("(?i)^\\s*UNIDADES DE LOS DATOS[^:]*:(.*)");
    private static final Pattern FORMAT = Pattern.compile("(?i)^\\s*FORMATO DATOS[^:]*:\\s*\\(?\\d*[fe](\\d{1,2})");
    private static final Pattern STATION = Pattern.compile("(?i)^\\s*NOMBRE DE LA ESTACI[^:]*:(.*)");
    private static final Pattern DATE = Pattern.compile("(?i)^\\s*FECHA DEL SISMO[^:]*:(.*)");
    /** Real files hold a row or two more than they announce. */
    private static final int MOST_SPARE_ROWS = 10;

    @Override
    public String name() {
        return "ASA (Mexico)";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.find(START, 0, HEADER_LINES) >= 0;
    }

    @Override
    public List<Channel> read(Lines lines) throws TextException {
        int data = Blocks.next(lines, DATA, 0);
        int at = Blocks.next(lines, RULE, Blocks.next(lines, RULE, data) + 1) + 1;
        List<String> labels = each(lines, "ORIENTACI.N", data);
        List<String> steps = each(lines, "INTERVALO DE MUESTREO", data);
        List<String> counts = each(lines, "NUM\\. TOTAL DE MUESTRAS", data);
        List<String> lengths = each(lines, "DURACI.N DEL REGISTRO", data);
        List<String> peaks = each(lines, "ACEL\\. MAX\\. ?\\(Gal\\)", data);
        if (at > lines.size() || labels.isEmpty() || steps.size() != labels.size() || counts.size() != labels.size()) {
            throw RecordException.missing(1, "a direction, a time step and a count for each channel, above the data");
        }
        List<Numbers> columns = columns(lines, at, counts, (int) Blocks.figure(lines, FORMAT, 0, data).orElse(10));
        Optional<AccelerationUnit> unit = lines.group(UNIT, 0, data).flatMap(AccelerationUnit::namedIn);
        List<Channel> channels = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            double[] values = columns.get(i).toArray();
            double count = Blocks.number(counts.get(i));
            double step = Blocks.number(steps.get(i));
            if (!(values.length >= count && values.length <= count + MOST_SPARE_ROWS)) {
                values = Blocks.unpadded(values, count);
                Blocks.requireCount(values.length, count, lines.size());
            }
            if (i < lengths.size() && Math.abs(Blocks.number(lengths.get(i)) / (count * step) - 1) > 0.1) {
                throw RecordException.missing(1, "a time step that fits the length of the record");
            }
            boolean inGal = unit.equals(Optional.of(AccelerationUnit.CENTIMETRES));
            channels.add(new Channel(Blocks.title(lines.group(DATE, 0, data).orElse(""),
                    lines.group(STATION, 0, data).orElse(""), labels.get(i)), labels.get(i), values, unit,
                    OptionalDouble.of(step), inGal && i < peaks.size()
                    ? Blocks.rounded(Numbers.parse(peaks.get(i)), 0.01, values) : OptionalDouble.empty(), List.of()));
        }
        return channels;
    }

    /** A key's value for each channel, from its lines for channels 1 to 6 and 7 to 12. */
    private static List<String> each(Lines lines, String key, int end) {
        Pattern line = Pattern.compile("(?i)^\\s*" + key + "[^:]*:(.*)");
        int first = lines.find(line, 0, end);
        String both = lines.group(line, 0, end).orElse("") + "/" + lines.group(line, first + 1, end).orElse("");
        return Arrays.stream(both.split("/")).map(String::strip).filter(value -> !value.isEmpty()).toList();
    }

    /** A channel that is shorter than the others leaves its field blank. */
    private static List<Numbers> columns(Lines lines, int at, List<String> counts, int width) throws TextException {
        List<Numbers> columns = counts.stream().map(count -> new Numbers()).toList();
        double[] promised = counts.stream().mapToDouble(Blocks::number).toArray();
        for (int i = at; i < lines.size(); i++) {
            String line = lines.get(i);
            String[] cells = line.strip().split("\\s+");
            if ((long) (i - at) * columns.size() > Numbers.MOST) {
                throw new RecordException(i + 1, "the file holds more than the limit of " + Numbers.MOST + " numbers");
            }
            for (int column = 0; column < columns.size() && !line.isBlank(); column++) {
                Numbers numbers = columns.get(column);
                int before = numbers.size();
                numbers.add(cells.length == columns.size() ? cells[column] : line.substring(
                        Math.min(line.length(), column * width), Math.min(line.length(), (column + 1) * width)), i + 1);
                if (numbers.size() > before + 1 || numbers.size() == before && before < promised[column]) {
                    throw new RecordException(i + 1, "this row lacks one value for each channel; fetch the file again");
                }
            }
        }
        return columns;
    }
}
