package org.pound.dsl.generator;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.Factor;
import org.pound.dsl.model.FloorBlock;
import org.pound.dsl.model.Model;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.units.Quantities;
import org.pound.engine.assessment.DesignData;

/** Reads what a building states for the codes. It takes any model, checked or not, unless a method says otherwise. */
public final class Designs {
    private Designs() {
    }

    /**
     * Whether a building is known only by its outlines and heights, and perhaps its displacement. It then states that
     * displacement or that it exists, and nothing of its mass, members or damping.
     */
    public static boolean isOutlineOnly(BuildingBlock block) {
        return (block.isExisting() || !block.getDisplacements().isEmpty()) && block.getDamping() == null
                && block.getMatrix() == null && block.getFoundation() == null && !block.isPdelta()
                && Floors.of(block).stream().allMatch(
                        floor -> floor.get(FloorBlock::getMass).isEmpty() && floor.memberLines().isEmpty());
    }

    /** The factors that are stated. */
    public static Map<DesignData.Factor, Factor> factors(BuildingBlock block) {
        Map<DesignData.Factor, Factor> factors = new EnumMap<>(DesignData.Factor.class);
        for (DesignData.Factor kind : DesignData.Factor.values()) {
            Optional.ofNullable(switch (kind) {
                case Q -> block.getQ();
                case R -> block.getR();
                case D -> block.getD();
                case CD -> block.getCd();
                case IMPORTANCE -> block.getImportance();
                case MULTIPLIER -> block.getMultiplier();
            }).ifPresent(factor -> factors.put(kind, factor));
        }
        return factors;
    }

    /** Those of every building of a checked model, by name. */
    public static Map<String, DesignData> of(Model model) {
        return Declarations.of(model, BuildingBlock.class).stream()
                .collect(Collectors.toMap(BuildingBlock::getName, Designs::data));
    }

    private static DesignData data(BuildingBlock block) {
        Map<DesignData.Factor, Double> factors = new EnumMap<>(DesignData.Factor.class);
        factors(block).forEach((kind, factor) -> factors.put(kind, factor.getValue()));
        return new DesignData(factors, Optional.ofNullable(block.getSystem())
                .map(word -> DesignData.LateralSystem.valueOf(word.toUpperCase(Locale.ROOT))), block.isRegular(),
                block.isExisting(), !isOutlineOnly(block),
                block.getDisplacements().stream().map(Quantities::si).toList(),
                Quantities.optional(block.getPeriod()));
    }

    /** Refuses a question that needs every building's dynamics, if one has none. */
    public static void requireAnalysed(Declaration question) {
        Declarations.of(question, BuildingBlock.class).stream().filter(Designs::isOutlineOnly).findFirst()
                .ifPresent(building -> {
                    throw new ModelException(question, null, IssueCodes.BAD_CASE, Declarations.describe(question)
                            + " needs the mass, stiffness and damping of building " + building.getName()
                            + ", which states none; add them, or ask only for a separation");
                });
    }
}
