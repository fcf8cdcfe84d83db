package org.pound.dsl.generator;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.ContactBlock;
import org.pound.dsl.model.EarthquakeBlock;
import org.pound.dsl.model.HazardBlock;
import org.pound.dsl.model.ImpactBlock;
import org.pound.dsl.model.LinkBlock;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.model.MotionSource;
import org.pound.dsl.model.Plan;
import org.pound.dsl.model.PropertyLineBlock;
import org.pound.dsl.model.RiskBlock;
import org.pound.dsl.model.SpectrumBlock;
import org.pound.dsl.model.StudyBlock;
import org.pound.dsl.model.SuiteBlock;
import org.pound.dsl.model.Variation;
import org.pound.dsl.model.WallBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.Attached;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Source;
import org.pound.engine.assessment.Excitation;
import org.pound.engine.assessment.PropertyLine;
import org.pound.engine.contact.Contact;
import org.pound.engine.geometry.Outline;
import org.pound.engine.motion.spectrum.Spectrum;
import org.pound.engine.motion.text.Hashes;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;
import org.pound.engine.risk.HazardCurve;
import org.pound.engine.risk.Risk;
import org.pound.engine.solver.Analysis;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Link;
import org.pound.engine.structure.Modes;
import org.pound.engine.structure.Site;
import org.pound.engine.study.Factor;
import org.pound.engine.study.Study;
import org.pound.results.answers.MeasuredForce;

/**
 * The engine's input for one model. Each part is made once, so cases share their buildings, modes and records. Every
 * method may throw a {@link ModelException}.
 */
public final class Generator {
    private final Source file;
    private final Map<EObject, Object> made = new HashMap<>();
    private final Map<Path, InputFile> read = new LinkedHashMap<>();

    /**
     * A file that the model names.
     *
     * @param written its path as the model has it, with forward slashes
     */
    public record InputFile(Path path, String written, String sha256) {
    }

    private record NamedRisks(Map<String, Risk> byName) {
    }

    /** A file makes its one generator, and attaches it to its elements. */
    public Generator(Source file) {
        this.file = file;
    }

    /** The generator of the file that holds an element. */
    public static Generator of(EObject element) {
        return Attached.find(element, Generator.class);
    }

    public Outline outline(Plan plan) {
        return once(plan, Outline.class, IssueCodes.BAD_OUTLINE, () -> Outlines.outline(plan));
    }

    /** Of a building that {@link Designs#isOutlineOnly}, only the shape is true. */
    public Building building(BuildingBlock block) {
        return once(block, Building.class, IssueCodes.BAD_STRUCTURE, () -> Designs.isOutlineOnly(block)
                ? Buildings.outlineOnly(block, this) : Buildings.building(block, this));
    }

    public Modes modes(BuildingBlock block) {
        if (Designs.isOutlineOnly(block)) {
            throw new ModelException(block, null, IssueCodes.BAD_STRUCTURE, "building " + block.getName()
                    + " has no mass or stiffness, and so no modes");
        }
        return Buildings.modes(block, building(block));
    }

    /** The buildings, walls and links as drawn, before any case sets a gap. */
    public Site site() {
        return once(file.model(), Site.class, IssueCodes.BAD_STRUCTURE, () -> {
            List<Building> buildings = Declarations.of(file.model(), BuildingBlock.class).stream().map(this::building)
                    .toList();
            return new Site(buildings, Declarations.of(file.model(), WallBlock.class).stream()
                    .map(wall -> Buildings.wall(wall, this)).toList(), Declarations.of(file.model(), LinkBlock.class)
                    .stream().map(this::link).toList());
        });
    }

    public Link link(LinkBlock block) {
        return once(block, Link.class, IssueCodes.BAD_LINK, () -> Buildings.link(block,
                Stream.of(block.getFirst(), block.getSecond()).distinct().map(this::building).toList()));
    }

    public Contact contact(ContactBlock block) {
        return once(block, Contact.class, IssueCodes.BAD_CONTACT, () -> Contacts.contact(block));
    }

    public GroundMotion motion(EarthquakeBlock block) {
        return once(block, GroundMotion.class, IssueCodes.BAD_RECORD, () -> Earthquakes.motion(block, this));
    }

    public Suite suite(MotionSource source) {
        return source instanceof SuiteBlock block ? once(block, Suite.class, IssueCodes.BAD_RECORD,
                () -> Suite.of(block, this))
                : new Suite(Map.of(source.getName(), motion((EarthquakeBlock) source)));
    }

    /** Each motion of an earthquake or a suite, with the scale, direction and time lags of a case. */
    public List<Excitation> excitations(MotionSource source, Optional<CaseBlock> base) {
        return suite(source).motions().entrySet().stream().map(each -> new Excitation(each.getKey(),
                base.map(block -> Cases.shaking(block, each.getValue())).orElse(each.getValue().shaking()))).toList();
    }

    public Spectrum spectrum(SpectrumBlock block) {
        return once(block, Spectrum.class, IssueCodes.BAD_SPECTRUM, () -> Spectra.spectrum(block, this));
    }

    public PropertyLine propertyLine(PropertyLineBlock block) {
        return once(block, PropertyLine.class, IssueCodes.BAD_OUTLINE, () -> new PropertyLine(block.getName(),
                Outlines.point(block.getFrom()), Outlines.point(block.getTo())));
    }

    public Study study(StudyBlock block) {
        return once(block, Study.class, IssueCodes.BAD_STUDY, () -> Studies.study(block, this));
    }

    public HazardCurve hazard(HazardBlock block) {
        return once(block, HazardCurve.class, IssueCodes.BAD_HAZARD, () -> Risks.hazard(block, this));
    }

    /** A risk by its name, and then the same with each cure by that case's. */
    public Map<String, Risk> risks(RiskBlock block) {
        Designs.requireAnalysed(block);
        return once(block, NamedRisks.class, IssueCodes.BAD_RISK, () -> {
            Map<String, Risk> risks = new LinkedHashMap<>(Map.of(block.getName(),
                    Risks.risk(block, Optional.ofNullable(block.getBase()), this)));
            block.getCures().forEach(cure -> risks.put("case " + cure.getName(),
                    Risks.risk(block, Optional.of(cure), this)));
            return new NamedRisks(Collections.unmodifiableMap(risks));
        }).byName();
    }

    /** One line of a study. */
    public Factor factor(Variation line) {
        return once(line, Factor.class, IssueCodes.BAD_STUDY,
                () -> Studies.factor(line, ((StudyBlock) line.eContainer()).getBase(), this));
    }

    public Optional<MeasuredForce> measured(ImpactBlock block) {
        return Optional.ofNullable(block.getMeasured()).map(path -> once(block, MeasuredForce.class,
                IssueCodes.BAD_RECORD, () -> {
            try {
                return MeasuredForce.read(bytes(block, path));
            } catch (TextException fault) {
                throw ModelException.inFile(block, ModelPackage.Literals.IMPACT_BLOCK__MEASURED, IssueCodes.BAD_RECORD,
                        fault);
            }
        }));
    }

    public Analysis analysis(CaseBlock block) {
        Designs.requireAnalysed(block);
        return once(block, Analysis.class, IssueCodes.BAD_CASE, () -> Cases.analysis(block, this));
    }

    /** The imported files, then the records and tables read so far, which after a check are all that are used. */
    public synchronized List<InputFile> inputFiles() {
        return Stream.concat(file.imports().files().stream().map(other -> {
            Path path = other.path().toAbsolutePath().normalize();
            return new InputFile(path, fromModel(path), other.sha256());
        }), read.values().stream()).toList();
    }

    /** Reads a file that an element names, and notes it. */
    byte[] bytes(EObject element, String written) throws TextException {
        byte[] bytes = Lines.bytes(Source.resolve(element, written));
        noteRead(element, written, Hashes.sha256(bytes));
        return bytes;
    }

    synchronized void noteRead(EObject element, String written, String sha256) {
        Path path = Source.resolve(element, written).toAbsolutePath().normalize();
        read.putIfAbsent(path, new InputFile(path, Source.of(element) == file ? written.replace('\\', '/')
                : fromModel(path), sha256));
    }

    private String fromModel(Path path) {
        Path folder = file.path().toAbsolutePath().normalize().getParent();
        return (folder.getRoot().equals(path.getRoot()) ? folder.relativize(path) : path).toString().replace('\\', '/');
    }

    /** Keeps a refusal too, so that a bad record is read once however many cases name it. */
    private synchronized <T> T once(EObject element, Class<T> kind, String code, Supplier<T> make) {
        if (!made.containsKey(element)) {
            try {
                made.put(element, ModelException.blame(element, code, make));
            } catch (ModelException refusal) {
                made.put(element, refusal);
            }
        }
        if (made.get(element) instanceof ModelException refusal) {
            throw refusal;
        }
        return kind.cast(made.get(element));
    }
}
