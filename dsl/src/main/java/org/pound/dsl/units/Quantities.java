package org.pound.dsl.units;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pound.dsl.model.Factor;
import org.pound.dsl.model.Model;
import org.pound.dsl.model.Quantity;

/** The values of a checked model's quantities in SI. */
public final class Quantities {
    private Quantities() {
    }

    /** Whether a quantity is given, with a unit that fits it. */
    public static boolean isSound(Quantity quantity) {
        return quantity != null && dimensions(quantity).stream().anyMatch(d -> d.fits(quantity.getUnit()));
    }

    public static List<Dimension> dimensions(Quantity quantity) {
        return Dimension.ofUnit(quantity.eClass().getName(), "unit");
    }

    /** The value in SI. A ratio in % becomes a fraction, and an angle radians. */
    public static double si(Quantity quantity) {
        return quantity.getValue() * Measure.parse(quantity.getUnit()).orElseThrow().size();
    }

    public static double si(Quantity quantity, double absent) {
        return quantity == null ? absent : si(quantity);
    }

    public static OptionalDouble optional(Quantity quantity) {
        return quantity == null ? OptionalDouble.empty() : OptionalDouble.of(si(quantity));
    }

    public static double value(Factor factor, double absent) {
        return factor == null ? absent : factor.getValue();
    }

    /** The metres in one unit of the coordinates of the file that holds an element. */
    public static double coordinateUnit(EObject element) {
        String unit = ((Model) EcoreUtil.getRootContainer(element)).getLengthUnit();
        return Dimension.LENGTH.fits(unit) ? Dimension.LENGTH.size(unit) : 1;
    }
}
