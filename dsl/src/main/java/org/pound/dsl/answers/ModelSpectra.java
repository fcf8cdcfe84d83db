package org.pound.dsl.answers;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.generator.Generator;
import org.pound.dsl.generator.Spectra;
import org.pound.dsl.generator.Suite;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.EarthquakeBlock;
import org.pound.dsl.model.MotionSource;
import org.pound.dsl.model.SpectrumBlock;
import org.pound.dsl.model.SpectrumTarget;
import org.pound.dsl.model.SuiteBlock;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.spectrum.Spectrum;
import org.pound.engine.motion.spectrum.SpectrumFit;
import org.pound.results.files.Json;
import org.pound.results.motion.MotionJson;
import org.pound.results.motion.MotionSheets;
import org.pound.results.sheet.Answer;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Words;

/** The spectra of a model's earthquakes, suites and design spectra, with the fit of those made to follow one. */
final class ModelSpectra {
    private final Generator generator;
    private final Map<String, Accelerogram> motions = new LinkedHashMap<>();
    private final Set<SpectrumBlock> designs = new LinkedHashSet<>();
    private final Table.Builder fits = Table.of("Ratio of each motion's spectrum to its target", "Motion", "Target",
            "From (s)", "To (s)", "Lowest", "Mean", "Highest");
    private final List<FitKeys> fitKeys = new ArrayList<>();
    private final List<Block> charts = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private record Keys(@Json.Inline JsonObject spectra, List<MotionKeys> motions, List<FitKeys> fits) {
    }

    private record MotionKeys(String name, @Json.Inline MotionJson.MeasureKeys measures) {
    }

    private record FitKeys(String name, String target, double from_s, double to_s, double damping, double lowest,
            double mean, double highest) {
    }

    private ModelSpectra(Generator generator) {
        this.generator = generator;
    }

    static Answer answer(ModelFile file, List<Declaration> blocks, List<Double> dampings, List<Double> periods) {
        ModelSpectra all = new ModelSpectra(file.generator());
        blocks.forEach(all::add);
        List<MotionSheets.Named> spectra = new ArrayList<>();
        all.motions.forEach((name, motion) -> spectra.add(MotionSheets.Named.of(name, motion)));
        all.designs.forEach(block -> spectra.add(new MotionSheets.Named(block.getName(), file.generator()
                .spectrum(block))));
        List<Block> notes = new ArrayList<>(Block.warnings(all.warnings));
        if (!all.motions.isEmpty()) {
            notes.add(MotionSheets.measures("Motions", all.motions));
        }
        notes.addAll(all.fits.unlessEmpty());
        Answer answer = MotionSheets.spectra("Spectra: " + Words.list(blocks.stream().map(Declaration::getName)
                .toList()), spectra,
                !dampings.isEmpty() ? dampings
                        : List.of(all.designs.stream().findFirst().map(Spectra::damping)
                        .orElse(Spectrum.USUAL_DAMPING)),
                periods, notes);
        List<MotionKeys> motions = all.motions.entrySet().stream()
                .map(each -> new MotionKeys(each.getKey(), MotionJson.MeasureKeys.of(each.getValue()))).toList();
        return new Answer(answer.sheet().with(all.charts), Json.of(new Keys(answer.json(), motions, all.fitKeys)));
    }

    private void add(Declaration block) {
        if (!(block instanceof MotionSource source)) {
            designs.add((SpectrumBlock) block);
            return;
        }
        Suite suite = generator.suite(source);
        warnings.addAll(suite.warnings());
        Optional<SpectrumTarget> target = target(source);
        suite.motions().forEach((name, motion) -> {
            List<Accelerogram> components = motion.components();
            for (int i = 0; i < components.size(); i++) {
                String label = name + (components.size() == 1 ? "" : i == 0 ? ", first" : ", second");
                motions.put(label, components.get(i));
                if (source instanceof EarthquakeBlock) {
                    charts.add(MotionSheets.trace("Ground acceleration of " + label, Map.of(label, components.get(i))));
                }
            }
            target.ifPresent(own -> addFit(name, components, own, source instanceof EarthquakeBlock earthquake
                    && earthquake.getMatched() == own));
        });
    }

    /** What a source is scaled or matched to, if anything. */
    private static Optional<SpectrumTarget> target(MotionSource source) {
        return Optional.ofNullable(source.getTarget()).or(() -> source instanceof SuiteBlock suite
                ? suite.getSeeds().stream().findFirst().flatMap(seeds -> target(seeds.getEarthquake()))
                : Optional.ofNullable(((EarthquakeBlock) source).getMatched()));
    }

    private void addFit(String name, List<Accelerogram> components, SpectrumTarget block, boolean plotted) {
        designs.add(block.getSpectrum());
        Spectra.Target target = Spectra.target(block, generator);
        SpectrumFit fit = SpectrumFit.of(components, target.spectrum(), target.from(), target.to(), target.damping());
        fits.row(name, block.getSpectrum().getName(), fit.from(), fit.to(), Cell.fixed(fit.lowest(), 3),
                Cell.fixed(fit.mean(), 3),
                Cell.fixed(fit.highest(), 3));
        fitKeys.add(new FitKeys(name, block.getSpectrum().getName(), fit.from(), fit.to(), fit.damping(), fit.lowest(),
                fit.mean(), fit.highest()));
        if (plotted) {
            charts.add(MotionSheets.fit(name, components.get(0), target.spectrum(), fit));
        }
    }
}
