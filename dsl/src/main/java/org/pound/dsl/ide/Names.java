package org.pound.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.ContactBlock;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.Places;
import org.pound.dsl.source.Source;
import org.pound.dsl.syntax.Token;
import org.pound.dsl.syntax.Tokens;

/** Follows names to their declarations, finds their uses, and renames them. */
public final class Names {
    private Names() {
    }

    /** The declaration that the name at an offset declares or refers to. */
    public static Optional<Declaration> declarationAt(ModelFile file, int offset) {
        return occurrences(file).filter(use -> use.place.getOffset() <= offset && offset <= use.end())
                .map(Occurrence::declaration).findFirst();
    }

    /** Where a declaration's name stands in a file: in the declaration and in each reference. */
    public static List<ITextRegion> uses(ModelFile file, Declaration declaration) {
        return occurrences(file).filter(use -> use.declaration == declaration).map(Occurrence::place).toList();
    }

    /** Why a declaration cannot have a name by an edit of one file, if it cannot. See also {@link Rename}. */
    public static Optional<String> objection(ModelFile file, Declaration declaration, String name) {
        if (file.hasSyntaxErrors()) {
            return Optional.of("Mend the syntax error first: uses after it would be missed.");
        }
        if (declaration.eResource() != file.model().eResource()) {
            return Optional.of("It is declared in another file. Rename it there.");
        }
        return misfit(declaration, name).or(() -> clash(file, declaration, name));
    }

    static Optional<String> misfit(Declaration declaration, String name) {
        List<Token> tokens = Tokens.of(name);
        if (tokens.size() != 1 || !tokens.get(0).isWord() || !tokens.get(0).is(name)) {
            return Optional.of("A name is one word of letters, digits and _, and does not begin with a digit.");
        }
        if (declaration instanceof ContactBlock && name.equals("none")) {
            return Optional.of("'contact none' means no contact, so a contact cannot have this name.");
        }
        return Optional.empty();
    }

    static Optional<String> clash(ModelFile file, Declaration declaration, String name) {
        return Declarations.of(file.model(), Declarations.namespace(declaration)).stream()
                .filter(other -> other != declaration && other.getName().equals(name)).findFirst()
                .map(other -> "There is already " + Declarations.describe(other)
                        + (other.eResource() == declaration.eResource() ? ""
                                : " in " + Source.of(other).path().getFileName()) + ".");
    }

    public static List<Edit> rename(ModelFile file, Declaration declaration, String name) {
        return uses(file, declaration).stream().map(use -> new Edit(use.getOffset(), use.getLength(), name)).toList();
    }

    private record Occurrence(Declaration declaration, ITextRegion place) {
        int end() {
            return place.getOffset() + place.getLength();
        }
    }

    private static Stream<Occurrence> occurrences(ModelFile file) {
        List<Occurrence> found = new ArrayList<>();
        for (Declaration declaration : file.model().getDeclarations()) {
            if (declaration.getName() != null) {
                found.add(new Occurrence(declaration, Places.of(declaration, null)));
            }
        }
        for (INode node : file.rootNode().getAsTreeIterable()) {
            if (node.getGrammarElement() instanceof CrossReference reference) {
                String name = NodeModelUtils.getTokenText(node);
                Declarations.of(file.model(), (EClass) reference.getType().getClassifier()).stream()
                        .filter(declaration -> declaration.getName().equals(name)).findFirst()
                        .ifPresent(declaration -> found.add(new Occurrence(declaration, node.getTextRegion())));
            }
        }
        return found.stream();
    }
}
