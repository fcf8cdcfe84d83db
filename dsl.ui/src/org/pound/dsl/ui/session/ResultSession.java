package org.pound.dsl.ui.session;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ListenerList;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Impact;
import org.pound.results.files.Provenance;
import org.pound.results.run.CaseResult;

/** The result that is shown, with the case, time, impact and mode that the user has chosen in it. */
public final class ResultSession {
    private static final ResultSession INSTANCE = new ResultSession();

    /** What has changed. */
    public enum Change {
        /** Other results, or another case of them. */
        RESULT,
        /** Whether the results are stale, or the notice. */
        STATE,
        /** The time cursor, and perhaps the chosen impact. */
        TIME,
        /** The chosen mode. */
        MODE
    }

    /** A building's mode, counted from 0. */
    public record Mode(String building, int index) {
    }

    private final ListenerList<Consumer<Change>> listeners = new ListenerList<>();
    private final Map<Path, Set<Provenance.Source>> sources = new HashMap<>();
    private Shown shown;
    private CaseResult run;
    private String notice = "";
    private double time;
    private Impact impact;
    private Mode mode;

    private ResultSession() {
    }

    public static ResultSession get() {
        return INSTANCE;
    }

    public void addListener(Consumer<Change> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<Change> listener) {
        listeners.remove(listener);
    }

    public Optional<Shown> shown() {
        return Optional.ofNullable(shown);
    }

    /** The case that the views show. */
    public Optional<CaseResult> run() {
        return Optional.ofNullable(run);
    }

    /** What was run for the case that is shown; none for saved results. */
    public Optional<Analysis> analysis() {
        return run().map(chosen -> shown.analyses().get(chosen.name()));
    }

    /** Shows results, staying on the case of the same name if they have one. */
    public void show(Shown results) {
        shown = results;
        notice = "";
        chooseCase(run == null ? "" : run.name());
    }

    public void chooseCase(String name) {
        List<CaseResult> cases = shown.results().cases();
        run = cases.stream().filter(each -> each.name().equals(name)).findFirst().or(() -> cases.stream().findFirst())
                .orElse(null);
        impact = run().flatMap(chosen -> CaseResult.hardest(chosen.result().impacts())).orElse(null);
        time = impact().map(Impact::time).orElse(0.0);
        mode = null;
        fire(Change.RESULT);
    }

    /** Whether the model, or a file that it names, has changed since the results were computed. */
    public boolean isStale() {
        return shown().flatMap(Shown::model).filter(model -> isStale(model, shown.results().provenance())).isPresent();
    }

    /** Whether a model is known to differ from the sources that something was computed from. */
    public boolean isStale(Path model, Provenance then) {
        return sources.containsKey(model) && !sources.get(model).equals(Set.copyOf(then.sources()));
    }

    /** Takes the sources of a model as it now is. */
    public void modelChanged(Path model, Provenance now) {
        sources.put(model, Set.copyOf(now.sources()));
        fire(Change.STATE);
    }

    /** Why the last run gave no results, or that one is under way; empty if neither. */
    public String notice() {
        return notice;
    }

    public void setNotice(String text) {
        notice = text;
        fire(Change.STATE);
    }

    /** The time cursor in seconds. */
    public double time() {
        return time;
    }

    public void setTime(double seconds) {
        time = Math.max(0, Math.min(seconds, run().map(chosen -> chosen.result().duration()).orElse(0.0)));
        fire(Change.TIME);
    }

    public Optional<Impact> impact() {
        return Optional.ofNullable(impact);
    }

    /** Chooses an impact, and moves the time cursor to it. */
    public void chooseImpact(Impact chosen) {
        impact = chosen;
        setTime(chosen.time());
    }

    /** The mode that the user chose in the Modes view, if any. */
    public Optional<Mode> mode() {
        return Optional.ofNullable(mode);
    }

    public void chooseMode(Mode chosen) {
        mode = chosen;
        fire(Change.MODE);
    }

    private void fire(Change change) {
        listeners.forEach(listener -> listener.accept(change));
    }
}
