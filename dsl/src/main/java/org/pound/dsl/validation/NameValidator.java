package org.pound.dsl.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Check;
import org.pound.dsl.model.Coordinates;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.Model;
import org.pound.dsl.model.Quantity;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Source;

/** No name is declared twice, and no property is given twice. */
public class NameValidator extends TopicValidator {
    @Check
    public void checkNames(Model model) {
        Map<List<Object>, Declaration> seen = new HashMap<>();
        for (Declaration declaration : Declarations.visibleFrom(model)) {
            Declaration first = seen.putIfAbsent(List.of(Declarations.namespace(declaration), declaration.getName()),
                    declaration);
            if (first != null) {
                refuse(declaration, IssueCodes.DUPLICATE_NAME,
                        "there is already " + Declarations.describe(first) + (first.eContainer() == model ? ""
                                : " in " + Source.of(first).path().getFileName()) + "; give this one another name");
            }
        }
    }

    /** The parser keeps the last of two values, so a repeat shows only in the text. */
    @Check
    public void checkRepeats(EObject element) {
        if (element instanceof Quantity || element instanceof Coordinates) {
            return;
        }
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (!feature.isMany() && element.eIsSet(feature)) {
                List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
                if (nodes.size() > 1) {
                    refuse(element, feature, IssueCodes.REPEATED_PROPERTY, "this is already given on line "
                            + nodes.get(0).getStartLine() + "; remove one of the two");
                }
            }
        }
    }
}
