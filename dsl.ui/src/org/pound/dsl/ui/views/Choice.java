package org.pound.dsl.ui.views;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list that keeps its choice while that is on offer, and takes no room when there is nothing to choose. */
final class Choice {
    private final Combo combo;
    private final RowData place = new RowData();

    /** The parent must have a row layout. */
    Choice(Composite parent, String meaning, Runnable changed) {
        combo = new Combo(parent, SWT.READ_ONLY);
        combo.setToolTipText(meaning);
        combo.setLayoutData(place);
        combo.addListener(SWT.Selection, event -> changed.run());
        hide();
    }

    /** Offers some labels, and returns the index of the one chosen: the earlier choice, or else the given one. */
    int among(List<String> labels, int otherwise) {
        int earlier = labels.indexOf(combo.getText());
        return set(labels, earlier < 0 ? otherwise : earlier);
    }

    int set(List<String> labels, int chosen) {
        if (!List.of(combo.getItems()).equals(labels)) {
            combo.setItems(labels.toArray(String[]::new));
        }
        combo.select(chosen);
        show(labels.size() > 1);
        return chosen;
    }

    String text() {
        return combo.getText();
    }

    void hide() {
        show(false);
    }

    private void show(boolean visible) {
        place.exclude = !visible;
        combo.setVisible(visible);
        combo.requestLayout();
    }
}
