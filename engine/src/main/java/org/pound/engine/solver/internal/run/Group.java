package org.pound.engine.solver.internal.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Integrator;
import org.pound.engine.solver.internal.body.Baseline;
import org.pound.engine.solver.internal.body.Excitation;
import org.pound.engine.solver.internal.body.Grid;
import org.pound.engine.solver.internal.body.ModalSystem;
import org.pound.engine.solver.internal.body.Strut;
import org.pound.engine.solver.internal.body.Transition;
import org.pound.engine.solver.internal.force.Mount;
import org.pound.engine.solver.internal.step.Mover;
import org.pound.engine.solver.internal.step.Party;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Link;
import org.pound.engine.structure.Site;

/**
 * Some buildings of a site that links join, or one that has none.
 *
 * @param members their numbers in the site, rising
 * @param known their free swing, if an earlier run has left it
 */
record Group(List<Integer> members, List<Link> links, Swinging swinging, List<Baseline> baselines,
        Optional<FreeSwing.Finished> known) {
    /** All that decides how they swing freely, wherever they stand. Buildings are compared by identity. */
    record Swinging(List<Building> buildings, List<Excitation> excitations, List<Strut> struts) {
    }

    /** In the order of their first buildings. It takes the most memory that each building's baseline may keep. */
    static List<Group> of(Analysis analysis, Grid grid, Shared shared, long room) {
        Site site = analysis.site();
        List<Group> groups = new ArrayList<>();
        for (int index = 0; index < site.buildings().size(); index++) {
            Building building = site.buildings().get(index);
            if (site.links().isEmpty()) {
                groups.add(of(List.of(index), List.of(), new Swinging(List.of(building.original()),
                        List.of(Excitation.of(analysis, building, grid)), List.of()), shared, room));
                continue;
            }
            Site linked = site.linkedTo(building.name());
            if (linked.buildings().get(0) == building) {
                groups.add(of(linked.buildings().stream().map(one -> site.indexOf(one.name())).toList(),
                        linked.links(), new Swinging(linked.buildings().stream().map(Building::original).toList(),
                                linked.buildings().stream().map(one -> Excitation.of(analysis, one, grid)).toList(),
                                linked.links().stream().map(link -> Strut.of(link, linked)).toList()), shared, room));
            }
        }
        return groups;
    }

    private static Group of(List<Integer> members, List<Link> links, Swinging swinging, Shared shared, long room) {
        Optional<FreeSwing.Finished> known = shared.swing(swinging);
        if (known.isPresent()) {
            return new Group(members, links, swinging, known.get().baselines(), known);
        }
        List<Baseline> baselines = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            Building building = swinging.buildings.get(i);
            Excitation excitation = swinging.excitations.get(i);
            // A baseline has two numbers a step for each mode. A swing that leaves it needs as much again.
            baselines.add(new Baseline(shared.system(building, excitation.grid(), LiveModes.shaken(building,
                    excitation)), excitation, 16L * (building.freedoms() + 2) * excitation.grid().count() <= room));
        }
        return new Group(members, links, swinging, baselines, known);
    }

    /** Its buildings at their start, with the modes that the ground, the links and whatever else is added can move. */
    Party party(Shared shared, ObjIntConsumer<BitSet> more) {
        List<ModalSystem> systems = new ArrayList<>();
        List<Mover> movers = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            Building building = swinging.buildings.get(i);
            Excitation excitation = swinging.excitations.get(i);
            BitSet live = LiveModes.shaken(building, excitation);
            for (Strut strut : swinging.struts) {
                LiveModes.addLoaded(live, building, strut.on(i));
            }
            more.accept(live, members.get(i));
            LiveModes.addCoupled(live, building.modes());
            systems.add(shared.system(building, excitation.grid(), live));
            movers.add(new Mover(systems.get(i), excitation, baselines.get(i)));
        }
        Excitation first = swinging.excitations.get(0);
        boolean together = (!links.isEmpty() || !systems.get(0).classical())
                && first.integrator() instanceof Integrator.Automatic
                && swinging.excitations.stream().allMatch(excitation -> excitation.lag() == first.lag())
                && systems.stream().mapToInt(ModalSystem::count).sum() <= Transition.MOST_MODES
                && movers.stream().flatMap(mover -> mover.elements().mounts().stream()).noneMatch(Mount::viscous);
        return new Party(movers, swinging.struts,
                together ? Optional.of(shared.transition(systems, swinging.struts)) : Optional.empty());
    }
}
