package org.pound.results.plan;

import java.util.List;
import java.util.OptionalDouble;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.LevelGap;
import org.pound.engine.solver.RunResult;
import org.pound.engine.structure.Site;
import org.pound.results.sheet.Units;

/** The site at rest as a case has it, with that case's own gaps, and a mark at each place that was struck. */
public final class AsRun implements Pose {
    private final Layout plan;
    private final Site site;
    private final RunResult result;
    private final Units units;

    public AsRun(Layout plan, Site site, RunResult result, Units units) {
        this.plan = plan;
        this.site = site;
        this.result = result;
        this.units = units;
    }

    private Point shift(String body) {
        return plan.shiftIn(site, body);
    }

    @Override
    public Point place(String body, double elevation, Point at) {
        return at.plus(shift(body));
    }

    @Override
    public OptionalDouble opening(Gap gap) {
        return result.joints().stream().filter(joint -> gap.lies(joint.first(), joint.second()))
                .flatMap(joint -> joint.levels().stream()).filter(level -> gap.lies(level.elevation()))
                .mapToDouble(LevelGap::gap).findFirst();
    }

    @Override
    public String width(Layout drawn, double metres) {
        return units.length(metres);
    }

    @Override
    public String level(Layout drawn, double metres, int figures) {
        return units.of(metres, "m", figures);
    }

    @Override
    public boolean has(Tie link) {
        return site.links().stream().anyMatch(own -> own.name().equals(link.name()));
    }

    @Override
    public boolean hasDampers(String building) {
        return site.buildings().stream().anyMatch(own -> own.name().equals(building) && own.hasDampers());
    }

    @Override
    public List<Flash> flashes() {
        return result.impacts().stream()
                .map(impact -> new Flash(impact.first(), impact.at().minus(shift(impact.first())), impact.elevation(),
                        0))
                .distinct().toList();
    }
}
