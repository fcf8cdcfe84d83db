package org.pound.diagrams.plan;

import java.util.Optional;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.xtext.util.ITextRegion;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.plan.Slab;
import org.pound.dsl.plan.Spot;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.results.plan.Handle;

/** Shares the selection and the undo history with the text editor. */
final class TextLink {
    private final PlanState state;
    private final ISelectionChangedListener caret = event -> followCaret();
    private final Runnable attach = this::attach;
    private Optional<IPostSelectionProvider> provider = Optional.empty();
    /** The stretch of text that stands for the plan's selection, so that its echo is not taken for the user's. */
    private Optional<ITextRegion> revealed = Optional.empty();
    private Optional<Handle> known = Optional.empty();

    TextLink(PlanState state, IActionBars bars) {
        this.state = state;
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(),
                PlanMenu.action("&Undo", () -> operate(ITextOperationTarget.UNDO)));
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(),
                PlanMenu.action("&Redo", () -> operate(ITextOperationTarget.REDO)));
        ActiveModel.get().addListener(attach);
        attach();
        state.listen(this::reveal);
    }

    void dispose() {
        ActiveModel.get().removeListener(attach);
        provider.ifPresent(old -> old.removePostSelectionChangedListener(caret));
    }

    private static void operate(int operation) {
        ActiveModel.get().editor().map(editor -> editor.getAdapter(ITextOperationTarget.class))
                .filter(target -> target.canDoOperation(operation)).ifPresent(target -> target.doOperation(operation));
    }

    private void attach() {
        provider.ifPresent(old -> old.removePostSelectionChangedListener(caret));
        provider = ActiveModel.get().editor().map(ITextEditor::getSelectionProvider)
                .filter(IPostSelectionProvider.class::isInstance).map(IPostSelectionProvider.class::cast);
        provider.ifPresent(active -> active.addPostSelectionChangedListener(caret));
    }

    private static boolean isTyping() {
        return ActiveModel.get().editor().filter(editor -> editor.getSite().getPage().getActivePart() == editor)
                .isPresent();
    }

    private void followCaret() {
        int offset = ActiveModel.get().caret();
        if (!isTyping() || !state.isEditable() || revealed.filter(place -> place.getOffset() == offset).isPresent()) {
            return;
        }
        SitePlan plan = state.plan().orElseThrow();
        Optional<Handle> found = plan.spotInText(offset, state.level()).map(Spot::handle);
        Optional<Slab> elsewhere = found.flatMap(handle -> plan.slab(handle.body(), handle.floor()))
                .filter(slab -> !slab.isWall() && !plan.slabsAt(state.level()).contains(slab));
        revealed = Optional.empty();
        known = found;
        state.select(found);
        elsewhere.ifPresent(slab -> state.showLevel(plan.levelNear(slab.top())));
    }

    /** Marks the selection's text, but never moves the cursor of someone who is typing. */
    private void reveal() {
        boolean chosen = !state.selection().equals(known);
        known = state.selection();
        if (!chosen && isTyping() || !state.isEditable()) {
            return;
        }
        SitePlan plan = state.plan().orElseThrow();
        Optional<ITextRegion> place = known.flatMap(plan::spot).filter(spot -> plan.isOwn(spot.source()))
                .map(Spot::place);
        if (!place.equals(revealed)) {
            revealed = place;
            place.ifPresent(region -> ActiveModel.get().editor().orElseThrow()
                    .selectAndReveal(region.getOffset(), region.getLength()));
        }
    }
}
