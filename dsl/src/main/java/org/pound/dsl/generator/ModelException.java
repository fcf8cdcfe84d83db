package org.pound.dsl.generator;

import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.pound.engine.motion.text.TextException;

/** A refusal of one element of a model. The message is for the user. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient EObject element;
    private final transient EStructuralFeature feature;
    private final String code;

    /** With a null feature, the element's name or head is what is marked. */
    public ModelException(EObject element, EStructuralFeature feature, String code, String message) {
        super(message);
        this.element = element;
        this.feature = feature;
        this.code = code;
    }

    /** Calls the engine, and lays its refusal of an argument at an element's door. */
    public static <T> T blame(EObject element, String code, Supplier<T> call) {
        try {
            return call.get();
        } catch (IllegalArgumentException refusal) {
            throw new ModelException(element, null, code, refusal.getMessage());
        }
    }

    /** The refusal of a file whose path is a feature of an element. */
    public static ModelException inFile(EObject element, EAttribute path, String code, TextException fault) {
        return inFile(element, path, String.valueOf(element.eGet(path)), code, fault);
    }

    /** The refusal of a file that an element names in some other way. */
    public static ModelException inFile(EObject element, EStructuralFeature feature, String path, String code,
            TextException fault) {
        return new ModelException(element, feature, code, path
                + (fault.line() > 0 ? ", line " + fault.line() : "") + ": " + fault.getMessage());
    }

    public EObject element() {
        return element;
    }

    public EStructuralFeature feature() {
        return feature;
    }

    public String code() {
        return code;
    }
}
