package org.pound.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pound.dsl.answers.Answers;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.MotionSource;
import org.pound.dsl.model.SpectrumBlock;
import org.pound.dsl.model.SuiteBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.engine.motion.record.Recording;
import org.pound.engine.motion.spectrum.Spectrum;
import org.pound.engine.motion.text.Numbers;
import org.pound.results.motion.MotionSheets;
import org.pound.results.sheet.Answer;
import org.pound.results.sheet.Block;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "spectrum", description = "Gives the elastic spectra of a record, or of a model's earthquakes, suites "
        + "and "
        + "design spectra. With --out it writes the table and the plots.", footer = {"",
    "Example: pound spectrum record.AT2 --damping 2%%,5%% --periods 0.5,1,2 --out spectra"})
final class SpectrumCommand extends AnswerCommand {
    private static final double LONGEST_PERIOD = 1000;

    @Parameters(paramLabel = "FILE", description = "A record file, or a .pound model.")
    private Path file;

    @Option(names = "--name", paramLabel = "NAME", description = "An earthquake, suite or spectrum of the model, "
            + "instead "
            + "of its earthquakes and spectra. May be repeated.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--against", paramLabel = "MODEL",
            description = "Set a record against this model's design spectra.")
    private Optional<Path> against = Optional.empty();

    @Option(names = "--damping", paramLabel = "RATIO", split = ",",
            description = "Such as 2%% or 0.02. 5%% unless stated.")
    private List<String> dampings = new ArrayList<>();

    @Option(names = {"--periods", "--period"}, paramLabel = "SECONDS", split = ",",
            description = "The table's periods.")
    private List<Double> periods = new ArrayList<>();

    @Mixin
    private RecordOptions options = new RecordOptions();

    @Override
    public Integer call() {
        List<Double> ratios = dampings.stream().map(this::ratio).toList();
        if (!periods.stream().allMatch(period -> period >= 0 && period <= LONGEST_PERIOD)) {
            throw wrongCall("--periods: a period must be from 0 to 1000 s");
        }
        boolean model = file.toString().toLowerCase(Locale.ROOT).endsWith(".pound");
        if (model ? !options.isEmpty() || against.isPresent() : !names.isEmpty()) {
            throw wrongCall(model ? "--unit, --dt, --channel and --against are for a record file"
                    : "--name is for a model");
        }
        List<Double> tabulated = periods.isEmpty() ? MotionSheets.USUAL_PERIODS : periods;
        give("spectrum", model ? ofModel(ratios, tabulated) : ofRecord(ratios, tabulated));
        return Pound.DONE;
    }

    private double ratio(String text) {
        boolean percent = text.strip().endsWith("%");
        double ratio = Numbers.parse(text.replaceFirst("%\\s*$", "")).orElse(-1) / (percent ? 100 : 1);
        if (!(ratio >= 0 && (ratio < 1 || percent && ratio == 1))) {
            throw wrongCall("--damping: '" + text + "' is not a damping ratio; write 5% or 0.05");
        }
        return ratio;
    }

    private Answer ofModel(List<Double> ratios, List<Double> tabulated) {
        ModelFile model = load(file);
        List<Declaration> all = Declarations.visibleFrom(model.model()).stream()
                .filter(block -> block instanceof MotionSource || block instanceof SpectrumBlock).toList();
        List<Declaration> chosen = choose(model, all, "earthquake, suite or spectrum", names);
        List<Declaration> single = chosen.stream().filter(block -> !(block instanceof SuiteBlock)).toList();
        Answer answer = answering(model, () -> Answers.spectra(model,
                names.isEmpty() && !single.isEmpty() ? single : chosen, ratios, tabulated));
        return new Answer(answer.sheet().in(model.units()), answer.json());
    }

    private Answer ofRecord(List<Double> ratios, List<Double> tabulated) {
        Recording recording = options.read(file, this);
        String name = String.valueOf(file.getFileName());
        List<MotionSheets.Named> spectra = new ArrayList<>(List.of(MotionSheets.Named.of(name,
                recording.accelerogram())));
        against.map(this::load).ifPresent(model -> {
            choose(model, SpectrumBlock.class, List.of());
            spectra.addAll(Answers.designSpectra(model));
        });
        return MotionSheets.spectra("Spectrum of " + name, spectra, ratios.isEmpty() ? List.of(Spectrum.USUAL_DAMPING)
                : ratios,
                tabulated, Block.warnings(recording.warnings()));
    }
}
