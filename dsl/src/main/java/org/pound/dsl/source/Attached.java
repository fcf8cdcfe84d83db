package org.pound.dsl.source;

import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;

/** Leads from any element to something that belongs to its whole file. Xtext hands its services only the element. */
public final class Attached extends AdapterImpl {
    private final Object value;

    private Attached(Object value) {
        this.value = value;
    }

    public static void add(Resource file, Object value) {
        file.eAdapters().add(new Attached(value));
    }

    public static <T> T find(EObject element, Class<T> kind) {
        return element.eResource().eAdapters().stream().filter(Attached.class::isInstance)
                .map(adapter -> ((Attached) adapter).value).filter(kind::isInstance).map(kind::cast).findFirst()
                .orElseThrow();
    }
}
