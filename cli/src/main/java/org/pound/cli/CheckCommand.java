package org.pound.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Checks models and the records that they name. Silent when all is well.")
final class CheckCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "MODEL", description = "A .pound file.")
    private List<Path> models;

    @Override
    public Integer call() {
        return forEach(models, this::load);
    }
}
