package org.pound.dsl.generator;

import static org.pound.dsl.units.Quantities.si;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.pound.dsl.model.AlphaMethod;
import org.pound.dsl.model.Body;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.ContactSetting;
import org.pound.dsl.model.GapSetting;
import org.pound.dsl.model.InitialMotion;
import org.pound.dsl.model.Omission;
import org.pound.dsl.model.Quantity;
import org.pound.dsl.model.TimeLag;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.units.Quantities;
import org.pound.engine.contact.Buffer;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.GapConflict;
import org.pound.engine.contact.Joint;
import org.pound.engine.contact.Joints;
import org.pound.engine.contact.StatedGap;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.InitialState;
import org.pound.engine.solver.Integrator;
import org.pound.engine.solver.JointContact;
import org.pound.engine.solver.Shaking;
import org.pound.engine.solver.SlabMotion;
import org.pound.engine.structure.Member;
import org.pound.engine.structure.Site;

/** Turns case blocks into analyses. */
final class Cases {
    private Cases() {
    }

    static Analysis analysis(CaseBlock block, Generator generator) {
        Analysis analysis = new Analysis(site(block, without(block, generator.site())),
                Optional.ofNullable(block.getEarthquake()).map(source -> shaking(block, generator.motion(source))),
                block.getContacts().stream().filter(setting -> setting.getFirst() == null).findFirst()
                        .map(setting -> generator.contact(setting.getContact())),
                Quantities.optional(block.getDuration()), integrator(block.getIntegrator()), initialStates(block));
        // One at a time, so that a refusal stands at its own line.
        for (ContactSetting setting : block.getContacts().stream().filter(own -> own.getFirst() != null).toList()) {
            Analysis before = analysis;
            JointContact own = new JointContact(setting.getFirst().getName(), setting.getSecond().getName(),
                    generator.contact(setting.getContact()));
            analysis = ModelException.blame(setting, IssueCodes.BAD_CASE, () -> before.withJointContacts(
                    Stream.concat(before.jointContacts().stream(), Stream.of(own)).toList()));
        }
        refuseThickBumpers(block, analysis);
        return analysis;
    }

    /** At the case's own gap for that joint, or else at the bumper. */
    private static void refuseThickBumpers(CaseBlock block, Analysis analysis) {
        if (block.getContacts().stream().allMatch(setting -> setting.getContact().getDepth() == null)) {
            return;
        }
        for (Joint joint : Joints.of(analysis.site())) {
            String first = analysis.site().name(joint.first());
            String second = analysis.site().name(joint.second());
            BiPredicate<Body, Body> here = (one, other) -> one != null
                    && List.of(one.getName(), other.getName()).containsAll(List.of(first, second));
            EObject depth = Stream.concat(
                    block.getContacts().stream().filter(own -> here.test(own.getFirst(), own.getSecond())),
                    block.getContacts().stream().filter(own -> own.getFirst() == null))
                    .findFirst().orElseThrow().getContact().getDepth();
            if (analysis.contactBetween(first, second).flatMap(Contact::buffer).orElse(null)
                    instanceof Buffer.Bottoming bumper) {
                ModelException.blame(block.getGaps().stream().filter(gap -> here.test(gap.getFirst(), gap.getSecond()))
                        .<EObject>map(gap -> gap).findFirst().orElse(depth), IssueCodes.BAD_CONTACT, () -> {
                            bumper.checkFits(first, second, joint.gap());
                            return bumper;
                        });
            }
        }
    }

    /** The site less the links and dampers that the case leaves out. */
    private static Site without(CaseBlock block, Site drawn) {
        List<Omission> omissions = block.getOmissions();
        return omissions.isEmpty() ? drawn : new Site(drawn.buildings().stream().map(building -> building.hasDampers()
                && omissions.stream().anyMatch(each -> each.isDampers() && (each.getBuilding() == null
                        || each.getBuilding().getName().equals(building.name())))
                ? building.withMembers(member -> member instanceof Member.Damper ? List.of() : List.of(member))
                : building).toList(), drawn.walls(), drawn.links().stream().filter(link -> omissions.stream()
                        .noneMatch(each -> each.isLinks()
                                || each.getLink() != null && each.getLink().getName().equals(link.name()))).toList());
    }

    static List<StatedGap> gaps(CaseBlock block) {
        return block.getGaps().stream().map(gap -> ModelException.blame(gap, IssueCodes.BAD_CASE,
                () -> new StatedGap(gap.getFirst().getName(), gap.getSecond().getName(), si(gap.getWidth())))).toList();
    }

    private static Site site(CaseBlock block, Site drawn) {
        try {
            return Joints.withGaps(drawn, gaps(block));
        } catch (GapConflict conflict) {
            GapSetting refused = block.getGaps().get(conflict.refused());
            GapSetting other = block.getGaps().get(conflict.other());
            throw new ModelException(refused, null, IssueCodes.BAD_CASE, (refused == other ? ""
                    : "the gaps on lines " + line(refused) + " and " + line(other) + " conflict: ")
                    + conflict.getMessage());
        }
    }

    private static int line(GapSetting gap) {
        return NodeModelUtils.getNode(gap).getStartLine();
    }

    static Shaking shaking(CaseBlock block, GroundMotion motion) {
        Map<String, Double> lags = new HashMap<>();
        for (TimeLag lag : block.getLags()) {
            if (lags.put(lag.getBuilding().getName(), si(lag.getDelay())) != null) {
                throw new ModelException(lag, null, IssueCodes.REPEATED_PROPERTY,
                        "this lag is already given; remove one of the two");
            }
        }
        return new Shaking(motion.shaking().first(), motion.shaking().second(),
                block.getPga() != null ? motion.factorForPeak(si(block.getPga())) : Quantities.value(block.getScale(),
                1),
                si(block.getDirection(), 0), lags);
    }

    private static Integrator integrator(AlphaMethod method) {
        return method == null ? Integrator.AUTOMATIC : ModelException.blame(method, IssueCodes.OUT_OF_RANGE,
                () -> new Integrator.Alpha(method.getAlpha().getValue(), si(method.getStep())));
    }

    private static List<InitialState> initialStates(CaseBlock block) {
        Map<List<Object>, InitialState> states = new LinkedHashMap<>();
        for (InitialMotion initial : block.getInitials()) {
            Floors.Range range = Floors.range(initial.getRange()).orElseThrow();
            String name = initial.getBuilding().getName();
            for (int floor = range.first(); floor <= range.last(); floor++) {
                InitialState state = new InitialState(name, floor,
                        motion(initial.getDisplacementX(), initial.getDisplacementY(), initial.getRotation()),
                        motion(initial.getVelocityX(), initial.getVelocityY(), initial.getSpin()));
                if (states.put(List.of(name, floor), state) != null) {
                    throw new ModelException(initial, null, IssueCodes.REPEATED_PROPERTY, "floor " + floor + " of "
                            + name + " already has an initial state; give all of it on one line");
                }
            }
        }
        return List.copyOf(states.values());
    }

    private static SlabMotion motion(Quantity alongX, Quantity alongY, Quantity turning) {
        return new SlabMotion(si(alongX, 0), si(alongY, 0), si(turning, 0));
    }
}
