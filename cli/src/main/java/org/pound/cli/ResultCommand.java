package org.pound.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.pound.dsl.file.ModelFile;
import org.pound.results.sheet.Units;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** A command whose results people read, in the units of their model or of their choice. */
abstract class ResultCommand extends Subcommand {
    @Option(names = "--units", paramLabel = "si|us", order = 89, converter = Keyword.class,
            description = "The units of text, pages and plots, instead of the model's own. JSON and CSV stay metric.")
    private Optional<Units> chosen = Optional.empty();

    /** The units that were chosen, or else those of what the command has read. */
    Units units(Units own) {
        return chosen.orElse(own);
    }

    @Override
    ModelFile load(Path path) {
        ModelFile file = super.load(path);
        chosen.ifPresent(file::chooseUnits);
        return file;
    }

    /** Reads the option's value. */
    static final class Keyword implements ITypeConverter<Units> {
        @Override
        public Units convert(String keyword) {
            return Units.named(keyword).orElseThrow(() -> new TypeConversionException("there are no units named "
                    + keyword + "; use si or us"));
        }
    }
}
