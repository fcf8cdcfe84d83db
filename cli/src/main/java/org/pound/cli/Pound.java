package org.pound.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pound.dsl.Release;
import org.pound.dsl.git.GitFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(name = "pound", mixinStandardHelpOptions = true, scope = ScopeType.INHERIT,
        versionProvider = Pound.Version.class, synopsisSubcommandLabel = "COMMAND",
        description = "Finds whether neighbouring buildings collide in an earthquake, where and how hard, and how "
                + "wide the joint must be.")
public final class Pound {
    static final int DONE = 0;
    static final int BAD_INPUT = 1;
    static final int WRONG_CALL = 2;
    private static final List<Class<?>> COMMANDS = List.of(RunCommand.class, GapCommand.class, StudyCommand.class,
            RiskCommand.class, ReportCommand.class, EstimateCommand.class, ImpactCommand.class, RecordCommand.class,
            SpectrumCommand.class, PlanCommand.class, ImportCommand.class, DiffCommand.class, CheckCommand.class,
            FormatCommand.class, WorkbenchCommand.class, InstallCommand.class, LspCommand.class);

    private Pound() {
    }

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        // Guice starts a tenth of a second sooner without these.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        System.setProperty(GitFolder.ONLY_READING, "true");
        Charset charset = System.console() == null ? StandardCharsets.UTF_8 : System.console().charset();
        System.exit(execute(new PrintWriter(new FileOutputStream(FileDescriptor.out), false, charset),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, charset), arguments));
    }

    /** Runs one command, and returns its exit status. */
    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine command = commandLine(arguments).setOut(out).setErr(err).setExpandAtFiles(false)
                .setUsageHelpWidth(100).setParameterExceptionHandler((wrong, given) -> wrongCall(wrong, given, err))
                .setExecutionExceptionHandler((failure, line, parsed) -> failed(failure, err));
        int status;
        try {
            status = command.execute(arguments);
        } catch (OutOfMemoryError e) {
            err.println("pound: error: out of memory; give Java more, as with POUND_OPTS=-Xmx8g");
            status = BAD_INPUT;
        }
        if (out.checkError() && status == DONE) {
            err.println("pound: error: could not write to standard output");
            status = BAD_INPUT;
        }
        err.flush();
        return status;
    }

    /** Reading every command's options slows the start, so where one is named, only its own are read. */
    private static CommandLine commandLine(String[] arguments) {
        CommandLine line = new CommandLine(new Pound());
        String first = arguments.length == 0 ? "" : arguments[0];
        COMMANDS.stream().filter(command -> command.getAnnotation(Command.class).name().equals(first)).findFirst()
                .<List<Class<?>>>map(List::of).orElse(COMMANDS).forEach(line::addSubcommand);
        return line;
    }

    private static int wrongCall(ParameterException wrong, String[] given, PrintWriter err) {
        CommandLine command = wrong.getCommandLine();
        if (command.getParent() == null && wrong.getMessage().startsWith("Missing required subcommand")) {
            command.usage(err);
            return WRONG_CALL;
        }
        err.println("pound: error: " + wrong.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
        if (Stream.of(given).anyMatch(argument -> argument.startsWith("'"))) {
            err.println("Put a value with a space in double quotes: Windows's cmd does not know single ones.");
        }
        err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return WRONG_CALL;
    }

    private static int failed(Exception failure, PrintWriter err) {
        if (failure instanceof BadInput) {
            err.println(failure.getMessage());
        } else {
            err.println("pound: error: this is a fault in Pound itself; please report it with the lines below");
            failure.printStackTrace(err);
        }
        return BAD_INPUT;
    }

    /** The version that the build wrote into the jar. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Pound " + Release.version()};
        }
    }
}
