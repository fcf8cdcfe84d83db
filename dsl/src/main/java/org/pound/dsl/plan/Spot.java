package org.pound.dsl.plan;

import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.pound.dsl.model.Body;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.Places;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Grip;
import org.pound.results.plan.Handle;

/**
 * A handle, where it is, and what states it in the text.
 *
 * @param source the coordinates, or the shape where a corner or an edge has none of its own
 */
public record Spot(Handle handle, Point at, EObject source) implements Grip {
    /** Where the source stands in its file. */
    public ITextRegion place() {
        return source instanceof Body ? Places.of(source, null) : NodeModelUtils.getNode(source).getTextRegion();
    }

    /** The user's word for the thing. */
    public String noun() {
        return switch (handle.kind()) {
            case BODY -> Declarations.word(source.eClass());
            case VIA -> "arc";
            case CIRCLE -> "centre";
            case CENTRE -> "centre of mass";
            case MEMBER -> Declarations.word(source.eContainer().eClass()).replace(" line", "");
            default -> handle.kind().name().toLowerCase(Locale.ROOT);
        };
    }
}
