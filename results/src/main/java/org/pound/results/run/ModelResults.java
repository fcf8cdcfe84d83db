package org.pound.results.run;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pound.results.draw.SheetHtml;
import org.pound.results.draw.SheetText;
import org.pound.results.files.Json;
import org.pound.results.files.Provenance;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Units;

/** The cases of one model that were run together, and the units in which people read them. */
public record ModelResults(Provenance provenance, List<CaseResult> cases, Units units) {
    /**
     * The keys in JSON.
     *
     * @param summary_units tells a view of saved results its units; the figures beside it are in SI
     */
    record Keys(@Json.Inline Provenance.Keys provenance, Optional<String> summary_units, List<RunJson> cases) {
        ModelResults with(List<CaseResult> read) {
            return new ModelResults(provenance.read(), read, summary_units.flatMap(Units::named).orElse(Units.SI));
        }
    }

    public ModelResults {
        cases = List.copyOf(cases);
    }

    public ModelResults from(Provenance other) {
        return new ModelResults(other, cases, units);
    }

    /** What {@code pound run} prints. */
    public String summary() {
        return cases.stream().map(each -> SheetText.of(RunSheets.summary(each, units)))
                .collect(Collectors.joining("\n\n"));
    }

    /** A web page of the cases side by side, if there are several, and then each one's histories. */
    public String plots() {
        List<Sheet> sheets = new ArrayList<>(cases.size() > 1 ? List.of(SideBySide.of(this)) : List.of());
        cases.stream().filter(each -> each.result().histories().isPresent())
                .forEach(each -> sheets.add(RunPlots.sheet(each, units)));
        return SheetHtml.of("Plots of " + provenance.model(), sheets);
    }

    /** What {@code pound run --json} prints. */
    public JsonObject json() {
        return Json.document(new Keys(provenance.keys(), Optional.of(units.name().toLowerCase(Locale.ROOT)),
                cases.stream().map(RunJson::of).toList()));
    }
}
