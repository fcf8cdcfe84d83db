package org.pound.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.FloorBlock;
import org.pound.dsl.model.FoundationBlock;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.source.Places;

/**
 * An entry of a model's outline: a declaration, or a block or named point in it.
 *
 * @param kind its keyword, such as "building"
 * @param whole all of its text
 * @param head the part to select
 */
public record OutlineEntry(String kind, String name, ITextRegion whole, ITextRegion head, List<OutlineEntry> children) {
    public static List<OutlineEntry> of(ModelFile file) {
        return within(file.model());
    }

    private static List<OutlineEntry> within(EObject parent) {
        List<OutlineEntry> entries = new ArrayList<>();
        for (EObject element : parent.eContents()) {
            INode node = NodeModelUtils.findActualNodeFor(element);
            EStructuralFeature naming = element instanceof FloorBlock ? ModelPackage.Literals.FLOOR_BLOCK__RANGE
                    : element.eClass().getEStructuralFeature("name");
            if (node != null && naming != null && element.eGet(naming) instanceof String name && !name.isBlank()) {
                String kind = Places.text(element).split(" ", 2)[0];
                entries.add(new OutlineEntry(kind, name, node.getTextRegion(), Places.of(element, naming),
                        within(element)));
            } else if (node != null && element instanceof FoundationBlock foundation) {
                entries.add(new OutlineEntry("foundation", foundation.getSoil() == null ? "on springs" : "on soil",
                        node.getTextRegion(), Places.of(element, null), List.of()));
            }
        }
        entries.sort(Comparator.comparingInt(entry -> entry.whole.getOffset()));
        return entries;
    }
}
