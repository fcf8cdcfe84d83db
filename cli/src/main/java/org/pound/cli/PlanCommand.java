package org.pound.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.pound.dsl.plan.SitePlan;
import org.pound.results.files.Disk;
import org.pound.results.plan.PlanSvg;
import org.pound.results.plan.Pose;
import org.pound.results.plan.SvgPainter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "plan", description = "Draws a level's plan to scale, with an elevation under it, as SVG.",
        footer = {"", "Example: pound plan examples/torsion.pound --level 7 --out plan.svg"})
final class PlanCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL", description = "A .pound file.")
    private Path model;

    @Option(names = "--level", paramLabel = "N", description = "The level, counting the site's slab elevations upward "
            + "from 1. By default, the highest at which neighbours face each other.")
    private Optional<Integer> level = Optional.empty();

    @Option(names = "--out", paramLabel = "FILE", description = "Write the picture here, not to standard output.")
    private Optional<Path> target = Optional.empty();

    @Override
    public Integer call() {
        SitePlan plan = SitePlan.of(load(model));
        int chosen = level.orElse(plan.usualLevel());
        if (chosen < 1 || chosen > plan.levels().size()) {
            throw new BadInput(model, "there is no level " + chosen + "; the levels run from 1 to " + plan.levels()
                    .size());
        }
        String picture = PlanSvg.of(plan, chosen, Pose.REST);
        if (target.isEmpty()) {
            out().print(picture);
            return Pound.DONE;
        }
        try {
            Disk.replace(target.get(), SvgPainter.MARK, Disk.Content.of(picture));
        } catch (IOException failure) {
            throw new BadInput("pound", failure.getMessage());
        }
        return Pound.DONE;
    }
}
