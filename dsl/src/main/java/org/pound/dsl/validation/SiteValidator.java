package org.pound.dsl.validation;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.pound.dsl.generator.Floors;
import org.pound.dsl.generator.Guesses;
import org.pound.dsl.model.Body;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.Model;
import org.pound.dsl.model.WallBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Limits;
import org.pound.dsl.source.Source;
import org.pound.engine.contact.Cleaning;
import org.pound.engine.structure.Site;

/** The site is within the limits of size, nothing on it overlaps, and what is cleaned in its outlines is told. */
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
        Optional<Site> site = attempt(generator(model)::site);
        List<Site.Overlap> overlaps = site.map(Site::overlaps).orElse(List.of());
        for (Site.Overlap overlap : overlaps) {
            refuse(later(bodies, List.of(overlap.first(), overlap.second())), IssueCodes.OVERLAP, overlap.message());
        }
        site.filter(sound -> overlaps.isEmpty()).ifPresent(sound -> tellCleaning(model, bodies, Cleaning.of(sound)));
    }

    /** One warning for all, which every answer repeats. */
    @Check(CheckType.NORMAL)
    public void checkGuesses(Model model) {
        Guesses.in(model).ifPresent(doubt -> {
            BuildingBlock first = Guesses.buildings(model).get(0);
            (first.eResource() == model.eResource() ? Optional.<EObject>of(first)
                    : Source.of(model).imports().statementFor(first))
                    .ifPresent(place -> warn(place, null, IssueCodes.GUESSED_PERIOD, doubt.inWords()));
        });
    }

    /** One warning for each kind, at the body that is changed most, or at the import that brings it. */
    private void tellCleaning(Model model, List<Body> bodies, List<Cleaning> cleanings) {
        for (Cleaning.Kind kind : Cleaning.Kind.values()) {
            List<Cleaning> alike = cleanings.stream().filter(one -> one.kind() == kind).toList();
            alike.stream().findFirst().map(most -> later(bodies, most.names()))
                    .flatMap(body -> body.eResource() == model.eResource() ? Optional.<EObject>of(body)
                            : Source.of(model).imports().statementFor(body))
                    .ifPresent(place -> warn(place, null, IssueCodes.CLEANED_OUTLINE, Cleaning.message(alike)));
        }
    }

    private static Body later(List<Body> bodies, List<String> names) {
        return bodies.stream().filter(body -> names.contains(body.getName())).reduce((first, second) -> second)
                .orElseThrow();
    }
}
