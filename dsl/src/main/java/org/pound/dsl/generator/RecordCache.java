package org.pound.dsl.generator;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pound.dsl.source.Limits;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.Motions;
import org.pound.engine.motion.record.ReadOptions;
import org.pound.engine.motion.record.RecordException;
import org.pound.engine.motion.record.RecordReader;
import org.pound.engine.motion.record.RecordSet;
import org.pound.engine.motion.record.Recording;
import org.pound.engine.motion.spectrum.MatchedMotion;
import org.pound.engine.motion.spectrum.SpectrumFit;
import org.pound.engine.motion.text.Hashes;

/**
 * Keeps the records last read while their files are unchanged, and fits to spectra, since an editor checks a model at
 * every key.
 */
final class RecordCache {
    private static final Cache<Key, Recording> CACHE = CacheBuilder.newBuilder().concurrencyLevel(1)
            .maximumWeight(2L * Motions.MOST_SAMPLES)
            .<Key, Recording>weigher((key, recording) -> recording.accelerogram().size()).build();
    private static final Cache<Key, RecordSet> SETS = CacheBuilder.newBuilder().maximumSize(2).softValues().build();

    private static final Cache<List<Object>, MatchedMotion> MATCHED = CacheBuilder.newBuilder()
            .maximumSize(Limits.RECORDS).build();
    private static final Cache<List<Object>, Double> FACTORS = CacheBuilder.newBuilder().maximumSize(4L
            * Limits.RECORDS).build();

    private record Key(Path file, long size, FileTime changed, ReadOptions options) {
    }

    private RecordCache() {
    }

    static Recording read(Path file, ReadOptions options) throws RecordException {
        Key key;
        try {
            key = new Key(file.toRealPath(), Files.size(file), Files.getLastModifiedTime(file), options);
        } catch (IOException unreadable) {
            return RecordReader.read(file, options);
        }
        Recording recording = CACHE.getIfPresent(key);
        if (recording == null) {
            recording = RecordReader.read(file, options);
            CACHE.put(key, recording);
        }
        return recording;
    }

    /** Only an archive is kept, since search results read files that may change unseen. */
    static Optional<RecordSet> set(Path file, ReadOptions options) throws RecordException {
        Key key;
        try {
            key = new Key(file.toRealPath(), Files.size(file), Files.getLastModifiedTime(file), options);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
        Optional<RecordSet> set = Optional.ofNullable(SETS.getIfPresent(key));
        if (set.isEmpty()) {
            set = RecordSet.read(file, options);
            set.filter(read -> read.digests().size() == 1).ifPresent(read -> SETS.put(key, read));
        }
        return set;
    }

    static MatchedMotion matched(Spectra.Target target, long seed, double duration) {
        return remembered(MATCHED, List.of(target, seed, duration), () -> MatchedMotion.of(target.spectrum(),
                target.damping(),
                target.from(), target.to(), seed, duration));
    }

    /** The factor that scales a motion's components to a target. */
    static double factor(List<Accelerogram> components, Spectra.Target target) {
        return remembered(FACTORS, List.of(target, components.stream().map(RecordCache::digest).toList()),
                () -> SpectrumFit.of(components, target.spectrum(), target.from(), target.to(), target.damping())
                .factor());
    }

    private static String digest(Accelerogram record) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (record.size() + 1));
        bytes.asDoubleBuffer().put(record.step()).put(record.samples());
        return Hashes.sha256(bytes.array());
    }

    private static <T> T remembered(Cache<List<Object>, T> cache, List<Object> key, Supplier<T> make) {
        T value = cache.getIfPresent(key);
        if (value == null) {
            value = make.get();
            cache.put(key, value);
        }
        return value;
    }
}
