package org.pound.dsl.scoping;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pound.dsl.model.Body;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.Model;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.model.MotionSource;
import org.pound.dsl.model.Question;
import org.pound.dsl.source.Source;

/** The declarations that a model can refer to. */
public final class Declarations {
    private Declarations() {
    }

    /**
     * All declarations visible from an element: those that its file imports, then its own, in the order of the text.
     */
    public static List<Declaration> visibleFrom(EObject element) {
        List<Declaration> own = ((Model) EcoreUtil.getRootContainer(element)).getDeclarations();
        if (((Model) EcoreUtil.getRootContainer(element)).getImports().isEmpty()) {
            return own;
        }
        return Stream.concat(Source.of(element).imports().files().stream()
                .flatMap(file -> file.model().getDeclarations().stream())
                .filter(declaration -> !(declaration instanceof Question) && declaration.getName() != null),
                own.stream()).toList();
    }

    public static <T> List<T> of(EObject element, Class<T> kind) {
        return visibleFrom(element).stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** In the order of the text, but where a name may be a building's or an earthquake's, the buildings first. */
    public static List<Declaration> of(EObject element, EClass kind) {
        return visibleFrom(element).stream().filter(kind::isInstance).filter(d -> d.getName() != null)
                .sorted(Comparator.comparing(d -> kind == ModelPackage.Literals.PERIODIC && !(d instanceof Body)))
                .toList();
    }

    /** The kind among which a declaration's name must be unique. */
    public static EClass namespace(Declaration declaration) {
        return declaration instanceof Body ? ModelPackage.Literals.BODY
                : declaration instanceof MotionSource ? ModelPackage.Literals.MOTION_SOURCE : declaration.eClass();
    }

    /** The user's word for a kind of element, such as "shear wall". */
    public static String word(EClass kind) {
        return kind == ModelPackage.Literals.BODY ? "building or wall"
                : kind == ModelPackage.Literals.PERIODIC ? "building or earthquake"
                : kind == ModelPackage.Literals.MOTION_SOURCE ? "earthquake or suite"
                : kind.getName().replace("Block", "").replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }

    /** Such as "building A". */
    public static String describe(Declaration declaration) {
        return word(declaration.eClass()) + " " + declaration.getName();
    }
}
