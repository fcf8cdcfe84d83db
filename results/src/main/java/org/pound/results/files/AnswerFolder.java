package org.pound.results.files;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.pound.results.draw.ChartSvg;
import org.pound.results.draw.SheetHtml;
import org.pound.results.sheet.Answer;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Table;

/** Saves an answer: its JSON, a page to read, and each table and chart as a file of its own. */
public final class AnswerFolder {
    private AnswerFolder() {
    }

    /** Writes NAME.json, NAME.html, NAME-table.csv for each table, and NAME-chart.svg and .csv for each chart. */
    public static void write(Path folder, String name, Answer answer) throws IOException {
        new OutputFolder(folder, name).write(files(name, answer));
    }

    public static Map<String, Disk.Content> files(String name, Answer answer) {
        return files(name, List.of(answer.sheet()), answer.json());
    }

    /** The files of several sheets that share one JSON object. Each sheet's own files carry its subject's name. */
    public static Map<String, Disk.Content> files(String name, List<Sheet> sheets, JsonObject json) {
        String base = Disk.safeName(name);
        Map<String, Disk.Content> files = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (Sheet sheet : sheets) {
            String prefix = base + "-" + (sheets.size() > 1 ? slug(sheet.title().replaceFirst(".*: ", "")) + "-" : "");
            sheet.tables().stream().filter(Table::hasHeadings).forEach(table -> files.put(
                    unique(prefix + slug(table.caption().split("[:,(]", -1)[0]), taken) + ".csv",
                    Disk.Content.of(Csv.of(table))));
            for (Chart chart : sheet.charts()) {
                String stem = unique(prefix + slug(chart.title()), taken);
                files.put(stem + ".svg", Disk.Content.of(ChartSvg.of(chart)));
                files.put(stem + ".csv", out -> out.write(Csv.of(chart.asTable())));
            }
        }
        files.put(base + ".html", Disk.Content.of(SheetHtml.of(sheets.get(0).title(), sheets)));
        files.put(base + ".json", Disk.Content.of(Json.print(json)));
        return files;
    }

    private static String slug(String title) {
        return Disk.safeName(title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ").strip().replace(' ', '-'));
    }

    /** A name that differs from those taken, also on a disk that ignores letter case. */
    public static String unique(String name, Set<String> taken) {
        String candidate = name;
        for (int n = 2; !taken.add(candidate.toLowerCase(Locale.ROOT)); n++) {
            candidate = name + "-" + n;
        }
        return candidate;
    }
}
