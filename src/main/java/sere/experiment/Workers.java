package sere.experiment;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/** Threads that stand or fall together. */
public final class Workers implements AutoCloseable {
  private static final int TASKS_AHEAD_PER_THREAD = 4;
  private static final long MOST_PER_TASK = 256;
  private static final long TASK_NANOSECONDS = 2_000_000;

  private record Chunk<T>(List<T> results, long nanoseconds) {}

  private final int threads;
  private final ExecutorService pool;

  public Workers(int threads) {
    this.threads = threads;
    pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "sere-worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Runs the task once on each thread, and throws as soon as one of them does. */
  public void together(Runnable task) {
    var finished = new ExecutorCompletionService<Boolean>(pool);
    for (int i = 0; i < threads; i++) {
      Future<Boolean> unused = finished.submit(task, true);
    }
    for (int i = 0; i < threads; i++) {
      await(() -> finished.take().get());
    }
  }

  /** Works out results 1 to {@code count} and hands them over in order, holding only a few. */
  public <T> void inOrder(long count, LongFunction<T> task, Consumer<T> consumer) {
    Deque<Future<Chunk<T>>> pending = new ArrayDeque<>();
    long next = 1;
    long size = 1;
    while (next <= count || !pending.isEmpty()) {
      while (next <= count && pending.size() < TASKS_AHEAD_PER_THREAD * threads) {
        LongStream numbers = LongStream.range(next, Math.min(count + 1, next + size));
        pending.add(pool.submit(() -> chunk(numbers, task)));
        next += size;
      }
      Chunk<T> chunk = await(pending.remove()::get);
      chunk.results().forEach(consumer);
      size = nextSize(chunk.results().size(), chunk.nanoseconds());
    }
  }

  /** How many tasks to take at once, after so many took so long. It changes only the speed. */
  public static int nextSize(int size, long nanoseconds) {
    long fitting = size * TASK_NANOSECONDS / Math.max(1, nanoseconds);
    return (int) Math.max(1, Math.min(fitting, Math.min(2L * size, MOST_PER_TASK)));
  }

  private static <T> Chunk<T> chunk(LongStream numbers, LongFunction<T> task) {
    long start = System.nanoTime();
    List<T> results = numbers.mapToObj(task).toList();
    return new Chunk<>(results, System.nanoTime() - start);
  }

  private interface Wait<T> {
    T get() throws InterruptedException, ExecutionException;
  }

  private static <T> T await(Wait<T> wait) {
    try {
      return wait.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** Stops whatever still runs, and waits for it to tidy up. */
  @Override
  public void close() {
    boolean interrupted = Thread.interrupted();
    pool.shutdownNow();
    try {
      pool.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException again) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
