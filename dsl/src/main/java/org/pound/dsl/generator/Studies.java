package org.pound.dsl.generator;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.Choice;
import org.pound.dsl.model.ContactBlock;
import org.pound.dsl.model.EarthquakeBlock;
import org.pound.dsl.model.Quantity;
import org.pound.dsl.model.StudyBlock;
import org.pound.dsl.model.Sweep;
import org.pound.dsl.model.Variation;
import org.pound.dsl.units.Dimension;
import org.pound.dsl.units.Quantities;
import org.pound.engine.contact.Law;
import org.pound.engine.study.Alternative;
import org.pound.engine.study.Factor;
import org.pound.engine.study.Sine;
import org.pound.engine.study.Study;

/** Turns study blocks into studies. */
final class Studies {
    private Studies() {
    }

    static Study study(StudyBlock block, Generator generator) {
        return new Study(generator.analysis(block.getBase()), Cases.gaps(block.getBase()),
                block.getVariations().stream().map(generator::factor).toList());
    }

    /** A kind has the name of its keyword, but for another word for it, and a word that serves two. */
    private static Factor.Kind kind(Variation line) {
        if (line instanceof Sweep sweep && sweep.getSubject() instanceof EarthquakeBlock) {
            return Factor.Kind.SINE_PERIOD;
        }
        if (line instanceof Sweep sweep && sweep.getLink() != null) {
            return line.getKind().equals("damping") ? Factor.Kind.LINK_DAMPING : Factor.Kind.LINK_STIFFNESS;
        }
        return line.getKind().equals("earthquake") ? Factor.Kind.RECORD
                : Factor.Kind.valueOf(line.getKind().toUpperCase(Locale.ROOT));
    }

    static Factor factor(Variation line, CaseBlock base, Generator generator) {
        return switch (kind(line)) {
            case GAP -> Factor.gap(((Sweep) line).getFirst().getName(), ((Sweep) line).getSecond().getName(),
                    values(line));
            case PERIOD -> Factor.period(((BuildingBlock) ((Sweep) line).getSubject()).getName(), values(line));
            case SINE_PERIOD -> Factor.sinePeriod(sine((EarthquakeBlock) ((Sweep) line).getSubject(), base),
                    values(line));
            case AMPLITUDE -> Factor.amplitude(unscaled(sine(((Sweep) line).getSine(), base), base), values(line));
            case LINK_STIFFNESS -> Factor.linkStiffness(((Sweep) line).getLink().getName(), values(line));
            case LINK_DAMPING -> Factor.linkDamping(((Sweep) line).getLink().getName(), values(line));
            case DAMPERS -> Factor.dampers(((Sweep) line).getBuilding().getName(), values(line));
            case CASE -> Factor.alternatives(generator.analysis(base), ((Choice) line).getCases().stream()
                    .map(each -> new Alternative(each.getName(), generator.analysis(each), Cases.gaps(each))).toList());
            case DIRECTION -> Factor.direction(values(line));
            case PGA -> Factor.pga(values(line));
            case SCALE -> Factor.scale(values(line));
            case RESTITUTION -> Factor.restitution(values(line));
            case STIFFNESS -> Factor.stiffness(values(line),
                    Dimension.HERTZ_STIFFNESS.fits(((Quantity) stated(line).get(0)).getUnit()));
            case LAW -> Factor.law(((Choice) line).getLaws().stream().map(law -> Law.named(law).orElseThrow())
                    .toList());
            case CONTACT -> Factor.contact(((Choice) line).getContacts().stream().map(ContactBlock::getName).toList(),
                    ((Choice) line).getContacts().stream().map(generator::contact).toList());
            case RECORD -> Factor.record(((Choice) line).getRecords().stream()
                    .flatMap(source -> generator.excitations(source, Optional.of(base)).stream()).toList());
        };
    }

    private static Sine sine(EarthquakeBlock block, CaseBlock base) {
        String name = "earthquake " + block.getName();
        if (!block.isHarmonic()) {
            throw new IllegalArgumentException(name + " is not harmonic, so it has no one period and amplitude; name "
                    + "one that is, or vary pga or scale");
        }
        if (base.getEarthquake() != block) {
            throw new IllegalArgumentException(name + " does not shake case " + base.getName() + "; give it to that "
                    + "case");
        }
        if (block.getWindow() != null || block.isBaseline() || block.getScale() != null || block.getTarget() != null) {
            throw new IllegalArgumentException("a sine that is varied takes no window, baseline correction or scale of "
                    + "its own; remove that from " + name + ", and give the case any scale or duration");
        }
        return new Sine(block.getName(), Quantities.si(block.getAmplitude()), Quantities.si(block.getPeriod()),
                Quantities.si(block.getDuration()));
    }

    private static Sine unscaled(Sine sine, CaseBlock base) {
        if (base.getPga() != null) {
            throw new IllegalArgumentException("the pga of case " + base.getName() + " sets the amplitude of "
                    + sine.name() + "; remove it, or vary pga");
        }
        return sine;
    }

    /** A sweep's list, or else its start, end and step. */
    private static List<EObject> stated(Variation line) {
        return ((Sweep) line).getRange().isEmpty() ? ((Sweep) line).getValues() : ((Sweep) line).getRange();
    }

    private static List<Double> values(Variation line) {
        List<Double> numbers = stated(line).stream().map(number -> number instanceof Quantity quantity
                ? Quantities.si(quantity) : ((org.pound.dsl.model.Factor) number).getValue()).toList();
        return ((Sweep) line).getRange().isEmpty() ? numbers
                : Factor.range(numbers.get(0), numbers.get(1), numbers.get(2));
    }
}
