package org.pound.dsl.importing.etabs;

import static org.pound.dsl.importing.etabs.EtabsFile.upper;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.motion.text.TextException;

/**
 * What ETABS counts as mass: the default MASSSOURCE or, before ETABS 2013, the MASSOPTIONS.
 *
 * @param elements whether the members' own mass counts
 * @param added whether masses that are assigned count
 * @param loads the factor on each load pattern that counts, by its name in upper case
 * @param selfWeight how many times the members' weight is in those patterns
 */
record MassSource(boolean elements, boolean added, Map<String, Double> loads, double selfWeight) {
    static MassSource of(EtabsFile file) throws TextException {
        Optional<Statement> source = file.all("MASSSOURCE").stream().filter(each -> each.says("ISDEFAULT", false))
                .findFirst().or(() -> file.all("MASSSOURCE").stream().findFirst());
        String old = file.all("MASSOPTIONS").stream().map(each -> upper(each.text("SOURCE")))
                .filter(kind -> !kind.isEmpty()).findFirst().orElse("MASS");
        Map<String, Double> loads = new LinkedHashMap<>();
        if (source.map(own -> own.says("INCLUDELOADS", false)).orElse(old.contains("LOADS"))) {
            for (Statement load : file.all("MASSSOURCELOAD")) {
                if (source.isPresent() && load.at(0).equalsIgnoreCase(source.get().at(0))) {
                    loads.merge(upper(load.at(1)), load.numberAt(2), Double::sum);
                }
            }
            for (Statement load : file.all("MASSOPTIONS")) {
                if (load.has("LOAD")) {
                    loads.merge(upper(load.text("LOAD")), load.number("FACTOR", 1), Double::sum);
                }
            }
        }
        double selfWeight = 0;
        for (Statement pattern : file.all(file.all("LOADPATTERN").isEmpty() ? "LOADCASE" : "LOADPATTERN")) {
            selfWeight += pattern.number("SELFWEIGHT", 0) * loads.getOrDefault(upper(pattern.at(0)), 0.0);
        }
        return new MassSource(source.map(own -> own.says("INCLUDEELEMENTS", true)).orElse(old.contains("MASS")),
                source.map(own -> own.says("INCLUDEADDEDMASS", true)).orElse(old.contains("MASS")), loads, selfWeight);
    }

    double factor(String pattern) {
        return loads.getOrDefault(upper(pattern), 0.0);
    }

    /** How many times a member's own mass counts, given its modifiers of mass and of weight. */
    double own(double ofMass, double ofWeight) {
        return (elements ? ofMass : 0) + selfWeight * ofWeight;
    }

    String inWords() {
        List<String> parts = new ArrayList<>();
        if (elements) {
            parts.add("the members");
        }
        if (added) {
            parts.add("assigned masses");
        }
        loads.forEach((name, factor) -> parts.add(Figures.of(factor) + " times " + name));
        return parts.isEmpty() ? "nothing" : String.join(", ", parts) + (loads.isEmpty() ? ", and no loads" : "");
    }
}
