package org.pound.engine.motion.record;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.pound.engine.motion.text.Archive;
import org.pound.engine.motion.text.Hashes;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;
import org.pound.engine.motion.text.Workbook;

/**
 * All the horizontal motions of a zip archive, or of PEER's search results beside their unpacked files. PEER's records
 * have two components, and its scale factors are applied.
 *
 * @param records each record's components, by its name and in order
 * @param digests the digest of each file that was read, by its name in the folder
 */
public record RecordSet(Map<String, List<Recording>> records, Map<String, String> digests) {
    /** The set that a file holds; none if the file is a single record, or if one channel is asked for. */
    public static Optional<RecordSet> read(Path file, ReadOptions options) throws RecordException {
        try {
            String name = String.valueOf(file.getFileName());
            if (options.channel().isPresent() || !name.matches("(?i).*(?:\\.zip|SearchResults.*\\.csv)")) {
                return Optional.empty();
            }
            byte[] bytes = Lines.bytes(file);
            Map<String, String> digests = new LinkedHashMap<>(Map.of(name, Hashes.sha256(bytes)));
            List<Packed.Series> all;
            if (Archive.isOne(bytes) && !Workbook.isOne(new Archive(bytes))) {
                all = Packed.series(new Archive(bytes));
            } else if (PeerSearch.isOne(Lines.of(bytes))) {
                all = Packed.scaled(Lines.of(bytes), name, beside -> {
                    byte[] content = Lines.bytes(file.resolveSibling(beside));
                    digests.put(beside, Hashes.sha256(content));
                    return content;
                });
            } else {
                return Optional.empty();
            }
            Map<String, List<Recording>> records = new LinkedHashMap<>();
            ReadOptions first = new ReadOptions(options.unit(), options.step(), OptionalInt.of(1));
            for (Packed.Series series : all.stream().filter(each -> !each.channel().isVertical()).toList()) {
                records.computeIfAbsent(series.record(), key -> new ArrayList<>())
                        .add(RecordReader.choose(series.format(), List.of(series.channel()), first, digests.get(name)));
            }
            if (records.isEmpty()) {
                throw new RecordException(0, "the archive holds no horizontal motion");
            }
            return Optional.of(new RecordSet(records, digests));
        } catch (TextException e) {
            throw new RecordException(e.line(), e.getMessage());
        } catch (InvalidPathException e) {
            throw new RecordException(0, "the search results name an impossible file: " + e.getInput());
        }
    }
}
