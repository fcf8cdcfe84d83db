package org.pound.diagrams.plan;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.source.Edit;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.session.ModelText;
import org.pound.dsl.ui.session.Ui;

/** Follows the active model's text, and keeps the last plan that it had without a syntax error. */
final class PlanSource implements IDocumentListener {
    /** Milliseconds of quiet typing before the text is read again. */
    private static final int DELAY = 80;

    private final Runnable changed;
    private final Runnable follow = this::follow;
    private final Job reader = Ui.job("Drawing the plan", monitor -> read());
    private volatile Optional<IDocument> document = Optional.empty();
    private Optional<SitePlan> plan = Optional.empty();
    private String syntaxError = "";

    PlanSource(Runnable changed) {
        this.changed = changed;
    }

    void start() {
        ActiveModel.get().addListener(follow);
        follow();
    }

    void dispose() {
        ActiveModel.get().removeListener(follow);
        document.ifPresent(old -> old.removeDocumentListener(this));
        document = Optional.empty();
    }

    Optional<SitePlan> plan() {
        return plan;
    }

    /** Why the plan is read-only, or nothing. */
    String syntaxError() {
        return syntaxError;
    }

    /** Whether the plan is that of the text as it is now, so that its offsets hold. */
    boolean isCurrent() {
        return plan.isPresent() && document.isPresent() && plan.get().file().text().equals(document.get().get());
    }

    /** Changes the text as one step of its undo history, and follows at once so that the next edit can start. */
    void apply(List<Edit> edits) {
        if (!isCurrent()) {
            throw new IllegalArgumentException(syntaxError.isEmpty() ? "the text has just changed; try again"
                    : "mend the syntax error first");
        }
        if (!edits.isEmpty()) {
            SitePlan edited = preview(edits);
            ActiveModel.get().apply(edits);
            plan = edited.file().text().equals(document.orElseThrow().get()) ? Optional.of(edited) : plan;
            changed.run();
        }
    }

    /** The plan as it would be after edits. It refuses those that would spoil the syntax. */
    SitePlan preview(List<Edit> edits) {
        ModelFile file = plan.orElseThrow().file();
        return SitePlan.sketch(ModelFile.parse(file.path(), Edit.apply(file.text(), edits)));
    }

    private void follow() {
        document.ifPresent(old -> old.removeDocumentListener(this));
        document = ActiveModel.get().document();
        document.ifPresent(active -> active.addDocumentListener(this));
        plan = Optional.empty();
        syntaxError = "";
        changed.run();
        reader.schedule();
    }

    private void read() {
        document.ifPresent(read -> {
            ModelFile file = ModelText.of(read).parse();
            Optional<SitePlan> found = file.hasSyntaxErrors() ? Optional.empty() : Optional.of(SitePlan.of(file));
            String error = found.isPresent() ? ""
                    : "Line " + file.problems().get(0).line() + ": " + file.problems().get(0).message();
            Ui.later(() -> {
                if (document.filter(now -> now == read && now.get().equals(file.text())).isPresent()) {
                    plan = found.or(() -> plan);
                    syntaxError = error;
                    changed.run();
                }
            });
        });
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        // Only the result matters.
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        reader.schedule(DELAY);
    }
}
