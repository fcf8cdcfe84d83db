package org.pound.dsl.validation;

import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.pound.dsl.Limits;
import org.pound.dsl.generator.Floors;
import org.pound.dsl.model.Body;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.Model;
import org.pound.dsl.model.WallBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.engine.structure.Site;

/** The site is within the limits of size, and nothing on it overlaps. */
public class SiteValidator extends TopicValidator {
    @Check
    public void checkSize(Model model) {
        int bodies = 0;
        int floors = 0;
        int cases = 0;
        for (Declaration declaration : Declarations.visibleFrom(model)) {
            bodies += declaration instanceof Body ? 1 : 0;
            floors += declaration instanceof BuildingBlock building ? Floors.count(building) : 0;
            cases += declaration instanceof CaseBlock ? 1 : 0;
            String limit = bodies > Limits.BUILDINGS ? Limits.BUILDINGS + " buildings and walls"
                    : floors > Limits.SITE_FLOORS ? Limits.SITE_FLOORS + " floors in all"
                    : cases > Limits.CASES ? Limits.CASES + " cases" : "";
            if (!limit.isEmpty()) {
                refuse(declaration, IssueCodes.TOO_LARGE, "a model may have at most " + limit + "; split it");
                return;
            }
        }
    }

    @Check
    public void checkWall(WallBlock wall) {
        if (wall.getOutline() == null) {
            missing(wall, "wall " + wall.getName() + " has no outline", "outline rectangle (0, 0) to (1, 10)");
        }
        positive(wall.getHeight(), "a wall's height");
        if (wall.getBase() != null && wall.getHeight() == null) {
            missing(wall, "a wall's base is where its height is counted from, and it has no height", "height 3 m");
        }
    }

    @Check(CheckType.NORMAL)
    public void checkOverlaps(Model model) {
        List<Body> bodies = Declarations.of(model, Body.class);
        for (Site.Overlap overlap : attempt(generator(model)::site).map(Site::overlaps).orElse(List.of())) {
            Body later = bodies.stream().filter(body -> body.getName().equals(overlap.first())
                    || body.getName().equals(overlap.second())).reduce((first, second) -> second).orElseThrow();
            refuse(later, IssueCodes.OVERLAP, overlap.message());
        }
    }
}
