package org.pound.dsl.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.pound.dsl.generator.Floors;
import org.pound.dsl.generator.Members;
import org.pound.dsl.generator.StatedFloor;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.Coordinates;
import org.pound.dsl.model.CrossSection;
import org.pound.dsl.model.Factor;
import org.pound.dsl.model.FloorBlock;
import org.pound.dsl.model.Force;
import org.pound.dsl.model.FrameLine;
import org.pound.dsl.model.Hysteresis;
import org.pound.dsl.model.IsolatorLine;
import org.pound.dsl.model.Modulus;
import org.pound.dsl.model.Ratio;
import org.pound.dsl.model.ShearWallLine;
import org.pound.dsl.model.SpringLine;
import org.pound.dsl.model.StoreyLine;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Limits;
import org.pound.dsl.units.Quantities;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.text.Figures;

/** Springs, columns, frames and shear walls have sound values and a material. */
public class MemberValidator extends TopicValidator {
    /** The least hardening that people mean, other than zero. */
    private static final double LEAST_HARDENING = 0.001;

    @Check
    public void checkMaterial(BuildingBlock building) {
        require(building.getPoisson(), ratio -> ratio >= 0 && ratio <= 0.5, "Poisson's ratio must be from 0 to 0.5");
        checkCracked(building.getCracked());
        boolean needed = building.getFloors().stream().anyMatch(block ->
                block.getColumns().stream().anyMatch(line -> line.getModulus() == null)
                || block.getFrames().stream().anyMatch(line -> line.getModulus() == null)
                || block.getShearWalls().stream().anyMatch(line -> line.getModulus() == null));
        if (needed && building.getModulus() == null) {
            missing(building, "building " + building.getName() + " has members but no modulus", "modulus 30 GPa");
        }
    }

    @Check
    public void checkStoreys(BuildingBlock building) {
        Set<StoreyLine> warned = new HashSet<>();
        for (StatedFloor floor : Floors.of(building)) {
            if (floor.memberLines().stream().mapToLong(MemberValidator::count).sum() > Limits.MEMBERS) {
                refuse(floor.blocks().get(floor.blocks().size() - 1), IssueCodes.TOO_LARGE, "a storey may have at most "
                        + Limits.MEMBERS + " springs, columns, shear walls, isolators and dampers");
                return;
            }
            floor.get(FloorBlock::getStorey).filter(line -> line.getYieldForce() == null && floor.blocks().stream()
                    .anyMatch(block -> block.getStorey() != null && block.getStorey().getYieldForce() != null))
                    .filter(warned::add).ifPresent(line -> warn(line, null, IssueCodes.YIELD_DROPPED, "this replaces a "
                            + "stiffness that yields, so storey " + floor.number() + " stays elastic; repeat the "
                            + "yield here, or leave the storey out of the earlier block"));
            floor.get(FloorBlock::getStorey).filter(line -> line.getYieldForce() != null
                    && line.getHysteresis() == null && floor.blocks().stream()
                            .anyMatch(block -> block.getStorey() != null && block.getStorey().getHysteresis() != null))
                    .filter(warned::add).ifPresent(line -> warn(line, null, IssueCodes.YIELD_DROPPED, "this replaces a "
                            + "stiffness that degrades, so storey " + floor.number() + " is bilinear; repeat the "
                            + "hysteresis here, or leave the storey out of the earlier block"));
        }
    }

    @Check(CheckType.NORMAL)
    public void checkColumns(BuildingBlock building) {
        Members members = new Members(building);
        Set<EObject> warned = new HashSet<>();
        Set<List<EObject>> done = new HashSet<>();
        for (StatedFloor floor : Floors.of(building)) {
            if (done.add(floor.memberLines())) {
                clashes(members, floor).stream().filter(clash -> warned.add(clash.line())).forEach(clash -> warn(
                        clash.line(), null, IssueCodes.COLUMN_TWICE, "the column at " + place(clash) + " in storey "
                                + floor.number() + " of " + building.getName() + " " + clash.consequence()));
            }
        }
    }

    private static List<Uprights.Clash> clashes(Members members, StatedFloor floor) {
        Uprights uprights = new Uprights();
        List<Uprights.Clash> clashes = new ArrayList<>();
        try {
            for (EObject line : floor.memberLines()) {
                members.of(line).forEach(member -> uprights.add(line, member).ifPresent(clashes::add));
            }
        } catch (IllegalArgumentException refused) {
            // The check of the building's modes reports it.
            return List.of();
        }
        return clashes;
    }

    /** In the model's own coordinates. */
    private static String place(Uprights.Clash clash) {
        Point at = clash.at().times(1 / Quantities.coordinateUnit(clash.line()));
        return "(" + Figures.of(at.x(), 10) + ", " + Figures.of(at.y(), 10) + ")";
    }

    private static long count(EObject line) {
        if (line instanceof FrameLine frame && frame.getBays() != null) {
            return Math.min(Limits.BAYS, frame.getBays().getValue()) + 1;
        }
        return line instanceof ShearWallLine ? 1 : line.eContents().stream().filter(Coordinates.class::isInstance)
                .count();
    }

    @Check
    public void checkStorey(StoreyLine line) {
        positive(line.getStiffness(), "a storey's stiffness");
        checkHysteresis(line.getHysteresis(), line.getYieldForce());
        checkYield(line.getYieldForce(), line.getHardening());
    }

    @Check
    public void checkSpring(SpringLine line) {
        checkHysteresis(line.getHysteresis(), line.getYieldForce());
        if (line.getAcross() == null) {
            positive(line.getStiffness(), "a spring's stiffness");
        } else {
            Stream.of(line.getStiffness(), line.getAcross()).forEach(stiffness -> require(stiffness,
                    value -> value >= 0, "a spring's stiffness must be zero or more"));
        }
        checkYield(line.getYieldForce(), line.getHardening());
    }

    @Check
    public void checkFrame(FrameLine line) {
        int bays = line.getBays() == null ? line.getPoints().size() - 1 : line.getBays().getValue();
        if (bays < 1 || bays > Limits.BAYS) {
            refuse(line.getBays() == null ? line : line.getBays(), IssueCodes.OUT_OF_RANGE,
                    "a frame has from 1 to " + Limits.BAYS + " bays, not " + bays);
        }
    }

    @Check
    public void checkShearWall(ShearWallLine line) {
        positive(line.getThickness(), "a shear wall's thickness");
        checkCracked(line.getCracked());
    }

    @Check
    public void checkSection(CrossSection section) {
        Stream.of(section.getWidth(), section.getDepth(), section.getDiameter(), section.getInertia(),
                section.getInertiaAcross()).forEach(size -> positive(size, "a section's size"));
        checkCracked(section.getCracked());
    }

    @Check
    public void checkModulus(Modulus modulus) {
        positive(modulus, "the modulus");
    }

    @Check
    public void checkBearing(IsolatorLine line) {
        positive(line.getStiffness(), "an isolator's stiffness");
        checkYield(line.getYieldForce(), line.getHardening());
    }

    private void checkHysteresis(Hysteresis rules, Force force) {
        if (rules == null) {
            return;
        }
        require(rules.getUnloading(), exponent -> exponent >= 0 && exponent <= 1,
                "the unloading exponent must be from 0 to 1");
        if (force == null) {
            refuse(rules, IssueCodes.MISSING_PROPERTY, "a hysteresis needs a yield force; add one, such as "
                    + "'yield 5 MN'");
        } else if (rules.isTakeda() && rules.getUnloading() == null) {
            refuse(rules, IssueCodes.MISSING_PROPERTY, "Takeda's rules need their exponent; write 'hysteresis takeda "
                    + "unloading 0.4'");
        }
    }

    private void checkCracked(Factor cracked) {
        require(cracked, share -> share > 0 && share <= 1, "the cracked-section factor must be above 0 and at most 1");
    }

    private void checkYield(Force force, Ratio hardening) {
        positive(force, "the yield force");
        require(hardening, share -> share >= 0 && share < 1, "hardening must be at least 0 % and below 100 %");
        doubtFraction(hardening, LEAST_HARDENING, "a hardening");
        if (hardening != null && force == null) {
            refuse(hardening, IssueCodes.MISSING_PROPERTY, "hardening needs a yield force; add one, such as "
                    + "'yield 5 MN'");
        }
    }
}
