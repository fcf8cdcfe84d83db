package org.pound.engine.motion.record;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pound.engine.motion.spectrum.TabulatedSpectrum;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.NumberTable;
import org.pound.engine.motion.text.TextException;

/** Reads a design spectrum from a table of periods or frequencies and accelerations, or from PEER's search results. */
public final class SpectrumTable {
    private static final Pattern FREQUENCY = Pattern.compile("(?i)freq|frec|fréq|frek|(?<![a-z])hz(?![a-z])|^f$");
    private static final Pattern CIRCULAR = Pattern.compile("(?i)rad ?/|omega|ω");
    private static final Pattern MILLISECONDS = Pattern.compile("(?i)(?<![a-z])(?:ms|msec|millisec[a-z]*)(?![a-z^-])");
    private static final Pattern PERIOD = Pattern.compile("(?i)^t(?![a-z])");
    private static final Pattern OTHER = Pattern.compile("(?i)(?<![a-z])(?:p?sv|sde|psd|fourier|veloc[a-z]*+|"
            + "displ[a-z]*+|sd(?![a-z\\d]| ?[(\\[]t))(?![a-z])");
    private static final Pattern PGA_ROW = Pattern.compile("(?i)^([\\s\",;]*+)(?:pga|zpa)(?=\"?[\\s,;]++\"?[\\d.]"
            + "[^a-df-z]*+$)");
    private static final Pattern PEAK_ROW = Pattern.compile("(?i)^[\\s\",;]*+pg[vd]\"?[\\s,;]++\"?[\\d.][^a-df-z]*+$");
    /** No design spectrum for a building reaches this, but one in m/s² that is taken for g does. */
    private static final double HIGHEST_G = 6;

    private record Point(double period, double acceleration, int line) {
    }

    private SpectrumTable() {
    }

    /** Takes the size in m/s² of the unit that the user states, if any, and the table's damping ratio. */
    public static TabulatedSpectrum read(byte[] bytes, OptionalDouble statedUnit, double damping) throws TextException {
        Lines text = Lines.of(bytes);
        boolean peer = PeerSearch.isOne(text);
        NumberTable table = new NumberTable(peer ? PeerSearch.spectra(text) : text.edited((index, line) ->
                PEAK_ROW.matcher(line).find() ? "" : PGA_ROW.matcher(line).replaceFirst("$10"))).requireFullRows();
        List<String> headings = table.headings();
        if (peer && !headings.get(table.columns() - 1).matches("(?i)target.*")) {
            throw new TextException(table.line(0), "this search of PEER's had no target spectrum");
        }
        int abscissa = IntStream.range(0, table.columns()).filter(i -> Spectral.ABSCISSA.matcher(headings.get(i)).find()
                || PERIOD.matcher(headings.get(i)).find()).findFirst().orElse(0);
        int ordinate = ordinate(table, abscissa, damping);
        double unit = unit(table, headings.get(ordinate), statedUnit);
        String axis = headings.get(abscissa).isEmpty() ? String.join(" ", table.titles()) : headings.get(abscissa);
        boolean frequency = FREQUENCY.matcher(axis).find();
        if (frequency && headings.get(abscissa).isEmpty()) {
            throw new TextException(table.line(0), "the title speaks of frequencies; head the first column "
                    + "'period (s)' or 'frequency (Hz)'");
        }
        double cycle = CIRCULAR.matcher(axis).find() ? 2 * Math.PI : 1;
        double second = MILLISECONDS.matcher(headings.get(abscissa)).find() ? 1000 : 1;
        double[] along = table.column(abscissa);
        double[] values = table.column(ordinate);
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < along.length; i++) {
            double period = frequency || cycle > 1 ? cycle / along[i] : along[i] / second;
            if (Double.isFinite(period)) {
                points.add(new Point(period, values[i] * unit, table.line(i)));
            }
        }
        return spectrum(points, damping, AccelerationUnit.namedIn(headings.get(ordinate)).isPresent());
    }

    private static int ordinate(NumberTable table, int abscissa, double damping) throws TextException {
        List<String> headings = table.headings();
        List<Integer> columns = IntStream.range(0, table.columns()).filter(i -> i != abscissa).boxed().toList();
        String percent = Pattern.quote(Figures.of(100 * damping));
        List<Predicate<String>> sieves = List.of(heading -> !isOther(heading) && !Spectral.ABSCISSA.matcher(heading)
                .find(), heading -> heading.matches("(?i).*target.*"), heading -> heading.matches(".*(?<![\\d.])"
                + percent + "(?:\\.0+)? ?%.*"), heading -> heading.matches("(?i).*(?:pseudo|psa).*"),
                heading -> Spectral.namesOrdinate(heading) || heading.matches("(?i).*acc.*"));
        for (Predicate<String> sieve : sieves) {
            List<Integer> kept = columns.stream().filter(i -> sieve.test(headings.get(i))).toList();
            columns = kept.isEmpty() ? columns : kept;
        }
        if (columns.size() != 1) {
            throw new TextException(table.line(0), "a spectrum's table has two columns: the period in seconds and the "
                    + "pseudo-acceleration; delete any others, or put 'target' in the heading of the one to use");
        }
        String heading = headings.get(columns.get(0));
        String said = heading.isEmpty() ? AccelerationUnit.withoutPaths(String.join("\t", table.titles())) : heading;
        if (isOther(said)) {
            throw new TextException(table.line(0), "'" + said + "' is not a pseudo-acceleration; give Sa, which is ω² "
                    + "times Sd, or ω times the pseudo-velocity");
        }
        return columns.get(0);
    }

    private static boolean isOther(String heading) {
        return heading.matches("(?i).*fourier.*") || AccelerationUnit.namedIn(heading).isEmpty()
                && (OTHER.matcher(heading).find() || Channel.otherQuantity(heading).isPresent());
    }

    private static double unit(NumberTable table, String heading, OptionalDouble stated) throws TextException {
        Titles titles = new Titles(table.titles());
        if (AccelerationUnit.isMultipliedIn(heading)) {
            throw new TextException(table.line(0), "'" + heading + "' puts a factor on the unit, which may mean times "
                    + "or over; work it into the values");
        }
        Optional<AccelerationUnit> own = AccelerationUnit.namedIn(heading).or(titles::unit);
        if (own.isEmpty()) {
            return stated.orElseThrow(() -> new TextException(0, "the file does not say its unit; add one, such as "
                    + "'unit g'"));
        }
        if (Math.abs(stated.orElse(own.get().inSi()) / own.get().inSi() - 1) > 1e-9) {
            throw new TextException(0, "another unit is stated, but the file says " + own.get().symbol()
                    + "; leave the unit out");
        }
        return own.get().inSi();
    }

    private static TabulatedSpectrum spectrum(List<Point> read, double damping, boolean headed) throws TextException {
        List<Point> points = new ArrayList<>(read);
        if (points.size() > 1 && points.get(0).period() > points.get(points.size() - 1).period()) {
            Collections.reverse(points);
        }
        List<Point> kept = new ArrayList<>();
        for (Point point : points) {
            Point last = kept.isEmpty() ? new Point(-1, 0, 0) : kept.get(kept.size() - 1);
            if (point.period() < Math.max(0, last.period()) || !(point.acceleration() > 0)) {
                throw new TextException(point.line(), "the periods must run one way, each with an acceleration above "
                        + "zero; mend or delete this row");
            }
            if (point.period() > last.period()) {
                kept.add(point);
            } else if (Math.abs(point.acceleration() / last.acceleration() - 1) > 0.02) {
                throw new TextException(point.line(), "the period of " + Figures.of(point.period()) + " s has two "
                        + "accelerations; delete one, or move it a little");
            } else if (point.acceleration() > last.acceleration()) {
                kept.set(kept.size() - 1, point);
            }
        }
        if (kept.size() < 2) {
            throw new TextException(0, "a spectrum's table needs at least two points");
        }
        Point highest = kept.stream().max(Comparator.comparingDouble(Point::acceleration)).orElseThrow();
        double inG = highest.acceleration() / AccelerationUnit.G.inSi();
        if (inG > HIGHEST_G && !headed) {
            throw new TextException(highest.line(), "the spectrum reaches " + Figures.of(inG, 3) + " g, which suggests "
                    + "a wrong unit; state the right one or, if this is meant, put the unit in the column's heading");
        }
        return new TabulatedSpectrum(kept.stream().mapToDouble(Point::period).toArray(),
                kept.stream().mapToDouble(Point::acceleration).toArray(), damping);
    }
}
