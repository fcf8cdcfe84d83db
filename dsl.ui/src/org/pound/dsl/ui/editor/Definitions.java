package org.pound.dsl.ui.editor;

import org.eclipse.core.filesystem.EFS;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.xtext.util.ITextRegion;
import org.pound.dsl.ide.Names;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.ModelFile;
import org.pound.dsl.source.Places;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.session.ModelText;
import org.pound.dsl.ui.session.Ui;

/** Leads from a name to its declaration. */
public final class Definitions extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        ModelText text = ModelText.of(viewer.getDocument());
        if (!ActiveModel.isModel(text.path().toString())) {
            return null;
        }
        ModelFile file = text.parse();
        return Names.declarationAt(file, region.getOffset()).flatMap(declaration -> Names.uses(file, declaration)
                .stream().filter(use -> use.getOffset() + use.getLength() >= region.getOffset()).findFirst()
                .map(use -> new IHyperlink[] {new Link(new Region(use.getOffset(), use.getLength()), declaration)}))
                .orElse(null);
    }

    static void open(Declaration declaration) {
        java.nio.file.Path home = ModelFile.of(declaration).path();
        try {
            if (ActiveModel.get().document().filter(open -> ModelText.of(open).path().equals(home)).isEmpty()) {
                IDE.openEditorOnFileStore(Ui.page(), EFS.getLocalFileSystem().getStore(home.normalize().toUri()));
            }
        } catch (PartInitException failure) {
            Ui.refuse("Open " + home, failure.getMessage());
            return;
        }
        ITextRegion name = Places.of(declaration, null);
        ActiveModel.get().editor().ifPresent(editor -> editor.selectAndReveal(name.getOffset(), name.getLength()));
    }

    private record Link(IRegion getHyperlinkRegion, Declaration declaration) implements IHyperlink {
        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Open " + Declarations.describe(declaration);
        }

        @Override
        public void open() {
            Definitions.open(declaration);
        }
    }
}
