package org.pound.dsl.generator;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.pound.dsl.model.EarthquakeBlock;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.model.SeedRange;
import org.pound.dsl.model.SuiteBlock;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Limits;
import org.pound.engine.motion.Accelerogram;

/** The motions of a suite by name, in order. An earthquake is a suite of one. */
public record Suite(Map<String, GroundMotion> motions) {
    public Suite {
        motions = Collections.unmodifiableMap(new LinkedHashMap<>(motions));
    }

    static Suite of(SuiteBlock block, Generator generator) {
        Members members = new Members(block, generator);
        block.getEarthquakes().forEach(earthquake -> members.add(earthquake.getName(),
                () -> generator.motion(earthquake)));
        for (SeedRange range : block.getSeeds()) {
            EarthquakeBlock earthquake = range.getEarthquake();
            for (long seed = range.getFirst(); seed <= range.getLast(); seed++) {
                long shift = seed - earthquake.getSeed().getValue();
                members.add(earthquake.getName() + " " + seed, () -> Earthquakes.motion(earthquake, shift, generator));
            }
        }
        for (String pattern : block.getPatterns()) {
            for (String path : FilePatterns.matching(block, pattern)) {
                Map<String, GroundMotion> packed = Earthquakes.packed(block, path, generator);
                packed.forEach((name, motion) -> members.add(name, () -> motion));
                if (packed.isEmpty()) {
                    members.add(path, () -> Earthquakes.recorded(block, ModelPackage.Literals.SUITE_BLOCK__PATTERNS,
                            path, Earthquakes.options(block), generator));
                }
            }
        }
        return new Suite(members.motions);
    }

    /** Each warning with the name of its record. */
    public List<String> warnings() {
        return motions.entrySet().stream()
                .flatMap(each -> each.getValue().warnings().stream().map(warning -> each.getKey() + ": " + warning))
                .toList();
    }

    /** Collects a suite's motions within the limits of size. */
    private static final class Members {
        private final SuiteBlock block;
        private final Generator generator;
        private final Map<String, GroundMotion> motions = new LinkedHashMap<>();
        private long samples;

        Members(SuiteBlock block, Generator generator) {
            this.block = block;
            this.generator = generator;
        }

        void add(String name, Supplier<GroundMotion> source) {
            if (motions.containsKey(name)) {
                throw new IllegalArgumentException(name + " is in the suite twice, which would bias its statistics; "
                        + "remove one");
            }
            GroundMotion motion = Earthquakes.processed(source.get(), block, generator);
            samples += motion.components().stream().mapToInt(Accelerogram::size).sum();
            if (motions.size() == Limits.RECORDS || samples > Limits.SUITE_SAMPLES) {
                throw new ModelException(block, null, IssueCodes.TOO_LARGE, "a suite may have at most " + Limits.RECORDS
                        + " records and " + Limits.SUITE_SAMPLES + " samples in all; split it, or give it a window");
            }
            motions.put(name, motion);
        }
    }
}
