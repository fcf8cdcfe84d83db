package org.pound.engine.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Does numbered pieces of work on many threads, and hands on their results in order. */
public final class InOrder {
    /** Results that may wait, for each thread, for an earlier one. */
    private static final int BACKLOG = 16;
    private static final String INTERRUPTED = "the study was interrupted";

    private InOrder() {
    }

    /** The receiver is called on this thread. An exception from it, or from the work, stops the rest. */
    public static <T> void run(int from, int to, int threads, IntFunction<T> work, Consumer<T> receiver) {
        if (threads == 1) {
            runHere(from, to, work, receiver);
        } else {
            runOnPool(from, to, threads, work, receiver);
        }
    }

    /** One thread needs no pool, and saves waking another for each piece. */
    private static <T> void runHere(int from, int to, IntFunction<T> work, Consumer<T> receiver) {
        for (int run = from; run < to; run++) {
            T result = work.apply(run);
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException(INTERRUPTED);
            }
            receiver.accept(result);
        }
    }

    private static <T> void runOnPool(int from, int to, int threads, IntFunction<T> work, Consumer<T> receiver) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Deque<Future<T>> waiting = new ArrayDeque<>();
        try {
            int next = from;
            while (next < to || !waiting.isEmpty()) {
                while (next < to && waiting.size() < BACKLOG * threads) {
                    int run = next++;
                    waiting.add(pool.submit(() -> work.apply(run)));
                }
                receiver.accept(waiting.remove().get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException(INTERRUPTED);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }
}
