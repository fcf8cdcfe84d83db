package org.pound.diagrams.sirius;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Reads and writes EMF features by name, which needs none of the classes that define them. */
final class Features {
    private Features() {
    }

    private static EStructuralFeature feature(EObject owner, String name) {
        EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
        if (feature == null) {
            throw Sirius.mismatch(owner.eClass().getName() + "." + name, null);
        }
        return feature;
    }

    static Object get(EObject owner, String name) {
        return owner.eGet(feature(owner, name));
    }

    @SuppressWarnings("unchecked")
    static List<EObject> list(EObject owner, String name) {
        return (List<EObject>) get(owner, name);
    }

    /** Sets a feature only if that changes it, so that nothing is refreshed in vain. */
    static void set(EObject owner, String name, Object value) {
        if (!value.equals(get(owner, name))) {
            owner.eSet(feature(owner, name), value);
        }
    }
}
