package org.pound.dsl.validation;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.IssueCodes;

/** The base for blocks that are of one of several kinds, each with properties of its own. */
abstract class SourceValidator extends TopicValidator {
    /**
     * One kind of a block.
     *
     * @param feature the one that makes a block of this kind, whose keyword is the word
     * @param needs examples of the properties that it must have, each starting with its feature's name
     * @param allows the other features that it may have
     */
    protected record Source(String feature, String word, List<String> needs, List<String> allows) {
        boolean takes(String other) {
            return feature.equals(other) || allows.contains(other)
                    || needs.stream().anyMatch(example -> example.startsWith(other + " "));
        }
    }

    /** Checks a block against the first kind that it claims to be, and tells whether it claims one. */
    protected boolean checkSource(Declaration block, List<Source> sources, List<String> forAll) {
        Optional<Source> claimed = sources.stream().filter(source -> has(block, source.feature)).findFirst();
        claimed.ifPresent(source -> {
            for (String example : source.needs) {
                String property = example.split(" ")[0];
                if (!has(block, property)) {
                    missing(block, "this " + source.word + " " + Declarations.word(block.eClass()) + " has no "
                            + property, example);
                }
            }
            for (EStructuralFeature feature : block.eClass().getEAllStructuralFeatures()) {
                String name = feature.getName();
                if (block.eIsSet(feature) && !name.equals("name") && !forAll.contains(name) && !source.takes(name)) {
                    refuse(block, feature, IssueCodes.CONFLICTING_PROPERTY, "this does not go with '" + source.word
                            + "'; remove it" + (name.matches("pga|duration") ? ", or move it to a case" : ""));
                }
            }
        });
        return claimed.isPresent();
    }

    private static boolean has(EObject block, String feature) {
        return block.eIsSet(block.eClass().getEStructuralFeature(feature));
    }
}
