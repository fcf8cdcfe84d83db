package org.pound.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.formatting.PoundFormatter;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.SourceFiles;
import org.pound.engine.motion.text.DecodedText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "format", description = "Lays models out in place, keeping comments, encoding and line ends.")
final class FormatCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "MODEL", description = "A .pound file.")
    private List<Path> models;

    @Option(names = "--check", description = "Change nothing, and exit with 1 if a file is not formatted.")
    private boolean check;

    @Override
    public Integer call() {
        return forEach(models, path -> {
            try {
                format(path);
            } catch (IOException e) {
                throw new BadInput(path, e.getMessage());
            }
        });
    }

    private void format(Path path) throws IOException {
        byte[] bytes = SourceFiles.bytes(path);
        DecodedText source = DecodedText.of(bytes);
        ModelFile file = ModelFile.parse(path, source.text());
        if (file.hasSyntaxErrors()) {
            throw new BadInput(file.problems().stream().map(problem -> problem.format(path)).toList());
        }
        List<Edit> edits = PoundFormatter.edits(file);
        if (edits.isEmpty()) {
            return;
        }
        if (check) {
            int offset = edits.get(0).offset();
            throw new BadInput(path + ":" + (file.lines().line(offset) + 1) + ":" + (file.lines().column(offset) + 1),
                    "the file is not formatted; run 'pound format' on it");
        }
        if (!Arrays.equals(source.encode(source.text()), bytes)) {
            throw new BadInput(path, "the file is not valid " + source.charset() + ", so rewriting it would lose "
                    + "characters; save it again from an editor");
        }
        SourceFiles.replace(path, source.encode(Edit.apply(file.text(), edits)));
        err().println("formatted " + path);
    }
}
