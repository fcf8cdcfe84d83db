package org.pound.engine.solver.internal.run;

import java.util.BitSet;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Joint;
import org.pound.engine.geometry.Face;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.Shaking;
import org.pound.engine.solver.internal.body.Excitation;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Modes;
import org.pound.engine.structure.Site;

/**
 * Finds the modes that anything can move. The others stay at rest, so they are not followed: a building that is
 * symmetric about one axis, and is shaken and struck across it, has a third of its modes asleep.
 */
final class LiveModes {
    /** A load that reaches a mode by less than this share of its size does so by rounding error. */
    private static final double ASLEEP = 1e-11;

    private LiveModes() {
    }

    /** The modes that move when a building swings freely. The first is always among them. */
    static BitSet shaken(Building building, Excitation excitation) {
        Modes modes = building.modes();
        BitSet live = new BitSet();
        boolean all = !excitation.initialStates().isEmpty() || !modes.linear()
                || excitation.shaking().flatMap(Shaking::second).isPresent();
        Point direction = Point.direction(excitation.shaking().map(Shaking::direction).orElse(0.0));
        double least = ASLEEP * Math.sqrt(building.mass());
        for (int mode = 0; mode < modes.count(); mode++) {
            live.set(mode, all || mode == 0 || Math.abs(modes.participation(mode, direction)) > least);
        }
        return live;
    }

    /** Adds the modes that contact at a joint can move. */
    static void addStruck(BitSet live, Site site, int index, Joint joint, Contact contact) {
        Building building = site.buildings().get(index);
        int count = building.freedoms();
        for (Joint.Level level : joint.levels()) {
            for (Face face : level.patches().stream().flatMap(patch -> patch.faces().stream()).toList()) {
                if (live.cardinality() == count || face.curved() || contact.friction() > 0) {
                    live.set(0, count);
                    return;
                }
                Point at = joint.first() == index ? face.first().at() : face.second().at();
                addLoaded(live, building, building.displacementAt(at, level.elevation(), face.normal()));
            }
        }
    }

    /** Adds the modes that a force with these weights on the degrees of freedom can move. */
    static void addLoaded(BitSet live, Building building, double[] weights) {
        double[] row = building.modes().project(weights);
        double least = ASLEEP / Math.sqrt(building.mass());
        for (int mode = live.nextClearBit(0); mode < row.length; mode = live.nextClearBit(mode + 1)) {
            live.set(mode, Math.abs(row[mode]) > least);
        }
    }

    /** Adds the modes that the damping passes the motion on to. */
    static void addCoupled(BitSet live, Modes modes) {
        for (int known = 0; !modes.classical() && known < live.cardinality();) {
            known = live.cardinality();
            for (int next = live.nextClearBit(0); next < modes.count(); next = live.nextClearBit(next + 1)) {
                int mode = next;
                live.set(mode, live.stream().anyMatch(other -> modes.coupling(mode, other) != 0));
            }
        }
    }
}
