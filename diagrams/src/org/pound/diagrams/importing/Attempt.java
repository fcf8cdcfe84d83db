package org.pound.diagrams.importing;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pound.dsl.importing.ImportException;
import org.pound.dsl.importing.Imported;
import org.pound.dsl.importing.Importer;
import org.pound.dsl.importing.draft.Choice;
import org.pound.dsl.importing.draft.Options;
import org.pound.dsl.importing.draft.Setting;
import org.pound.dsl.plan.SitePlan;
import org.pound.results.plan.Layout;

/**
 * What the wizard's fields come to. It is worked out away from the UI thread.
 *
 * @param refusal empty if there is a model
 */
record Attempt(Optional<Imported> imported, Optional<Layout> plan, List<Choice> choices, String refusal) {
    static Attempt refused(String refusal) {
        return new Attempt(Optional.empty(), Optional.empty(), List.of(), refusal);
    }

    static Attempt of(List<Path> files, Map<Setting, List<String>> typed) {
        Options options;
        try {
            options = new Options(typed);
        } catch (IllegalArgumentException wrong) {
            return refused(Field.reworded(wrong.getMessage()));
        }
        List<Choice> choices = List.of();
        try {
            choices = Importer.choices(files.get(0), new Options(typed));
            Imported imported = Importer.read(files, options);
            return new Attempt(Optional.of(imported), Optional.of(SitePlan.of(imported.model())), choices, "");
        } catch (ImportException refusal) {
            return new Attempt(Optional.empty(), asDrawn(files, typed), choices, refusal.briefPlace() + ": "
                    + Field.reworded(refusal.getMessage()));
        }
    }

    /** The plan with no gap, so that there is something to see while the gap is yet to be stated. */
    private static Optional<Layout> asDrawn(List<Path> files, Map<Setting, List<String>> typed) {
        if (!typed.getOrDefault(Setting.GAP, List.of()).isEmpty()) {
            return Optional.empty();
        }
        Map<Setting, List<String>> touching = new EnumMap<>(Setting.class);
        touching.putAll(typed);
        touching.put(Setting.GAP, List.of("0 mm"));
        try {
            return Optional.of(SitePlan.of(Importer.read(files, new Options(touching)).model()));
        } catch (ImportException alsoRefused) {
            return Optional.empty();
        }
    }
}
