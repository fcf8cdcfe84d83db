package org.pound.dsl.ui.editor;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.ide.Names;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.EarthquakeBlock;
import org.pound.dsl.model.SecondComponent;
import org.pound.dsl.source.Places;
import org.pound.dsl.source.Source;
import org.pound.dsl.syntax.Token;
import org.pound.dsl.syntax.Tokens;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.session.ModelText;
import org.pound.dsl.ui.session.Ui;
import org.pound.dsl.ui.views.RecordViewer;

/** Leads from a name to its declaration, and from a path to its file. */
public final class Definitions extends AbstractHyperlinkDetector {
    private static final String TEXT = "org.eclipse.ui.genericeditor.GenericEditor";

    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        ModelText text = ModelText.of(viewer.getDocument());
        if (!ActiveModel.isModel(text.path().toString())) {
            return null;
        }
        return at(text.parse(), region.getOffset()).map(link -> new IHyperlink[] {link}).orElse(null);
    }

    static Optional<IHyperlink> at(ModelFile file, int offset) {
        return Tokens.code(file.text()).stream().filter(token -> token.offset() <= offset && offset <= token.end()
                && (token.isWord() || token.kind() == Token.Kind.STRING)).findFirst().flatMap(token -> {
                    Optional<Runnable> action = token.isWord()
                            ? Names.declarationAt(file, offset).map(declaration -> () -> open(declaration))
                            : opener(file, token);
                    return action.map(open -> new Link(new Region(token.offset(), token.text().length()), open));
                });
    }

    private static Optional<Runnable> opener(ModelFile file, Token path) {
        EObject owner = NodeModelUtils.findActualSemanticObjectFor(
                NodeModelUtils.findLeafNodeAtOffset(file.rootNode(), path.offset()));
        boolean isRecord = owner instanceof EarthquakeBlock || owner instanceof SecondComponent;
        try {
            return Optional.of(Source.resolve(file.model(), path.text().replace("\"", "")))
                    .filter(Files::isRegularFile).map(found -> () -> open(found, isRecord ? RecordViewer.ID : TEXT));
        } catch (InvalidPathException noPath) {
            return Optional.empty();
        }
    }

    private static void open(Declaration declaration) {
        Path home = Source.of(declaration).path();
        BooleanSupplier isActive = () -> ActiveModel.get().document()
                .filter(open -> ModelText.of(open).path().normalize().equals(home.normalize())).isPresent();
        if (!isActive.getAsBoolean()) {
            open(home, TEXT);
        }
        if (isActive.getAsBoolean()) {
            ITextRegion name = Places.of(declaration, null);
            ActiveModel.get().editor().orElseThrow().selectAndReveal(name.getOffset(), name.getLength());
        }
    }

    private static void open(Path file, String editor) {
        try {
            IDE.openEditor(Ui.page(), file.toAbsolutePath().normalize().toUri(), editor, true);
        } catch (PartInitException failure) {
            Ui.refuse("Open " + file, failure.getMessage());
        }
    }

    private record Link(IRegion getHyperlinkRegion, Runnable action) implements IHyperlink {
        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            action.run();
        }
    }
}
