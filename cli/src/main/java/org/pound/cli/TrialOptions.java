package org.pound.cli;

import java.util.Optional;
import org.pound.results.study.Shard;
import picocli.CommandLine.Option;

/** How the many runs of a study or a risk are shared out. */
final class TrialOptions {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--threads", paramLabel = "N", description = "How many runs at once. All cores unless stated.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--shard", paramLabel = "I/N", description = "Run only part I of N, counted from 1.")
    private Optional<String> shard = Optional.empty();

    @Option(names = "--merge", description = "Join the finished shards in DIR.")
    private boolean merge;

    @Option(names = "--restart", description = "Drop unfinished work instead of going on from it.")
    private boolean restart;

    int threads() {
        return threads;
    }

    boolean merge() {
        return merge;
    }

    boolean restart() {
        return restart;
    }

    /** Checks the options for a command, and gives any shard that is asked for. */
    Optional<Shard> shard(Subcommand command) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw command.wrongCall("--threads must be from 1 to " + MOST_THREADS);
        }
        if (merge && (shard.isPresent() || restart)) {
            throw command.wrongCall("--merge takes neither --shard nor --restart");
        }
        try {
            return shard.map(Shard::parse);
        } catch (IllegalArgumentException refusal) {
            throw command.wrongCall("--shard: " + refusal.getMessage());
        }
    }
}
