package org.pound.dsl.ui.run;

import java.util.Optional;
import org.pound.dsl.answers.Comparisons;
import org.pound.dsl.ui.views.AnswerView;
import org.pound.results.files.Provenance;
import org.pound.results.sheet.Sheet;
import org.pound.results.versions.Comparison;

/** Runs the active model as it is and as a commit has it. It writes nothing beside the model. */
public final class CompareAnswers {
    private CompareAnswers() {
    }

    public static void with(String revision) {
        ModelJob.start("Comparing the answers of", (file, progress) -> {
            Sheet sheet = Comparisons.of(file, revision, Comparison.USUAL_TOLERANCE, progress).answer().sheet();
            Provenance sources = file.provenance();
            return () -> AnswerView.show(sheet, file.path(), sources, Optional.empty());
        });
    }
}
