package org.pound.results.run;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Collectors;
import org.pound.results.draw.SheetText;
import org.pound.results.files.Json;
import org.pound.results.files.Provenance;

/** The cases of one model that were run together. */
public record ModelResults(Provenance provenance, List<CaseResult> cases) {
    public ModelResults {
        cases = List.copyOf(cases);
    }

    /** What {@code pound run} prints. */
    public String summary() {
        return cases.stream().map(each -> SheetText.of(RunSheets.summary(each))).collect(Collectors.joining("\n\n"));
    }

    /** What {@code pound run --json} prints. */
    public JsonObject json() {
        return Json.with(provenance.addTo(Json.document()), "cases", Json.array(cases, RunJson::of));
    }
}
