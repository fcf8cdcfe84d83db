package org.pound.diagrams.plan;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.pound.dsl.plan.SitePlan;
import org.pound.results.plan.Handle;
import org.pound.results.plan.Ink;

/** Says what is selected and which floors an edit of it changes, and takes an exact value for it. */
final class SelectionBar extends Composite {
    private final PlanState state;
    private final Label words;
    private final Text value;
    /** The value as it was last filled in, so that what the user is typing is left alone. */
    private String filled = "";

    SelectionBar(Composite parent, PlanState state, Runnable done) {
        super(parent, SWT.NONE);
        this.state = state;
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 2).applyTo(this);
        words = new Label(this, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, true).align(SWT.FILL, SWT.CENTER).hint(100, SWT.DEFAULT)
                .applyTo(words);
        value = new Text(this, SWT.BORDER | SWT.SINGLE);
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(value);
        value.setToolTipText("Type a position, a gap or a name, and press Enter");
        value.addListener(SWT.DefaultSelection, event -> state.selection().ifPresent(handle -> {
            if (state.edit(edits -> edits.relabel(handle, value.getText()))) {
                filled = "";
                refresh();
                done.run();
            }
        }));
        state.listen(this::refresh);
    }

    void startTyping() {
        if (value.isEnabled()) {
            value.setFocus();
            value.selectAll();
        }
    }

    private void refresh() {
        Optional<Handle> selected = state.selection();
        String said = !state.refusal().isEmpty() ? "Not changed: " + state.refusal()
                : state.isDrawing() ? "Drag a rectangle, or click each corner and press Enter. Esc cancels."
                : state.selected().size() > 1 ? state.selected().size() + " things: drag them, or press Delete."
                : selected.map(this::describe).orElse("Drag a corner, an edge or a building. Click a gap to set it.");
        words.setText(said.replace("&", "&&"));
        words.setToolTipText(words.getText());
        words.setForeground(SwtPainter.colour(state.refusal().isEmpty() ? Ink.TEXT : Ink.FAULT, this));
        String label = selected.map(handle -> state.edits().label(handle)).orElse("");
        if (!filled.equals(selected + label)) {
            filled = selected + label;
            value.setText(label);
        }
        value.setEnabled(state.selected().size() == 1 && state.source.syntaxError().isEmpty());
        layout();
    }

    private String describe(Handle handle) {
        SitePlan plan = state.plan().orElseThrow();
        if (handle.kind() == Handle.Kind.JOINT) {
            return "Gap between " + state.edits().reach(handle);
        }
        String noun = plan.spot(handle).orElseThrow().noun();
        return Character.toUpperCase(noun.charAt(0)) + noun.substring(1) + ": edits change " + state.edits()
                .reach(handle);
    }
}
