package org.pound.engine.solver.internal.watch;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.contact.Joint;
import org.pound.engine.contact.Opening;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.JointHistory;
import org.pound.engine.solver.JointResult;
import org.pound.engine.solver.Table;
import org.pound.engine.solver.internal.body.Vectors;
import org.pound.engine.structure.Site;

/** Follows how far each level of one joint closes while its buildings swing. */
public final class JointWatch {
    private final Joint joint;
    private final Detail detail;
    private final String first;
    private final String second;
    private final List<Closure> levels;
    /** Two series to work in. */
    private double[][] spare = {{}, {}};
    private boolean open = true;

    public JointWatch(Site site, Joint joint, Detail detail) {
        this.detail = detail;
        this.joint = joint;
        first = site.name(joint.first());
        second = site.name(joint.second());
        Opening opening = joint.opening();
        Twins all = new Twins();
        levels = joint.levels().stream().map(level -> new Closure(site, joint, opening, level,
                detail == Detail.BRIEF ? all : new Twins())).toList();
    }

    public Joint joint() {
        return joint;
    }

    /** Shows some joints the next stretch of each of the site's buildings. */
    public static void observe(List<JointWatch> watches, List<Stretch> stretches) {
        for (JointWatch watch : watches) {
            watch.observe(watch.sides(stretches));
        }
    }

    /** The highest level goes first, since it mostly closes most. */
    private void observe(Stretch[] sides) {
        if (spare[0].length != sides[0].length()) {
            spare = Vectors.rows(2, sides[0].length());
        }
        for (int i = levels.size() - 1; i >= 0; i--) {
            open = levels.get(i).observe(sides, open, spare);
            if (detail == Detail.FULL) {
                levels.get(i).observeSways(sides, spare[0]);
            }
        }
    }

    /** The stretches of the two sides. A wall's is a stand-in that has no weights. */
    private Stretch[] sides(List<Stretch> stretches) {
        return new Stretch[] {stretches.get(joint.first()),
            stretches.get(joint.second() < stretches.size() ? joint.second() : joint.first())};
    }

    /** Whether it is certain that nothing touches. */
    public boolean open() {
        return open;
    }

    public JointResult result(OptionalDouble stiffness) {
        Clearing all = Clearing.of(levels.stream().map(Closure::clearing).toList());
        double gap = joint.gap();
        return new JointResult(first, second, gap, all.requiredGap(gap), stiffness,
                detail == Detail.FULL ? levels.stream().map(Closure::result).toList() : List.of(),
                OptionalDouble.empty(), all.widerMove(gap));
    }

    /** The history of each level, from the buildings' displacements with and without contact, and all the impacts. */
    Stream<JointHistory> histories(double[] times, List<Stretch> pounding, List<Stretch> free, List<Impact> impacts) {
        return IntStream.range(0, levels.size()).mapToObj(level -> {
            Closure closure = levels.get(level);
            double elevation = joint.levels().get(level).elevation();
            Table openings = new Table(times,
                    new double[][] {closure.opening(sides(pounding)), closure.opening(sides(free))});
            return new JointHistory(first, second, elevation, LevelHistory.of(openings, impacts.stream()
                    .filter(impact -> impact.elevation() == elevation && impact.first().equals(first)
                            && impact.second().equals(second)).toList()));
        });
    }
}
