package org.pound.engine.motion.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.pound.engine.motion.text.Archive;
import org.pound.engine.motion.text.DecodedText;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.Numbers;
import org.pound.engine.motion.text.TextException;
import org.pound.engine.motion.text.Workbook;

/** The series in a zip archive or a workbook, as the channels of one file. */
final class Packed {
    private static final String NO_MOTION = "(?i)(?:.*/)?(?:__MACOSX/.*|\\.[^/]*|readme[^/]*)"
            + "|.*\\.(?:[vd]t2|pdf|png|jpe?g|gif|html?|xml|json|kml|docx?|md)";
    private static final int MOST_NAMED = 5;

    /** One channel, and the record that it is a component of. */
    record Series(String record, String format, Channel channel) {
    }

    /** Gives a file by its name. */
    interface Files {
        byte[] bytes(String name) throws TextException;
    }

    private final List<Series> all = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();
    private long samples;

    private Packed() {
    }

    /** There is at least one. */
    static List<Series> series(Archive archive) throws TextException {
        Packed packed = new Packed();
        if (Workbook.isOne(archive)) {
            List<Workbook.Sheet> sheets = Workbook.sheets(archive);
            for (Workbook.Sheet sheet : sheets) {
                packed.add(sheet.name(), sheet.lines(), sheets.size() == 1);
            }
            return packed.found();
        }
        List<String> names = archive.names().stream().filter(name -> !name.matches(NO_MOTION)).sorted().toList();
        List<String> reports = names.stream().filter(name -> name.matches("(?i).*SearchResults[^/]*\\.csv")).toList();
        if (reports.size() > 1) {
            throw new RecordException(0, "the archive holds several of PEER's search results; unpack it, and name one");
        }
        if (!reports.isEmpty()) {
            String report = reports.get(0);
            String folder = report.substring(0, report.lastIndexOf('/') + 1);
            return scaled(Lines.of(archive.bytes(report)), report, name -> archive.bytes(folder + name));
        }
        for (String name : names) {
            byte[] bytes = archive.bytes(name);
            Lines lines;
            try {
                lines = new Lines(DecodedText.of(bytes).text());
            } catch (TextException binary) {
                packed.skipped.add(name + " (not text)");
                continue;
            }
            packed.add(name, lines, false);
        }
        return packed.found();
    }

    /** The horizontal components that PEER's search results list, each times its record's factor. */
    static List<Series> scaled(Lines report, String reportName, Files files) throws TextException {
        Packed packed = new Packed();
        List<PeerSearch.Found> records;
        try {
            records = PeerSearch.records(report);
        } catch (TextException fault) {
            throw within(reportName, fault);
        }
        for (PeerSearch.Found found : records) {
            if (packed.all.stream().anyMatch(series -> series.record().equals(found.name()))) {
                throw new RecordException(0, reportName + " lists " + found.name() + " twice; delete one row");
            }
            for (String name : found.files()) {
                try {
                    Lines lines = Lines.of(files.bytes(name));
                    RecordFormat format = RecordReader.formatOf(lines);
                    Channel own = format.read(lines).get(0);
                    String factor = "times PEER's scale factor of " + Figures.of(found.factor());
                    packed.keep(new Series(found.name(), format.name(), new Channel(Blocks.title(own.title(), factor),
                            own.label(), Arrays.stream(own.values()).map(value -> value * found.factor()).toArray(),
                            own.unit(), own.step(), OptionalDouble.empty(), own.doubts()).in(name)));
                } catch (TextException fault) {
                    throw within(name, fault);
                }
            }
        }
        return packed.found();
    }

    private static RecordException within(String name, TextException fault) {
        return new RecordException(0, "in " + name + (fault.line() > 0 ? ", line " + fault.line() : "") + ": "
                + fault.getMessage());
    }

    /** A damaged record is refused, since to skip it would renumber the channels; what is no record is passed over. */
    private void add(String name, Lines lines, boolean alone) throws TextException {
        RecordFormat format = RecordReader.formatOf(lines);
        List<Channel> channels;
        try {
            channels = format.read(lines);
        } catch (TextException fault) {
            if (alone) {
                throw fault;
            }
            if (fault instanceof RecordException refusal && refusal.isOfOtherQuantity()) {
                return;
            }
            if (!(format instanceof TableFormat)) {
                throw within(name, fault);
            }
            skipped.add(name + " (" + (fault.line() > 0 ? "line " + fault.line() + ": " : "")
                    + fault.getMessage().replaceFirst(";.*", "") + ")");
            return;
        }
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            if (alone || channel.refusal().isEmpty() && Channel.otherQuantity(channel.label()).isEmpty()) {
                keep(new Series(name + (channels.size() > 1 ? " " + (i + 1) : ""), format.name(),
                        alone ? channel : channel.in(name)));
            }
        }
    }

    private void keep(Series series) throws RecordException {
        samples += series.channel().values().length;
        if (samples > Numbers.MOST) {
            throw new RecordException(0, "the records hold more than the limit of " + Numbers.MOST + " samples in all; "
                    + "unpack the archive, and name fewer");
        }
        all.add(series);
    }

    private List<Series> found() throws RecordException {
        String passed = skipped.isEmpty() ? "" : "not read: " + String.join("; ", skipped.subList(0,
                Math.min(MOST_NAMED, skipped.size()))) + (skipped.size() > MOST_NAMED ? "; and more" : "");
        if (all.isEmpty()) {
            throw new RecordException(0, "the file holds no accelerogram" + (passed.isEmpty() ? "" : "; " + passed));
        }
        return passed.isEmpty() ? all : all.stream().map(series -> new Series(series.record(), series.format(),
                series.channel().doubting(passed))).toList();
    }
}
