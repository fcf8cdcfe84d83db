package org.pound.results.study;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.pound.engine.motion.text.Numbers;
import org.pound.engine.study.Study;
import org.pound.results.files.Csv;

/** Writes a row of statistics over the records for each combination of the other factors, as the runs stream by. */
final class RecordStatistics implements Journal.RowReader {
    private final Writer out;
    private final int records;
    private final int impacts;
    private final List<SummaryStatistics> figures;
    private int failed;
    private int pounding;

    RecordStatistics(Study study, StudyColumns columns, Writer out) throws IOException {
        this.out = out;
        int last = study.factors().size() - 1;
        records = study.factors().get(last).size();
        impacts = columns.figures().indexOf(StudyColumns.IMPACTS);
        figures = columns.figures().stream().map(name -> new SummaryStatistics()).toList();
        out.write(Csv.headings(Stream.of(study.factors().subList(0, last).stream().map(columns::heading),
                Stream.of("records", "failed", "share_pounding"), columns.figures().stream()
                        .flatMap(name -> Stream.of("mean_" + name, "deviation_" + name, "maximum_" + name)))
                .flatMap(part -> part).toList()));
    }

    @Override
    public void accept(int run, String line, StudyColumns.Row row) throws IOException {
        failed += row.done() ? 0 : 1;
        pounding += row.figures()[impacts] > 0 ? 1 : 0;
        for (int i = 0; i < figures.size(); i++) {
            if (row.done()) {
                figures.get(i).addValue(row.figures()[i]);
            }
        }
        if ((run + 1) % records == 0) {
            for (String factor : row.factors().subList(0, row.factors().size() - 1)) {
                out.write((Numbers.parse(factor).isPresent() && !factor.contains(",") ? factor : Csv.text(factor))
                        + ",");
            }
            out.write(records + "," + failed + "," + Csv.number((double) pounding / (records - failed)));
            for (SummaryStatistics figure : figures) {
                // A figure that one record lacks has no mean, and then no maximum either.
                out.write("," + Csv.number(figure.getMean()) + "," + Csv.number(figure.getStandardDeviation()) + ","
                        + Csv.number(Double.isNaN(figure.getMean()) ? Double.NaN : figure.getMax()));
                figure.clear();
            }
            out.write('\n');
            failed = 0;
            pounding = 0;
        }
    }
}
