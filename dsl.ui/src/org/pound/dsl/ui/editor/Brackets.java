package org.pound.dsl.ui.editor;

import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Marks the bracket that matches the one at the cursor. */
public final class Brackets extends DefaultCharacterPairMatcher {
    public Brackets() {
        super("{}()".toCharArray());
    }
}
