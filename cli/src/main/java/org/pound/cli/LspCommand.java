package org.pound.cli;

import org.pound.cli.lsp.PoundServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serves the Language Server Protocol on standard input and output.")
final class LspCommand extends Subcommand {
    @Option(names = "--stdio", hidden = true, description = "What some editors always pass.")
    boolean stdio;

    @Override
    public Integer call() {
        return PoundServer.serve(System.in, System.out) ? Pound.DONE : Pound.BAD_INPUT;
    }
}
