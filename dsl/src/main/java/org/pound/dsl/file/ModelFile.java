package org.pound.dsl.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.pound.dsl.PoundLanguage;
import org.pound.dsl.Release;
import org.pound.dsl.generator.Generator;
import org.pound.dsl.generator.ModelException;
import org.pound.dsl.model.Model;
import org.pound.dsl.model.ModelFactory;
import org.pound.dsl.source.Attached;
import org.pound.dsl.source.Fix;
import org.pound.dsl.source.Imports;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Limits;
import org.pound.dsl.source.Lines;
import org.pound.dsl.source.Places;
import org.pound.dsl.source.Problem;
import org.pound.dsl.source.Source;
import org.pound.dsl.source.SourceFiles;
import org.pound.dsl.units.Quantities;
import org.pound.engine.motion.text.DecodedText;
import org.pound.engine.motion.text.Hashes;
import org.pound.results.files.Provenance;
import org.pound.results.sheet.Units;

/**
 * A model's text, parsed, with its problems found on demand. It is a snapshot: an editor makes a new one for each
 * change. Use one from one thread at a time, until {@link #problems} has resolved its references.
 */
public final class ModelFile implements Source {
    private static final int MOST_PROBLEMS = 100;

    private final Path path;
    private final String text;
    private final byte[] bytes;
    private final Lines lines;
    private final Optional<String> excess;
    private final XtextResource resource;
    private final Generator generator = new Generator(this);
    private final Imports imports;
    private List<Problem> problems;
    private Optional<Units> chosenUnits = Optional.empty();

    private ModelFile(Path path, String text, byte[] bytes, Imports.Reading reading) {
        this.bytes = bytes;
        this.path = path;
        this.text = text;
        lines = new Lines(text);
        excess = excess(text);
        resource = PoundLanguage.get(XtextResource.class);
        resource.setURI(URI.createFileURI(path.toAbsolutePath().toString()));
        PoundLanguage.get(XtextResourceSet.class).getResources().add(resource);
        Attached.add(resource, this);
        Attached.add(resource, generator);
        try {
            resource.load(new LazyStringInputStream(excess.isPresent() ? "" : text, "UTF-8"),
                    Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        imports = new Imports(this, reading);
    }

    /** Reads a file. The exception's message is for the user, and omits the path. */
    public static ModelFile read(Path path) throws IOException {
        byte[] bytes = SourceFiles.bytes(path);
        return new ModelFile(path, DecodedText.of(bytes).text(), bytes, new Imports.Reading(ModelFile::new, Map.of()));
    }

    /** Parses a text that may be unsaved. The path is what the files that it names are relative to. */
    public static ModelFile parse(Path path, String text) {
        return parse(path, text, Map.of());
    }

    /** Parses a text whose imports may be unsaved too: the open texts count instead of their files. */
    public static ModelFile parse(Path path, String text, Map<Path, String> open) {
        return new ModelFile(path, text, text.getBytes(StandardCharsets.UTF_8),
                new Imports.Reading(ModelFile::new, open));
    }

    @Override
    public Path path() {
        return path;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public String sha256() {
        return Hashes.sha256(bytes);
    }

    @Override
    public Lines lines() {
        return lines;
    }

    @Override
    public Model model() {
        return resource.getContents().isEmpty() ? ModelFactory.eINSTANCE.createModel()
                : (Model) resource.getContents().get(0);
    }

    /** Makes the engine's input, and keeps what it has made. Use it only on a file without errors. */
    public Generator generator() {
        return generator;
    }

    /** Pound's version, and the digests of the model and of every file that it names. */
    public Provenance provenance() {
        List<Provenance.Source> sources = new ArrayList<>();
        sources.add(new Provenance.Source(path.getFileName().toString(), sha256()));
        generator.inputFiles().forEach(input -> sources.add(new Provenance.Source(input.written(), input.sha256())));
        return new Provenance(Release.version(), sources);
    }

    /** The units in which the model's answers are read: its own, unless others were chosen. */
    public Units units() {
        return chosenUnits.orElseGet(() -> Quantities.units(model()));
    }

    public void chooseUnits(Units units) {
        chosenUnits = Optional.of(units);
    }

    @Override
    public Imports imports() {
        return imports;
    }

    public ICompositeNode rootNode() {
        return resource.getParseResult().getRootNode();
    }

    public boolean hasSyntaxErrors() {
        return excess.isPresent() || resource.getParseResult().hasSyntaxErrors();
    }

    /**
     * All problems, in the order of the text. They are sought in three stages, each only where the one before found
     * no error: syntax; names, units and values; and whether the engine accepts the buildings, records and cases.
     */
    @Override
    public synchronized List<Problem> problems() {
        if (problems == null) {
            problems = findProblems().stream().distinct().sorted(Comparator.comparingInt(Problem::offset))
                    .limit(MOST_PROBLEMS).toList();
        }
        return problems;
    }

    /** The problem that a failure of the generator or the engine makes of an element of this file. */
    public Problem problem(ModelException failure) {
        ITextRegion place = imports.statementFor(failure.element()).map(statement -> Places.of(statement, null))
                .orElseGet(() -> Places.of(failure.element(), failure.feature()));
        return problem(true, failure.code(), failure.getMessage(), place.getOffset(), place.getLength(), List.of());
    }

    Problem problem(boolean error, String code, String message, int offset, int length, List<Fix> fixes) {
        return new Problem(error, code, message, offset, length, lines.line(offset) + 1, lines.column(offset) + 1,
                fixes.stream().map(fix -> fix.at(offset, length)).toList());
    }

    /** The limit that a text is past, if it is too large even to parse. */
    private static Optional<String> excess(String text) {
        if (text.length() > Limits.FILE_BYTES) {
            return Optional.of((Limits.FILE_BYTES >> 20) + " MB");
        }
        return text.chars().filter(character -> character == '{').count() > Limits.BLOCKS
                ? Optional.of(Limits.BLOCKS + " blocks in braces") : Optional.empty();
    }

    private List<Problem> findProblems() {
        if (excess.isPresent()) {
            return List.of(problem(true, IssueCodes.TOO_LARGE, "the file is larger than the limit of "
                    + excess.orElseThrow(), 0, 1, List.of()));
        }
        if (hasSyntaxErrors()) {
            return List.of(SyntaxErrors.explain(this, resource.getParseResult().getSyntaxErrors().iterator().next()));
        }
        for (EObject element : (Iterable<EObject>) model()::eAllContents) {
            if (element.eContents().size() > Limits.PARTS) {
                return List.of(problem(new ModelException(element.eContents().get(Limits.PARTS), null,
                        IssueCodes.TOO_LARGE, "a block or a list may have at most " + Limits.PARTS + " entries")));
            }
        }
        // A validator cannot be entered again while it runs, so the imported files are checked first.
        imports.files().forEach(Source::problems);
        List<Problem> found = validate(CheckMode.FAST_ONLY);
        if (found.stream().anyMatch(problem -> problem.code().equals(IssueCodes.BAD_IMPORT))) {
            // Every name that the file would have brought is unknown too, which says nothing more.
            found.removeIf(problem -> problem.code().equals(IssueCodes.UNKNOWN_NAME));
        }
        if (found.stream().noneMatch(Problem::isError)) {
            found.addAll(validate(CheckMode.NORMAL_ONLY));
        }
        // Errors first, so that the limit on the count never hides them behind warnings.
        return found.stream().sorted(Comparator.comparing(problem -> !problem.isError())).limit(MOST_PROBLEMS).toList();
    }

    private List<Problem> validate(CheckMode mode) {
        List<Problem> found = new ArrayList<>();
        for (Issue issue : PoundLanguage.get(IResourceValidator.class).validate(resource, mode,
                CancelIndicator.NullImpl)) {
            int offset = Math.max(0, Math.min(text.length(), Objects.requireNonNullElse(issue.getOffset(), 0)));
            int length = Math.min(text.length() - offset, Objects.requireNonNullElse(issue.getLength(), 0));
            found.add(problem(issue.getSeverity() == Severity.ERROR, issue.getCode(), issue.getMessage(), offset,
                    length, Fix.decode(issue.getData(), offset, length)));
        }
        return found;
    }
}
