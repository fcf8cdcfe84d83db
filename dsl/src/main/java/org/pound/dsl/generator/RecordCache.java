package org.pound.dsl.generator;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.pound.engine.motion.Motions;
import org.pound.engine.motion.record.ReadOptions;
import org.pound.engine.motion.record.RecordException;
import org.pound.engine.motion.record.RecordReader;
import org.pound.engine.motion.record.Recording;

/** Keeps the records last read while their files are unchanged, since an editor checks a model at every key. */
final class RecordCache {
    private static final Cache<Key, Recording> CACHE = CacheBuilder.newBuilder().concurrencyLevel(1)
            .maximumWeight(2L * Motions.MOST_SAMPLES)
            .<Key, Recording>weigher((key, recording) -> recording.accelerogram().size()).build();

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
}
