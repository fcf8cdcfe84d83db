package org.pound.engine.assessment.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pound.engine.assessment.Doubt;
import org.pound.engine.assessment.GapQuestion;
import org.pound.engine.assessment.SeismicAction;
import org.pound.engine.assessment.SeparationRule;
import org.pound.engine.assessment.internal.code.Codes;
import org.pound.engine.assessment.internal.sway.EquivalentIsolators;
import org.pound.engine.assessment.internal.sway.ModalCombination;
import org.pound.engine.geometry.Lengths;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;

/**
 * How a building's isolators, dampers, links and soil enter a verdict. Records take them as they are. A spectrum takes
 * equivalent linear properties where a code has them, and leaves the rest in doubt.
 */
final class Treatment {
    /** The {@link ModalCombination#coupling} up to which a damping ratio for each mode will do. */
    private static final double WEAKLY_COUPLED = 0.25;
    private static final String USE_RECORDS = "use 'records' in place of the spectrum";

    private final Building stated;
    private final Site linked;
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private Building building;

    /** Takes a building whose sway is computed. */
    Treatment(GapQuestion question, Building stated) {
        this.stated = stated;
        building = stated;
        linked = question.site().linkedTo(stated.name());
        if (question.action() instanceof SeismicAction.Design design) {
            underSpectrum(design);
        }
        linked.buildings().stream().filter(other -> !question.data(other.name()).swings())
                .forEach(other -> doubts.add(new Doubt(stated.name() + " is linked to " + other.name() + ", which is "
                        + "not analysed, so the link is left out", "give " + other.name() + " its masses and "
                        + "stiffness, and remove any 'displacement'", true)));
    }

    private void underSpectrum(SeismicAction.Design design) {
        String name = stated.name();
        if (!stated.modes().bearings().isEmpty()) {
            EquivalentIsolators isolators = EquivalentIsolators.of(stated, design.spectrum(), Math.abs(design.scale()));
            building = isolators.building();
            notes.add("The isolators of " + name + " are taken as linear (EN 1998-1, 10.9.2): at "
                    + Lengths.text(isolators.displacement()) + " they give a period of "
                    + Figures.of(building.modes().period(0), 3) + " s and " + Math.round(100 * isolators.damping())
                    + " % of damping.");
            isolators.misfit().ifPresent(reason -> doubts.add(new Doubt("the isolators of " + name + " cannot be taken "
                    + "as linear, since " + reason, USE_RECORDS, true)));
        }
        if (IntStream.rangeClosed(1, stated.floors().size()).mapToObj(stated::dampers).flatMap(List::stream)
                .anyMatch(damper -> damper.brace().isPresent())) {
            doubts.add(new Doubt("a spectrum leaves out the dampers of " + name + " that have a brace or an exponent",
                    USE_RECORDS, true));
        }
        if (!linked.links().isEmpty()) {
            doubts.add(new Doubt("a spectrum leaves out the links of " + name, USE_RECORDS, true));
        }
        if (ModalCombination.coupling(building) > WEAKLY_COUPLED) {
            doubts.add(new Doubt("the damping of " + name + " couples its modes too strongly for a spectrum",
                    USE_RECORDS, true));
        } else if ((stated.hasDampers() || stated.foundation().isPresent()) && !building.modes().classical()) {
            notes.add("Each mode of " + name + " takes the damping of its " + (stated.hasDampers() ? "dampers" : "soil")
                    + " as a ratio, of 30 % at most; the first has "
                    + Figures.of(100 * building.modes().dampingRatio(0), 3) + " %.");
        }
    }

    /** The building as it is analysed. */
    Building building() {
        return building;
    }

    /** Whether it is, or is linked to, a building. */
    boolean movesWith(String name) {
        return linked.buildings().stream().anyMatch(other -> other.name().equals(name));
    }

    List<String> notes() {
        return notes;
    }

    List<Doubt> doubts(SeparationRule rule) {
        List<Doubt> all = new ArrayList<>(doubts);
        String part = stated.isolated() ? "isolators" : stated.hasDampers() ? "dampers"
                : linked.links().isEmpty() ? "" : "links";
        if (rule.isCode() && !part.isEmpty()) {
            all.add(new Doubt("the rule of " + Codes.of(rule).name() + " is for ordinary buildings, and its further "
                    + "demands on one with " + part + ", as " + stated.name() + " has, are not applied",
                    "let 'closure' decide, with the code's earthquake and its 'factor' for such a building"));
        }
        return all;
    }
}
