package org.pound.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pound.dsl.answers.Answers;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.generator.ModelException;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.EstimateBlock;
import org.pound.dsl.model.ImpactBlock;
import org.pound.dsl.model.MotionSource;
import org.pound.dsl.model.SeparationBlock;
import org.pound.dsl.model.SpectrumBlock;
import org.pound.dsl.model.StudyBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.Spelling;
import org.pound.engine.solver.Progress;
import org.pound.results.draw.SheetText;
import org.pound.results.files.Json;
import org.pound.results.sheet.Answer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every subcommand needs: its streams, and checked models. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    void print(Answer answer, boolean json) {
        out().print(json ? Json.print(answer.json()) : SheetText.of(answer.sheet()));
    }

    /** Ends the command with status 2. */
    ParameterException wrongCall(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    /** Reads and checks a model. Its warnings are printed, and its errors end the command. */
    ModelFile load(Path path) {
        ModelFile file;
        try {
            file = ModelFile.read(path);
        } catch (IOException e) {
            throw new BadInput(path, e.getMessage());
        }
        List<String> lines = file.problems().stream().map(problem -> problem.format(path)).toList();
        if (file.hasErrors()) {
            throw new BadInput(lines);
        }
        lines.forEach(err()::println);
        return file;
    }

    /** The declarations of a kind that an option names, or all of them where it names none. */
    <T extends Declaration> List<T> choose(ModelFile file, Class<T> kind, List<String> names) {
        return choose(file, Declarations.of(file.model(), kind),
                kind.getSimpleName().replace("Block", "").toLowerCase(Locale.ROOT), names);
    }

    /** The blocks and cases that options name; where they name none, the blocks of a kind, or else the cases. */
    List<Declaration> subjects(ModelFile file, Class<? extends Declaration> kind, List<String> blocks,
            List<String> cases) {
        if (blocks.isEmpty() && cases.isEmpty()) {
            return choose(file, Answers.subjects(file, kind), "case with an earthquake", List.of());
        }
        List<Declaration> chosen = new ArrayList<>(blocks.isEmpty() ? List.of() : choose(file, kind, blocks));
        chosen.addAll(cases.isEmpty() ? List.of() : choose(file, CaseBlock.class, cases));
        return chosen;
    }

    /** Works on a model, and ends the command with the diagnostic if that fails. */
    <T> T answering(ModelFile file, Supplier<T> work) {
        try {
            return work.get();
        } catch (ModelException failure) {
            throw new BadInput(List.of(file.problem(failure).format(file.path())));
        }
    }

    /** The same for long work, whose progress a terminal shows. */
    <T> T answering(ModelFile file, Function<Progress, T> work) {
        try (ShareBar bar = new ShareBar(err(), spec.qualifiedName(), ProgressBar.TERMINAL, System::nanoTime)) {
            return answering(file, () -> work.apply(bar));
        }
    }

    /** Answers each block in turn, with an equal part of the progress. */
    <B, T> List<T> answeringEach(ModelFile file, List<B> blocks, BiFunction<B, Progress, T> work) {
        return answering(file, progress -> IntStream.range(0, blocks.size()).mapToObj(i -> work.apply(blocks.get(i),
                share -> progress.proceed((i + share) / blocks.size()))).toList());
    }

    /** Work whose IOException has a message for the user. */
    @FunctionalInterface
    interface DiskWork<T> {
        T run() throws IOException;
    }

    static <T> T onDisk(DiskWork<T> work) {
        try {
            return work.run();
        } catch (IOException failure) {
            throw new BadInput("pound", failure.getMessage());
        }
    }

    <T extends Declaration> List<T> choose(ModelFile file, List<T> all, String word, List<String> names) {
        if (all.isEmpty()) {
            throw new BadInput(file.path(), "the model has no " + word + "; add one" + otherQuestions(file));
        }
        List<String> known = all.stream().map(Declaration::getName).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new BadInput(file.path(), "there is no " + word + " named " + name + "; "
                        + Spelling.advice(name, known));
            }
        }
        return all.stream().filter(each -> names.isEmpty() || names.contains(each.getName())).toList();
    }

    /** The commands that answer what a model does ask. */
    private static String otherQuestions(ModelFile file) {
        List<String> commands = file.model().getDeclarations().stream()
                .map(block -> block instanceof SeparationBlock ? "gap" : block instanceof EstimateBlock ? "estimate"
                        : block instanceof ImpactBlock ? "impact" : block instanceof CaseBlock ? "run"
                        : block instanceof StudyBlock ? "study" : "")
                .filter(command -> !command.isEmpty()).toList();
        boolean motions = !Declarations.of(file.model(), SpectrumBlock.class).isEmpty()
                || !Declarations.of(file.model(), MotionSource.class).isEmpty();
        List<String> calls = (commands.isEmpty() && motions ? List.of("spectrum") : commands).stream()
                .map(command -> "'pound " + command + " " + file.path() + "'").toList();
        return calls.isEmpty() ? "" : ", or ask for what it has with " + Spelling.choices(calls);
    }

    /** Does the same to several files, going on past bad ones, and returns the exit status. */
    int forEach(List<Path> paths, Consumer<Path> action) {
        int status = Pound.DONE;
        for (Path path : paths) {
            try {
                action.accept(path);
            } catch (BadInput bad) {
                err().println(bad.getMessage());
                status = Pound.BAD_INPUT;
            }
        }
        return status;
    }
}
