package org.pound.diagrams.plan;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.plan.Slab;
import org.pound.dsl.ui.session.ResultSession;
import org.pound.dsl.ui.session.Shown;
import org.pound.engine.solver.RunResult;
import org.pound.engine.structure.Building;
import org.pound.results.plan.Handle;
import org.pound.results.plan.ModeShape;
import org.pound.results.plan.Playback;
import org.pound.results.plan.Pose;
import org.pound.results.run.CaseResult;

/** Plays the shown result, with the views' time cursor as its slider, or a mode shape. */
final class PlaybackBar extends Composite {
    private static final int FRAME_MILLISECONDS = 33;
    /** Results play at half speed, and a mode swings once in two seconds. */
    private static final double SPEED = 0.5;
    private static final int TICKS = 10_000;
    private static final int[] EXAGGERATIONS = {1, 2, 5, 10, 20, 50, 100, 200};

    private final PlanState state;
    private final ResultSession session = ResultSession.get();
    private final Button play;
    private final Scale slider;
    private final Combo exaggeration;
    private final Runnable frame = this::frame;
    private Showing showing = Showing.PLAN;
    private boolean playing;
    private long lastFrame;
    private double turns;

    /** What the plan shows. */
    enum Showing {
        PLAN("Edit the plan"), RESULT("Play the result"), MODE("Play a mode");

        final String words;

        Showing(String words) {
            this.words = words;
        }
    }

    PlaybackBar(Composite parent, PlanState state) {
        super(parent, SWT.NONE);
        this.state = state;
        GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).applyTo(this);
        play = new Button(this, SWT.PUSH);
        GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(play);
        play.addListener(SWT.Selection, event -> setPlaying(!playing));
        slider = new Scale(this, SWT.HORIZONTAL);
        slider.setMaximum(TICKS);
        slider.setIncrement(5);
        slider.setPageIncrement(200);
        GridDataFactory.fillDefaults().grab(true, false).align(SWT.FILL, SWT.CENTER).applyTo(slider);
        slider.addListener(SWT.Selection, event -> seek((double) slider.getSelection() / TICKS));
        exaggeration = new Combo(this, SWT.READ_ONLY);
        exaggeration.setItems(Arrays.stream(EXAGGERATIONS).mapToObj(factor -> "× " + factor).toArray(String[]::new));
        exaggeration.select(3);
        exaggeration.setToolTipText("How much the motion is exaggerated");
        exaggeration.addListener(SWT.Selection, event -> state.fire());
        setPlaying(false);
    }

    Showing showing() {
        return showing;
    }

    void show(Showing chosen) {
        showing = chosen;
        setPlaying(chosen == Showing.MODE);
        state.setMotion(chosen == Showing.PLAN ? Optional.empty() : Optional.of(this::pose));
        follow();
    }

    /** What keeps the choice from being shown, or makes it doubtful; or nothing. */
    String caveat() {
        if (showing == Showing.MODE) {
            return state.plan().flatMap(this::swinging).isPresent() ? ""
                    : "No building has modes until the model's errors are mended.";
        }
        if (showing == Showing.PLAN) {
            return "";
        }
        if (state.plan().flatMap(this::result).isEmpty()) {
            return "There is no result of this model to play. Run a case first.";
        }
        return session.isStale() ? "The model has changed since this result. Run it again." : "";
    }

    private Optional<RunResult> result(SitePlan plan) {
        boolean ofThisModel = session.shown().flatMap(Shown::model).filter(plan.file().path()::equals).isPresent();
        return session.run().map(CaseResult::result).filter(result -> ofThisModel && Playback.fits(plan, result));
    }

    /** The building whose mode the Modes view has chosen, or else the selected one, or else the first. */
    private Optional<Building> swinging(SitePlan plan) {
        return Stream.of(session.mode().map(ResultSession.Mode::building).stream(),
                state.selection().map(Handle::body).stream(),
                plan.slabs().map(Slab::name)).flatMap(names -> names).map(plan::building).flatMap(Optional::stream)
                        .findFirst();
    }

    private Pose pose(SitePlan plan) {
        int factor = EXAGGERATIONS[exaggeration.getSelectionIndex()];
        if (showing == Showing.RESULT) {
            return result(plan).<Pose>map(result -> new Playback(plan, result, session.time(), factor))
                    .orElse(Pose.REST);
        }
        return swinging(plan).<Pose>map(building -> new ModeShape(plan, building, session.mode()
                .filter(mode -> mode.building().equals(building.name()) && mode.index() < building.freedoms())
                .map(ResultSession.Mode::index).orElse(0), turns, factor)).orElse(Pose.REST);
    }

    private double duration() {
        return session.run().map(run -> run.result().duration()).orElse(1.0);
    }

    private void seek(double share) {
        if (showing == Showing.MODE) {
            turns = share;
            follow();
        } else {
            session.setTime(share * duration());
        }
    }

    /** Brings the slider and the plan to the present instant. */
    void follow() {
        if (showing != Showing.PLAN) {
            slider.setSelection((int) Math.round(TICKS * (showing == Showing.MODE ? turns
                    : session.time() / duration())));
            state.fire();
        }
    }

    private void setPlaying(boolean value) {
        playing = value;
        play.setText(playing ? "Pause" : "Play");
        lastFrame = System.nanoTime();
        if (playing && showing == Showing.RESULT && session.time() >= duration()) {
            session.setTime(0);
        }
        getDisplay().timerExec(playing ? FRAME_MILLISECONDS : -1, frame);
    }

    private void frame() {
        if (isDisposed() || !playing) {
            return;
        }
        double elapsed = SPEED * Math.min(0.1, (System.nanoTime() - lastFrame) / 1e9);
        lastFrame = System.nanoTime();
        getDisplay().timerExec(FRAME_MILLISECONDS, frame);
        if (isVisible()) {
            seek(showing == Showing.MODE ? (turns + elapsed) % 1 : (session.time() + elapsed) / duration());
        }
        if (showing == Showing.RESULT && (session.time() >= duration() || session.run().isEmpty())) {
            setPlaying(false);
        }
    }
}
