package org.pound.diagrams.plan;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.pound.dsl.plan.Scope;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.ui.session.ResultSession;
import org.pound.results.plan.ElevationDrawing;
import org.pound.results.plan.Ink;
import org.pound.results.plan.Painter;
import org.pound.results.plan.PlanSvg;

/** The plan of the active model, with its elevation, beside the text. */
public final class PlanView extends ViewPart {
    public static final String ID = "org.pound.diagrams.plan";

    private final PlanState state = new PlanState();
    private final Consumer<ResultSession.Change> results = this::resultChanged;
    private final StackLayout bottomLayout = new StackLayout();
    private Combo level;
    private Combo scope;
    private Combo showing;
    private Button draw;
    private Label notice;
    private PlanCanvas canvas;
    private SelectionBar selection;
    private PlaybackBar playback;
    private TextLink link;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        createControls(parent);
        SashForm drawings = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(drawings);
        canvas = new PlanCanvas(drawings, state, () -> selection.startTyping());
        createElevation(drawings);
        drawings.setWeights(74, 26);
        notice = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).indent(6, 0).hint(100, SWT.DEFAULT).applyTo(notice);
        Composite bottom = new Composite(parent, SWT.NONE);
        bottom.setLayout(bottomLayout);
        selection = new SelectionBar(bottom, state, canvas::setFocus);
        playback = new PlaybackBar(bottom, state);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, playback.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(bottom);
        link = new TextLink(state, getViewSite().getActionBars());
        state.listen(this::refresh);
        ResultSession.get().addListener(results);
        state.source.start();
    }

    private void createControls(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().margins(4, 2).spacing(3).center(true).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
        level = combo(row, "The level that is shown; the others are dashed", index -> state.showLevel(index + 1),
                "Level 10 at 30 m");
        scope = combo(row, "Whether an edit changes all the floors of its block, or only the floor that is shown",
                index -> state.setScope(Scope.values()[index]), "Whole range", "This floor");
        showing = combo(row, "",
                index -> playback.show(PlaybackBar.Showing.values()[index]),
                Stream.of(PlaybackBar.Showing.values()).map(choice -> choice.words).toArray(String[]::new));
        draw = new Button(row, SWT.TOGGLE);
        draw.setText("Draw");
        draw.setToolTipText("Draw a new building");
        draw.addListener(SWT.Selection, event -> {
            state.setDrawing(draw.getSelection());
            canvas.setFocus();
        });
        Button fit = new Button(row, SWT.PUSH);
        fit.setText("Fit");
        fit.setToolTipText("Show the whole plan. The wheel zooms, and a drag on empty ground pans.");
        fit.addListener(SWT.Selection, event -> canvas.fit());
    }

    private static Combo combo(Composite parent, String tip, IntConsumer chosen, String... items) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(items);
        combo.select(0);
        combo.setToolTipText(tip);
        combo.addListener(SWT.Selection, event -> chosen.accept(combo.getSelectionIndex()));
        return combo;
    }

    private void createElevation(Composite parent) {
        Canvas side = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        SwtPainter.setFont(side);
        side.setToolTipText("The site from the side. Click a level to show it.");
        Function<SitePlan, ElevationDrawing> drawing = plan -> new ElevationDrawing(plan, side.getSize().x,
                side.getSize().y);
        side.addListener(SWT.Paint, event -> {
            Painter painter = new SwtPainter(event.gc, side);
            state.plan().ifPresent(plan -> drawing.apply(plan).draw(painter, state.level(), state.pose(plan)));
        });
        side.addListener(SWT.MouseDown, event -> state.plan()
                .ifPresent(plan -> state.showLevel(drawing.apply(plan).levelAt(event.y))));
        state.listen(side::redraw);
    }

    private void resultChanged(ResultSession.Change change) {
        if (change == ResultSession.Change.MODE) {
            playback.show(PlaybackBar.Showing.MODE);
        } else if (change == ResultSession.Change.TIME && playback.showing() == PlaybackBar.Showing.MODE) {
            playback.show(PlaybackBar.Showing.RESULT);
        } else {
            playback.follow();
        }
    }

    private void refresh() {
        String[] levels = state.plan().stream().flatMap(plan -> IntStream.rangeClosed(1, plan.levels().size())
                .mapToObj(number -> PlanSvg.title(plan, number))).toArray(String[]::new);
        boolean relist = !Arrays.equals(levels, level.getItems());
        if (relist) {
            level.setItems(levels);
        }
        select(level, state.level() - 1);
        select(showing, playback.showing().ordinal());
        boolean atRest = playback.showing() == PlaybackBar.Showing.PLAN;
        boolean sound = state.source.syntaxError().isEmpty();
        scope.setEnabled(atRest && sound);
        draw.setEnabled(atRest && sound && state.plan().isPresent());
        draw.setSelection(state.isDrawing());
        String said = (sound ? playback.caveat() : (state.plan().isPresent()
                ? "This is the last good plan, and is read-only. "
                : "There is no plan yet. ") + state.source.syntaxError()).replace("&", "&&");
        Control bar = atRest ? selection : playback;
        if (relist || !said.equals(notice.getText()) || bottomLayout.topControl != bar) {
            canvas.holdStill(!sound && state.plan().isPresent());
            notice.setText(said);
            notice.setForeground(SwtPainter.colour(Ink.FAULT, notice));
            notice.setVisible(!said.isEmpty());
            ((GridData) notice.getLayoutData()).exclude = said.isEmpty();
            bottomLayout.topControl = bar;
            notice.getParent().layout(true, true);
        }
    }

    private static void select(Combo combo, int index) {
        if (combo.getSelectionIndex() != index) {
            combo.select(index);
        }
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    @Override
    public void dispose() {
        if (link != null) {
            ResultSession.get().removeListener(results);
            link.dispose();
            state.source.dispose();
        }
        super.dispose();
    }
}
