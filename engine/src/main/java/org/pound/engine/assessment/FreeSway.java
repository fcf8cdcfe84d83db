package org.pound.engine.assessment;

import java.util.List;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.JointResult;
import org.pound.engine.solver.LevelGap;

/** How a site swings with no contact under one motion or one spectrum. */
interface FreeSway {
    /** The joints, in the direction of shaking that was asked for. */
    List<JointResult> joints();

    /** A level's largest required gap in any direction of shaking. */
    Worst worst(JointResult joint, LevelGap level);

    /** The peak displacement of a point of a floor along a direction, in either sense. */
    double peak(int building, int floor, Point at, Point direction);

    double groundAcceleration();

    List<String> warnings();

    /** A required gap and the direction of shaking that asks for it. */
    record Worst(double closure, double direction) {
    }
}
