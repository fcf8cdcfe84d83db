package org.pound.engine.assessment;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Joint;
import org.pound.engine.contact.Joints;
import org.pound.engine.contact.Law;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Table;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;

/**
 * A site as Tran and Kasai's method sees it: one storey that moves along x between walls.
 *
 * @param right the name of the wall toward +x
 */
public record WalledSite(WalledOscillator oscillator, Optional<String> right, Optional<String> left) {
    private static final double SQUARE = 1e-6;

    /** Takes each wall's contact by the wall's name, and refuses a site outside the method's scope with the reason. */
    public static WalledSite of(Site site, Function<String, Optional<Contact>> contactAt) {
        require(site.buildings().size() == 1, "it is for one building against rigid walls, but there are "
                + site.buildings().size() + " buildings");
        Building building = site.buildings().get(0);
        require(building.foundation().isEmpty(), "it is for a building on a fixed base, but " + building.name()
                + " has a foundation");
        require(building.freedoms() == 1, "it is for a planar building of one storey, but " + building.name()
                + (building.planar() ? " has " + building.floors().size() + " storeys" : " is not planar"));
        require(building.modes().linear(), "it is for an elastic building, but " + building.name()
                + (building.dampers(1).isEmpty() ? " can yield" : " can yield or has a damper behind a brace"));
        List<Joint> joints = Joints.of(site);
        require(!joints.isEmpty(), "no wall reaches the slab of " + building.name());
        Map<Boolean, WalledOscillator.Stop> stops = new HashMap<>();
        Map<Boolean, String> names = new HashMap<>();
        for (Joint joint : joints) {
            String wall = site.name(joint.second());
            require(Math.abs(joint.direction().y()) < SQUARE && joint.levels().get(0).patches().stream()
                    .filter(patch -> Math.abs(patch.closest().normal().x()) > SQUARE).count() == 1,
                    "wall " + wall + " must face the building squarely along x, in one place");
            boolean onRight = joint.direction().x() > 0;
            require(names.putIfAbsent(onRight, wall) == null, "there is more than one wall on the same side");
            Optional<Contact> contact = contactAt.apply(wall)
                    .filter(each -> each.law() == Law.LINEAR || each.law() == Law.KELVIN_VOIGT);
            require(contact.isPresent(), "it needs law kelvin_voigt or linear at wall " + wall);
            require(!contact.orElseThrow().dependsOnSpeed(), "it needs one damping at wall " + wall
                    + ", which a table of restitutions does not give");
            double stiffness = contact.orElseThrow().stiffnessFor(building.mass());
            double damping = contact.orElseThrow().damping(building.mass(), Contact.DEFAULT_SPEED);
            stops.put(onRight, new WalledOscillator.Stop(joint.gap(), stiffness,
                    2 * damping * Math.sqrt(stiffness * building.mass())));
        }
        return new WalledSite(new WalledOscillator(building.mass(), building.modes().period(0),
                building.modes().dampingRatio(0), Optional.ofNullable(stops.get(true)),
                Optional.ofNullable(stops.get(false))), Optional.ofNullable(names.get(true)),
                Optional.ofNullable(names.get(false)));
    }

    /** The site of an analysis, with its contacts. */
    public static WalledSite of(Analysis analysis) {
        return of(analysis.site(), wall -> analysis.contactBetween(analysis.site().name(0), wall));
    }

    /** The site with some contact that is in scope, for what does not depend on the contact. */
    static WalledSite elastic(Site site) {
        return of(site, wall -> Optional.of(Contact.of(Law.LINEAR, 1, 1)));
    }

    /** Whether a site is in the method's scope, given the right contacts. */
    public static boolean fits(Site site) {
        try {
            elastic(site);
            return true;
        } catch (IllegalArgumentException outside) {
            return false;
        }
    }

    private static void require(boolean condition, String reason) {
        if (!condition) {
            throw new IllegalArgumentException("this model is outside the scope of Tran and Kasai's estimate: " + reason
                    + "; use 'pound run' or 'pound gap' instead");
        }
    }

    /** The peaks of a time history on each side, to set beside an estimate. Displacements are absolute values. */
    public record Peaks(double right, double left, double rightForce, double leftForce) {
    }

    /** The peaks from a time on, in a run of this site that kept its histories. */
    public Peaks peaks(RunResult run, double from) {
        return peaks(run, from, Double.POSITIVE_INFINITY);
    }

    /** The peaks between two times. A contact that lasts into them counts whole. */
    public Peaks peaks(RunResult run, double from, double to) {
        Table table = run.histories().orElseThrow().buildings().get(0).displacement();
        double[] times = table.times();
        double[] u = table.column(0);
        DoubleSummaryStatistics range = IntStream.range(0, u.length).filter(i -> times[i] >= from && times[i] <= to)
                .mapToDouble(i -> u[i]).summaryStatistics();
        ToDoubleFunction<Optional<String>> force = wall -> run.impacts().stream()
                .filter(impact -> impact.time() + impact.duration() >= from && impact.time() <= to
                        && wall.equals(Optional.of(impact.second())))
                .mapToDouble(impact -> impact.peakForce().orElse(Double.NaN)).max().orElse(0);
        return new Peaks(range.getMax(), -range.getMin(), force.applyAsDouble(right), force.applyAsDouble(left));
    }
}
