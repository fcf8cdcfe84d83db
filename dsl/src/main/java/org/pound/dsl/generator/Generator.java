package org.pound.dsl.generator;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.ContactBlock;
import org.pound.dsl.model.EarthquakeBlock;
import org.pound.dsl.model.Plan;
import org.pound.dsl.model.WallBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.ModelFile;
import org.pound.dsl.units.Quantities;
import org.pound.dsl.validation.IssueCodes;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
import org.pound.engine.geometry.Outline;
import org.pound.engine.solver.Analysis;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Modes;
import org.pound.engine.structure.Site;

/**
 * The engine's input for one model. Each part is made once, so cases share their buildings, modes and records. Every
 * method may throw a {@link ModelException}.
 */
public final class Generator {
    private final ModelFile file;
    private final Map<EObject, Object> made = new HashMap<>();
    private final Map<Path, InputFile> read = new LinkedHashMap<>();

    /**
     * A file that the model names.
     *
     * @param written its path as the model has it, with forward slashes
     */
    public record InputFile(Path path, String written, String sha256) {
    }

    /** {@link ModelFile#generator} holds the one for a file. */
    public Generator(ModelFile file) {
        this.file = file;
    }

    public Outline outline(Plan plan) {
        return once(plan, Outline.class, IssueCodes.BAD_OUTLINE, () -> Outlines.outline(plan));
    }

    public Building building(BuildingBlock block) {
        return once(block, Building.class, IssueCodes.BAD_STRUCTURE, () -> Buildings.building(block, this));
    }

    public Modes modes(BuildingBlock block) {
        return Buildings.modes(block, building(block));
    }

    /** The buildings and walls as drawn, before any case sets a gap. */
    public Site site() {
        return once(file.model(), Site.class, IssueCodes.BAD_STRUCTURE, () -> new Site(
                Declarations.of(file.model(), BuildingBlock.class).stream().map(this::building).toList(),
                Declarations.of(file.model(), WallBlock.class).stream().map(wall -> Buildings.wall(wall, this))
                        .toList()));
    }

    public Contact contact(ContactBlock block) {
        return once(block, Contact.class, IssueCodes.BAD_CONTACT, () -> new Contact(
                Law.named(block.getLaw()).orElseThrow(), Quantities.optional(block.getStiffness()),
                Quantities.value(block.getRestitution(), 1), block.isCalibrated(),
                Quantities.value(block.getFriction(), 0)));
    }

    public GroundMotion motion(EarthquakeBlock block) {
        return once(block, GroundMotion.class, IssueCodes.BAD_RECORD, () -> Earthquakes.motion(block, this));
    }

    public Analysis analysis(CaseBlock block) {
        return once(block, Analysis.class, IssueCodes.BAD_CASE, () -> Cases.analysis(block, this));
    }

    /** The records and matrices read so far, which after a check are all that the model names. */
    public synchronized List<InputFile> inputFiles() {
        return List.copyOf(read.values());
    }

    synchronized void noteRead(EObject element, String written, String sha256) {
        Path path = ModelFile.resolve(element, written).toAbsolutePath().normalize();
        read.putIfAbsent(path, new InputFile(path, written.replace('\\', '/'), sha256));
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
