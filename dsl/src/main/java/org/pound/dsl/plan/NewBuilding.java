package org.pound.dsl.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.Body;
import org.pound.dsl.source.Edit;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;

/** Writes the block of a building that was drawn. */
final class NewBuilding {
    /** Tonnes on a square metre of floor, and seconds for each storey: round figures to start from. */
    private static final double MASS = 1;
    private static final double PERIOD = 0.1;

    private NewBuilding() {
    }

    static Edit add(SitePlan plan, String name, List<Point> points, int level) {
        Numbers numbers = new Numbers(plan.unit());
        boolean rectangle = points.size() == 2;
        double area = Outline.of(rectangle ? Ring.rectangle(points.get(0), points.get(1)) : Ring.polygon(points))
                .area();
        Optional<Slab> neighbour = plan.slabsAt(level).stream().filter(slab -> !slab.isWall()).findFirst();
        int floors = neighbour.map(Slab::floor).orElse(3);
        double height = neighbour.map(slab -> slab.top() - slab.bottom()).orElse(3.0);
        String block = String.join(plan.file().lines().separator(),
                "// The mass, period and damping of " + name + " are guesses: put in its own.",
                "building " + name + " {",
                "    " + (floors == 1 ? "floor 1" : "floors 1.." + floors) + " {",
                "        height " + numbers.of(height) + " " + plan.unitName(),
                "        mass " + Math.max(1, Math.round(MASS * area)) + " t",
                "        outline " + (rectangle ? "rectangle " : "polygon ")
                        + points.stream().map(numbers::of).collect(Collectors.joining(rectangle ? " to " : " ")),
                "    }",
                "    period " + new Numbers(1).of(PERIOD * floors) + " s",
                "    damping modal 5 %",
                "}");
        return insertion(plan.file(), block);
    }

    /** After the last building or wall if that ends its line, and otherwise at the end of the text. */
    private static Edit insertion(ModelFile file, String block) {
        String text = file.text();
        String separator = file.lines().separator();
        Optional<Integer> after = file.model().getDeclarations().stream().filter(Body.class::isInstance)
                .map(body -> NodeModelUtils.getNode(body).getEndOffset()).reduce((earlier, later) -> later)
                .filter(end -> text.startsWith(separator, end));
        if (after.isPresent()) {
            return new Edit(after.get(), 0, separator + separator + block);
        }
        String lead = text.isEmpty() ? "" : text.endsWith(separator) ? separator : separator + separator;
        return new Edit(text.length(), 0, lead + block + separator);
    }
}
