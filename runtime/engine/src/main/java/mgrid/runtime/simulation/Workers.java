package mgrid.runtime.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/**
 * The threads of a run. The caller works too, and waits only for tasks that have been begun, so a
 * task may hand out tasks of its own: cases first, and each case's batches to whoever is idle.
 */
public final class Workers implements AutoCloseable {
  private final int threads;
  private final ThreadPoolExecutor helpers;
  private volatile boolean cancelled;

  public Workers(int threads) {
    this.threads = threads;
    int count = Math.max(1, threads - 1);
    helpers =
        new ThreadPoolExecutor(
            count,
            count,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(count),
            task -> {
              Thread thread = new Thread(task, "mgrid-worker");
              thread.setDaemon(true);
              return thread;
            },
            new ThreadPoolExecutor.DiscardOldestPolicy());
  }

  public int threads() {
    return threads;
  }

  /**
   * Applies a task to each item, and gives the results in the items' order.
   *
   * @throws CancellationException if a thread of the run is interrupted
   */
  public <T, R> List<R> map(List<T> items, Function<T, R> task) {
    Job<T, R> job = new Job<>(items, task);
    for (int i = 1; i < Math.min(threads, items.size()); i++) {
      helpers.execute(job);
    }
    job.run();
    return job.results();
  }

  @Override
  public void close() {
    cancelled = true;
    helpers.shutdownNow();
  }

  private final class Job<T, R> implements Runnable {
    private final List<T> items;
    private final Function<T, R> task;
    private final List<R> results;
    private final AtomicInteger next = new AtomicInteger();
    private final CountDownLatch unfinished;
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    Job(List<T> items, Function<T, R> task) {
      this.items = items;
      this.task = task;
      this.results = new ArrayList<>(Collections.nCopies(items.size(), null));
      this.unfinished = new CountDownLatch(items.size());
    }

    @Override
    public void run() {
      for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
        try {
          if (cancelled || Thread.currentThread().isInterrupted()) {
            throw cancel();
          }
          if (failure.get() == null) {
            results.set(i, task.apply(items.get(i)));
          }
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        } finally {
          unfinished.countDown();
        }
      }
    }

    List<R> results() {
      try {
        unfinished.await();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw cancel();
      }
      if (failure.get() instanceof Error error) {
        throw error;
      }
      if (failure.get() instanceof RuntimeException exception) {
        throw exception;
      }
      return results;
    }

    private CancellationException cancel() {
      cancelled = true;
      return new CancellationException("the run was cancelled");
    }
  }
}
