package org.pound.dsl.validation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pound.dsl.model.Quantity;
import org.pound.dsl.units.Dimension;

/** Wrong units whose writer's meaning is plain, and what to tell that writer. */
final class UnitSlips {
    /** What a unit's first word may have been meant for. */
    private static final Map<String, List<String>> MEANT = Map.of("t", List.of("tf"), "T", List.of("t", "tf"), "ton",
            List.of("t", "tf"), "tons", List.of("t", "tf"), "tonf", List.of("tf"), "k", List.of("kip"), "kg",
            List.of("kgf"), "lbs", List.of("lb"), "Kg", List.of("kg", "kgf"));

    /**
     * A further clause for the message.
     *
     * @param unit the unit that says what was meant, if one does
     */
    record Slip(String clause, Optional<String> unit) {
    }

    private UnitSlips() {
    }

    static Optional<Slip> of(Quantity quantity, Dimension wanted) {
        String unit = quantity.getUnit();
        String feature = quantity.eContainingFeature().getName();
        if (wanted == Dimension.MASS && Dimension.FORCE.fits(unit)) {
            return Optional.of(new Slip("for a weight, write " + unit + "/g", Optional.of(unit + "/g")));
        }
        if (wanted == Dimension.MASS && (wanted.fits(unit + "*m^2") || Dimension.MODULUS.fits(unit))) {
            return advice("Pound takes no mass for each area, so multiply it by the floor's");
        }
        if (Dimension.LENGTH.fits(unit) && wanted == Dimension.FORCE && feature.startsWith("yield")) {
            return advice("Pound takes no displacement at yield, so multiply it by the stiffness");
        }
        if (Dimension.LENGTH.fits(unit) && "amplitude".equals(feature)) {
            return advice("Pound takes no displacement for a sine, so multiply it by (2π / period)²");
        }
        String first = unit.split("[*/^]", -1)[0];
        return MEANT.getOrDefault(first, List.of()).stream().map(word -> word + unit.substring(first.length()))
                .filter(wanted::fits).findFirst()
                .map(meant -> new Slip((first.matches("[tT]o?n?s?") ? "for tonnes of 1000 kg" : "for what is likely "
                        + "meant") + ", write " + meant, Optional.of(meant)));
    }

    private static Optional<Slip> advice(String clause) {
        return Optional.of(new Slip(clause, Optional.empty()));
    }
}
