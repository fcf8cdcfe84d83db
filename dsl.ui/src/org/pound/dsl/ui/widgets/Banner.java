package org.pound.dsl.ui.widgets;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A line or two of text on a coloured ground. It takes no room while it is empty. */
public final class Banner extends Composite {
    /** Pale grounds, on which dark text reads in every theme. */
    public enum Kind {
        GOOD(0xDDF1E0), BAD(0xFBE0DD), NEUTRAL(0xE2ECF7), WARNING(0xFFF3CD);

        private final Color ground;

        Kind(int rgb) {
            ground = new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
        }
    }

    private static final Color INK = new Color(30, 30, 30);

    private final Label label;
    private final GridData place = GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).create();

    /** The parent must have a grid layout. */
    public Banner(Composite parent) {
        super(parent, SWT.NONE);
        setLayoutData(place);
        GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(this);
        label = new Label(this, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
        show(Kind.NEUTRAL, "");
    }

    public void show(Kind kind, String text) {
        for (Control part : List.of(this, label)) {
            // Keeps the theme from painting over the colours.
            part.setData("org.eclipse.e4.ui.css.disabled", true);
            part.setBackground(kind.ground);
        }
        label.setForeground(INK);
        label.setText(text.replace("&", "&&"));
        place.exclude = text.isEmpty();
        setVisible(!text.isEmpty());
        requestLayout();
    }

    void embolden() {
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    }
}
