package org.pound.engine.solver.internal.force;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Row;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Member;

/**
 * A link or a damper, as far as its force can be read from the states of the bodies.
 *
 * @param floor the one above a damper
 * @param brace the element of a damper behind a brace
 */
public record Device(Row row, int floor, double stiffness, double damping, Optional<Mount> brace) {
    /** A building's dampers, floor by floor. */
    public static List<Device> dampers(Body body, Elements elements) {
        Iterator<Mount> braced = elements.mounts().stream().filter(Mount::viscous).iterator();
        Building building = body.system().building();
        List<Device> devices = new ArrayList<>();
        for (int floor = 1; floor <= building.floors().size(); floor++) {
            for (Member.Damper damper : building.dampers(floor)) {
                devices.add(new Device(Row.on(body, Mounts.stroke(building, floor, damper), Point.ORIGIN), floor,
                        damper.brace().orElse(0), damper.coefficient(),
                        damper.brace().isPresent() ? Optional.of(braced.next()) : Optional.empty()));
            }
        }
        return devices;
    }

    /** The force of one that has no brace. */
    public double force(double deformation, double rate) {
        return stiffness * deformation + damping * rate;
    }

    /** The force of one that has. */
    public double force(State state) {
        return stiffness * state.v()[brace.orElseThrow().slot()];
    }
}
