package org.pound.dsl.ide;

import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.generator.Designs;
import org.pound.dsl.generator.GroundMotion;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.ContactBlock;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.EarthquakeBlock;
import org.pound.dsl.model.Quantity;
import org.pound.dsl.model.SeparationBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.Places;
import org.pound.dsl.units.Dimension;
import org.pound.dsl.units.Quantities;
import org.pound.engine.assessment.SeparationRule;
import org.pound.engine.contact.Law;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.IntensityMeasures;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.structure.Building;

/** Explains what is under the pointer: a keyword, a quantity in SI, a law, a building or a record. */
public final class Hovers {
    private static final int PERIODS_SHOWN = 3;

    /** Plain text about a stretch of the model. Its first line is a title. */
    public record Hint(int offset, int length, String text) {
    }

    private Hovers() {
    }

    /** May check the whole model, so call it off the UI thread. */
    public static Optional<Hint> at(ModelFile file, int offset) {
        ILeafNode leaf = NodeModelUtils.findLeafNodeAtOffset(file.rootNode(), offset);
        if (leaf == null || leaf.isHidden()) {
            return Optional.empty();
        }
        return Names.declarationAt(file, offset).map(declaration -> describe(file, declaration))
                .or(() -> describe(file, leaf)).map(text -> new Hint(leaf.getOffset(), leaf.getLength(), text));
    }

    private static Optional<String> describe(ModelFile file, ILeafNode leaf) {
        EObject element = NodeModelUtils.findActualSemanticObjectFor(leaf);
        if (element instanceof Quantity quantity) {
            return Quantities.dimensions(quantity).stream().filter(dimension -> dimension.fits(quantity.getUnit()))
                    .findFirst().map(dimension -> inOtherUnits(quantity, dimension));
        }
        if (element instanceof ContactBlock contact && leaf.getText().equals(contact.getLaw())) {
            return Law.named(contact.getLaw()).map(Hovers::describe);
        }
        if (element instanceof SeparationBlock && SeparationRule.named(leaf.getText()).isPresent()) {
            return SeparationRule.named(leaf.getText()).map(rule -> (rule.title() + "\n" + rule.source()).strip());
        }
        if (element instanceof EarthquakeBlock earthquake && leaf.getText().startsWith("\"")) {
            return Optional.of(describe(file, earthquake));
        }
        return leaf.getGrammarElement() instanceof Keyword keyword
                ? Glossary.explain(keyword).map(meaning -> keyword.getValue() + "\n" + meaning) : Optional.empty();
    }

    private static String inOtherUnits(Quantity quantity, Dimension dimension) {
        return Places.text(quantity) + ", " + dimension.noun() + dimension.units().stream()
                .filter(unit -> !unit.equals(quantity.getUnit()) && Dimension.converts(quantity.getUnit(), unit))
                .map(unit -> "\n= " + Figures.of(Quantities.si(quantity) / dimension.size(unit), 5) + " " + unit)
                .collect(Collectors.joining());
    }

    private static String describe(Law law) {
        return "law " + law.keyword() + "\n" + law.formula() + "\nδ is the indentation, m the effective mass and e the "
                + "restitution.\nSource: " + law.source();
    }

    private static String describe(ModelFile file, Declaration declaration) {
        String title = Declarations.describe(declaration) + "\n";
        if (declaration instanceof ContactBlock contact && Law.named(contact.getLaw()).isPresent()) {
            return title + describe(Law.named(contact.getLaw()).orElseThrow());
        }
        if (!(declaration instanceof BuildingBlock || declaration instanceof EarthquakeBlock)) {
            String text = Places.text(declaration);
            return title + text.substring(text.indexOf('{') + 1).replaceFirst("}$", "").strip();
        }
        if (file.hasErrors()) {
            return title + "Its figures show here once the model has no errors.";
        }
        if (declaration instanceof BuildingBlock building && Designs.isOutlineOnly(building)) {
            return title + "It has no mass or stiffness, so it serves a separation alone.";
        }
        return title + (declaration instanceof BuildingBlock building ? figures(file.generator().building(building))
                : figures(file.generator().motion((EarthquakeBlock) declaration)));
    }

    private static String figures(Building building) {
        int floors = building.floors().size();
        return floors + (floors == 1 ? " floor, " : " floors, ") + Figures.of(building.roof() - building.elevation(0),
                4)
                + " m high, " + Figures.of(building.mass() / 1000, 5) + " t\nLongest periods: "
                + building.modes().periods().stream().limit(PERIODS_SHOWN).map(period -> Figures.of(period, 3) + " s")
                        .collect(Collectors.joining(", "))
                + (building.isolated() ? ", with the isolators at their initial stiffness" : "")
                + building.modes().soil().map(springs -> "\nSoil along the foundation's axis: "
                        + Figures.of(springs.sway().stiffness() / 1e9, 3) + " GN/m in sway, "
                        + Figures.of(springs.rocking().stiffness() / 1e9, 3) + " GN*m/rad in rocking").orElse("");
    }

    private static String figures(GroundMotion motion) {
        Accelerogram record = motion.shaking().first();
        return motion.description() + "\nPeak " + Figures.of(record.peak() * Math.abs(motion.shaking().scale())
                / IntensityMeasures.GRAVITY, 3) + " g, " + Figures.of(record.duration(), 4) + " s long, "
                + record.size() + " samples at " + Figures.of(record.step()) + " s";
    }
}
