package org.pound.dsl.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.pound.dsl.generator.Floors;
import org.pound.dsl.model.Body;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.ContactBlock;
import org.pound.dsl.model.ContactSetting;
import org.pound.dsl.model.EarthquakeBlock;
import org.pound.dsl.model.GapSetting;
import org.pound.dsl.model.InitialMotion;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.model.Omission;
import org.pound.dsl.source.IssueCodes;
import org.pound.engine.contact.Joints;
import org.pound.engine.solver.GroundDrift;
import org.pound.engine.structure.Building;

/** A case says what shakes the site and how slabs meet, and its settings fit the site. */
public class CaseValidator extends TopicValidator {
    @Check
    public void checkCase(CaseBlock block) {
        String name = "case " + block.getName();
        checkContacts(block, name);
        if (block.getEarthquake() == null && block.getInitials().isEmpty()) {
            missing(block, name + " has no earthquake", "earthquake " + firstName(block, EarthquakeBlock.class, "E"));
        } else if (block.getEarthquake() == null) {
            if (block.getDuration() == null) {
                missing(block, name + " has no earthquake to take its duration from", "duration 10 s");
            }
            Stream.of(block.getScale(), block.getPga(), block.getDirection()).filter(Objects::nonNull)
                    .forEach(setting ->
                    refuse(setting, IssueCodes.CONFLICTING_PROPERTY,
                            "this needs an earthquake; name one or remove it"));
        }
        if (block.getScale() != null && block.getPga() != null) {
            refuse(block.getPga(), IssueCodes.CONFLICTING_PROPERTY, "scale and pga both set how strong the earthquake "
                    + "is; keep one");
        }
        checkScale(block.getScale());
        block.getLags().forEach(lag -> require(lag.getDelay(), delay -> delay >= 0 && delay <= 60,
                "a time lag must be from 0 s to 60 s"));
        require(block.getPga(), pga -> pga > 0 && pga <= 1000, "the peak acceleration must be above zero and at most "
                + "1000 m/s^2");
        checkDuration(block.getDuration());
    }

    private void checkContacts(CaseBlock block, String name) {
        List<ContactSetting> general = block.getContacts().stream().filter(each -> !isOfAJoint(each)).toList();
        if (general.isEmpty() && !block.isFree()) {
            missing(block, name + " has no contact" + (block.getContacts().isEmpty() ? "" : " for its other joints"),
                    "contact " + firstName(block, ContactBlock.class, "none"));
        } else if (!general.isEmpty() && block.isFree()) {
            refuse(block, ModelPackage.Literals.CASE_BLOCK__FREE, IssueCodes.REPEATED_PROPERTY,
                    "the contact is given twice; remove one of the two");
        }
        general.stream().skip(1).forEach(again -> refuse(again, IssueCodes.REPEATED_PROPERTY, "the contact is already "
                + "given; remove one of the two, or add 'between' and the neighbours whose joint has this one"));
        block.getContacts().stream().filter(own -> block.isFree() && isOfAJoint(own)).forEach(own -> refuse(own,
                IssueCodes.CONFLICTING_PROPERTY, "under 'contact none' no joint has a contact; remove this one, or "
                        + "name a contact for the other joints"));
    }

    private static boolean isOfAJoint(ContactSetting setting) {
        return setting.getFirst() != null;
    }

    @Check
    public void checkGap(GapSetting gap) {
        require(gap.getWidth(), width -> width >= 0 && width <= Joints.WIDEST,
                "Pound has no negative gap, so a gap must be from 0 m to 10 m");
        if (gap.getFirst() == gap.getSecond()) {
            refuse(gap, ModelPackage.Literals.GAP_SETTING__SECOND, IssueCodes.BAD_CASE,
                    "a gap lies between two different neighbours");
        }
        if (gap.eContainer() instanceof CaseBlock block && block.getGaps().stream().takeWhile(other -> other != gap)
                .anyMatch(other -> pair(other).equals(pair(gap)))) {
            refuse(gap, IssueCodes.REPEATED_PROPERTY, "this gap is already given; remove one of the two");
        }
    }

    private static Set<Body> pair(GapSetting gap) {
        return new HashSet<>(List.of(gap.getFirst(), gap.getSecond()));
    }

    @Check(CheckType.NORMAL)
    public void checkOmission(Omission omission) {
        attempt(generator(omission)::site).filter(site -> omission.isLinks() ? site.links().isEmpty()
                : omission.isDampers() && site.buildings().stream().filter(Building::hasDampers)
                        .noneMatch(building -> omission.getBuilding() == null
                                || omission.getBuilding().getName().equals(building.name())))
                .ifPresent(site -> warn(omission, null, IssueCodes.IDLE_PART, "there are no such "
                        + (omission.isLinks() ? "links" : "dampers") + " to leave out; remove this"));
    }

    @Check
    public void checkInitial(InitialMotion initial) {
        if (Floors.range(initial.getRange()).isEmpty()) {
            refuse(initial, ModelPackage.Literals.INITIAL_MOTION__RANGE, IssueCodes.BAD_FLOORS, Floors.RULE);
        }
    }

    @Check(CheckType.NORMAL)
    public void checkAnalysis(CaseBlock block) {
        attempt(() -> generator(block).analysis(block)).flatMap(GroundDrift::warning)
                .ifPresent(warning -> warn(block.getLags().get(0), null, IssueCodes.DRIFTING_GROUND, warning));
    }
}
