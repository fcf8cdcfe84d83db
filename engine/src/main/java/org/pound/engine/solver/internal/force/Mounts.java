package org.pound.engine.solver.internal.force;

import java.util.ArrayList;
import java.util.List;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.internal.body.ModalSystem;
import org.pound.engine.structure.Bilinear;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Member;

/** Says which {@link Element} stands for each part of a building that has a history. */
public final class Mounts {
    private Mounts() {
    }

    /** The yielding springs, the isolators, and then floor by floor the dampers that have a brace. */
    public static List<Mount> of(ModalSystem system) {
        Building building = system.building();
        List<Mount> mounts = new ArrayList<>();
        for (Bilinear spring : building.modes().bilinears()) {
            mounts.add(mount(spring.unloading().isEmpty()
                    ? new BilinearSpring(spring.lostStiffness(), spring.yieldDrift())
                    : new DegradingSpring(spring.stiffness(), spring.lostStiffness(), spring.yieldDrift(),
                            spring.unloading().getAsDouble()), List.of(spring), system));
        }
        for (List<Bilinear> axes : building.modes().bearings()) {
            Bilinear first = axes.get(0);
            mounts.add(mount(axes.size() == 1 ? new BilinearSpring(first.lostStiffness(), first.yieldDrift())
                    : new SlidingBearing(first.lostStiffness(), first.yieldDrift()), axes, system));
        }
        for (int floor = 1; !building.modes().linear() && floor <= building.floors().size(); floor++) {
            for (Member.Damper damper : building.dampers(floor)) {
                if (damper.brace().isPresent()) {
                    mounts.add(new Mount(new BracedDamper(damper.brace().getAsDouble(), damper.coefficient(),
                            damper.exponent()), floor, Double.POSITIVE_INFINITY,
                            system.project(stroke(building, floor, damper), system.count())));
                }
            }
        }
        return mounts;
    }

    /** How many variables some elements have in all. */
    public static int variables(List<Mount> mounts) {
        return mounts.stream().mapToInt(mount -> mount.variables().length).sum();
    }

    static double[] stroke(Building building, int floor, Member.Damper damper) {
        return building.driftAt(damper.at(), floor, Point.direction(damper.angle()));
    }

    private static Mount mount(Element element, List<Bilinear> axes, ModalSystem system) {
        return new Mount(element, axes.get(0).floor(), axes.get(0).yieldDrift(),
                axes.stream().map(axis -> system.project(axis.drift(), system.count())).toArray(double[][]::new));
    }
}
