package org.pound.dsl.generator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.Model;
import org.pound.dsl.scoping.Declarations;
import org.pound.engine.assessment.Doubt;

/** The periods that a model marks as guessed. */
public final class Guesses {
    private static final int MOST_NAMED = 3;

    private Guesses() {
    }

    public static List<BuildingBlock> buildings(Model model) {
        return Declarations.of(model, BuildingBlock.class).stream().filter(BuildingBlock::isGuessed).toList();
    }

    /** Why no answer can be relied on, if any period is guessed. */
    public static Optional<Doubt> in(Model model) {
        List<BuildingBlock> guessed = buildings(model);
        String names = guessed.stream().limit(MOST_NAMED).map(BuildingBlock::getName).collect(Collectors.joining(", "))
                + (guessed.size() > MOST_NAMED ? " and " + (guessed.size() - MOST_NAMED) + " more" : "");
        return guessed.isEmpty() ? Optional.empty() : Optional.of(new Doubt((guessed.size() == 1 ? "the period of "
                + names + " is" : "the periods of " + names + " are") + " guessed, and 10 % on a period can turn no "
                + "pounding into a hard blow", "state measured or computed periods, and delete 'guessed'"));
    }
}
