package org.pound.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pound.dsl.answers.Reports;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.results.answers.Report;
import org.pound.results.draw.SheetText;
import org.pound.results.files.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Writes one self-contained HTML file for a checking engineer: the "
        + "design verdict, its checks and the cases.", footer = {"",
    "Example: pound report examples/torsion.pound --case Oblique --out report.html"})
final class ReportCommand extends ResultCommand {
    @Parameters(paramLabel = "MODEL", description = "A .pound file.")
    private Path model;

    @Option(names = "--case", paramLabel = "NAME", description = "Report this case, not all. May be repeated.")
    private List<String> cases = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", description = "An .html file, or a folder for it. Without this, it "
            + "goes "
            + "to MODEL-results in the current folder.")
    private Optional<Path> place = Optional.empty();

    @Option(names = "--json", description = "Print the report's path and its verdicts as one JSON object.")
    private boolean json;

    @Override
    public Integer call() {
        ModelFile file = load(model);
        Path out = place.orElse(Path.of(model.getFileName() + "-results"));
        Path target = out.toString().matches("(?is).*\\.html?") && !Files.isDirectory(out) ? out
                : out.resolve("report.html");
        boolean designOnly = cases.isEmpty() && Reports.needsNoCase(file)
                && Declarations.of(file.model(), CaseBlock.class).isEmpty();
        List<CaseBlock> chosen = designOnly ? List.of() : choose(file, CaseBlock.class, cases);
        Report report = answering(file, progress -> Reports.of(file, chosen, progress));
        onDisk(() -> {
            report.write(target);
            return target;
        });
        out().print(json ? Json.print(report.json(target))
                : report.verdicts().stream().map(SheetText::of).collect(Collectors.joining("\n")) + "\nWrote " + target
                        + "\n");
        return Pound.DONE;
    }
}
