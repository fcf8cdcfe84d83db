package org.pound.results.study;

import java.io.IOException;
import java.io.Writer;
import java.util.stream.Stream;
import org.pound.engine.motion.text.Numbers;
import org.pound.engine.study.Study;
import org.pound.engine.study.statistics.Sample;
import org.pound.results.files.Csv;

/** Writes a row of statistics over the records for each combination of the other factors, as the runs stream by. */
final class RecordStatistics implements Journal.RowReader<StudyColumns.Row> {
    private final Writer out;
    private final int records;
    private final int impacts;
    private final int figures;
    private Sample sample;

    RecordStatistics(Study study, StudyColumns columns, Writer out) throws IOException {
        this.out = out;
        int last = study.factors().size() - 1;
        records = study.factors().get(last).size();
        impacts = columns.figures().indexOf(StudyColumns.IMPACTS);
        figures = columns.figures().size();
        sample = new Sample(figures);
        out.write(Csv.headings(Stream.of(columns.factors().subList(0, last).stream(),
                Stream.of("records", "failed", "share_pounding"), columns.figures().stream()
                        .flatMap(name -> Stream.of("mean_" + name, "deviation_" + name, "maximum_" + name)))
                .flatMap(part -> part).toList()));
    }

    @Override
    public void accept(int run, String line, StudyColumns.Row row) throws IOException {
        if (row.done()) {
            sample.add(row.figures(), row.figures()[impacts] > 0);
        } else {
            sample.addFailure();
        }
        if ((run + 1) % records == 0) {
            for (String factor : row.factors().subList(0, row.factors().size() - 1)) {
                out.write((Numbers.parse(factor).isPresent() && !factor.contains(",") ? factor : Csv.text(factor))
                        + ",");
            }
            out.write(records + "," + sample.failed() + "," + Csv.number(sample.sharePounding()));
            for (int i = 0; i < figures; i++) {
                out.write("," + Csv.number(sample.mean(i)) + "," + Csv.number(sample.deviation(i)) + ","
                        + Csv.number(sample.maximum(i)));
            }
            out.write('\n');
            sample = new Sample(figures);
        }
    }
}
