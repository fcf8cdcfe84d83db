package org.pound.diagrams.sirius;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.pound.dsl.plan.Scope;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Layer;

/**
 * How a plan is shown and edited, which the text does not say.
 *
 * @param size of the sheet, in pixels
 * @param strikes the places that the last run struck
 */
public record Look(Point size, Scope scope, Set<Layer> layers, List<Strike> strikes) {
    public static final Look USUAL = new Look(new Point(860, 520), Scope.RANGE, EnumSet.allOf(Layer.class), List.of());

    public Look {
        layers = Set.copyOf(layers);
        strikes = List.copyOf(strikes);
    }

    Look withSize(Point other) {
        return new Look(other, scope, layers, strikes);
    }

    public Look withScope(Scope other) {
        return new Look(size, other, layers, strikes);
    }

    public Look withLayers(Set<Layer> others) {
        return new Look(size, scope, others, strikes);
    }

    Look withStrikes(List<Strike> others) {
        return new Look(size, scope, layers, others);
    }
}
