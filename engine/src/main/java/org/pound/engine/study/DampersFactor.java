package org.pound.engine.study;

import java.util.List;
import java.util.Optional;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Member;
import org.pound.engine.structure.Site;

/** The size of a building's dampers, as a factor on the constant of each. */
final class DampersFactor implements Variable {
    private static final double LARGEST = 1000;

    static Factor of(String building, List<Double> factors) {
        Factor.require(factors, factor -> factor >= 0 && factor <= LARGEST,
                "a factor on dampers must be from 0 to 1000");
        return Factor.numeric(Factor.Kind.DAMPERS, List.of(building), factors, (draft, factor) -> draft.changeSite(
                List.of(Factor.Kind.DAMPERS, building, factor), site -> damped(site, building)
                        .map(own -> site.with(own.withMembers(member -> List.of(member instanceof Member.Damper damper
                                ? damper.withCoefficient(factor * damper.coefficient()) : member)))).orElse(site)));
    }

    private static Optional<Building> damped(Site site, String name) {
        return site.building(site.indexOf(name)).filter(Building::hasDampers);
    }

    @Override
    public Role role() {
        return Role.TUNING;
    }

    @Override
    public Reading reading(Factor factor, Study study) {
        return Reading.plain("Size of the dampers of " + factor.subject().get(0));
    }

    @Override
    public Optional<String> fault(Factor factor, Study study, String base) {
        String name = factor.subject().get(0);
        return Needs.unless(study.sites().stream().anyMatch(site -> damped(site, name).isPresent()),
                "building " + name + " has no dampers in " + base + "; state them at a size that the factors multiply");
    }

    @Override
    public String label(String value, Factor factor, int level, Study study) {
        return "dampers of " + factor.subject().get(0) + " × " + value;
    }
}
