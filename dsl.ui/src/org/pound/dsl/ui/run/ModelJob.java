package org.pound.dsl.ui.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.generator.ModelException;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.Problem;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.session.ModelText;
import org.pound.dsl.ui.session.ResultSession;
import org.pound.dsl.ui.session.Ui;
import org.pound.dsl.ui.views.SummaryView;
import org.pound.engine.solver.AnalysisException;
import org.pound.engine.solver.Progress;

/** Work on a checked model. What keeps it from an answer is shown in the result views, not in a dialog. */
public final class ModelJob extends Job {
    /** The family of the jobs that Stop cancels. */
    public static final Object RUNS = new Object();
    private static final int TICKS = 1000;
    /** Keeps a later run from being overtaken by an earlier one. */
    private static final ISchedulingRule IN_TURN = new ISchedulingRule() {
        @Override
        public boolean contains(ISchedulingRule rule) {
            return rule == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
            return rule == this;
        }
    };

    /** Computes off the UI thread, and returns what shows the answer on it. */
    interface Work {
        Runnable compute(ModelFile file, Progress progress) throws IOException;
    }

    private final ModelText text;
    private final Work work;

    private ModelJob(String name, ModelText text, Work work) {
        super(name);
        this.text = text;
        this.work = work;
        setRule(IN_TURN);
    }

    /** Starts work on the active model as it is now, saved or not. */
    static void start(String name, Work work) {
        ActiveModel.get().document().map(ModelText::of).ifPresentOrElse(
                text -> new ModelJob(name + " " + text.path().getFileName(), text, work).schedule(),
                () -> tell("Open a .pound file first."));
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == RUNS || family == Ui.JOBS;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), TICKS);
        Ui.later(() -> ResultSession.get().setNotice(getName() + "..."));
        ModelFile file = text.parseAsSaved();
        Path name = file.path().getFileName();
        AtomicInteger done = new AtomicInteger();
        String notice = "";
        try {
            Optional<Problem> error = file.problems().stream().filter(Problem::isError).findFirst();
            if (error.isPresent()) {
                notice = "Not run: " + error.get().format(name);
            } else {
                Ui.later(work.compute(file, share -> {
                    int ticks = (int) (share * TICKS);
                    int more = ticks - done.getAndAccumulate(ticks, Math::max);
                    if (more > 0) {
                        monitor.worked(more);
                    }
                    return !monitor.isCanceled();
                }));
            }
        } catch (ModelException failure) {
            notice = file.problem(failure).format(name);
        } catch (CancellationException cancelled) {
            notice = "Cancelled. What is shown is from before.";
        } catch (IOException | IllegalArgumentException | AnalysisException failure) {
            notice = "Not run: " + failure.getMessage();
        } catch (OutOfMemoryError full) {
            notice = "Not run: out of memory. Run fewer cases at once, or start Pound with POUND_OPTS=-Xmx8g.";
        } finally {
            tell(notice);
        }
        return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    private static void tell(String notice) {
        Ui.later(() -> {
            ResultSession.get().setNotice(notice);
            if (!notice.isEmpty()) {
                Ui.reveal(SummaryView.ID);
            }
        });
    }

    /** The declaration that the cursor is in. */
    static Optional<Declaration> at(ModelFile file, int caret) {
        return file.model().getDeclarations().stream().filter(each -> NodeModelUtils.getNode(each).getOffset() <= caret
                && caret <= NodeModelUtils.getNode(each).getEndOffset()).findFirst();
    }

    /** The declaration of a kind that the cursor is in, or else the first that passes a test, or else the first. */
    static <T extends Declaration> T at(ModelFile file, int caret, Class<T> kind, Predicate<T> preferred) {
        List<T> all = Declarations.of(file.model(), kind);
        return at(file, caret).filter(kind::isInstance).map(kind::cast)
                .or(() -> all.stream().filter(preferred).findFirst()).or(() -> all.stream().findFirst())
                .orElseThrow(() -> new IllegalArgumentException("the model has no "
                        + kind.getSimpleName().replace("Block", "").toLowerCase(Locale.ROOT) + "; add one"));
    }
}
