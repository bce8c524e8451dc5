package org.tailrisk.store;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * Work that goes on in a thread of its own, which inherits the caller's settings for Spark's jobs.
 */
final class Ahead<T> implements AutoCloseable {
  private final FutureTask<T> task;

  private Ahead(Callable<T> work) {
    task = new FutureTask<>(work);
  }

  static <T> Ahead<T> start(Callable<T> work) {
    Ahead<T> ahead = new Ahead<>(work);
    Thread thread = new Thread(ahead.task, "tailrisk-ahead");
    thread.setDaemon(true);
    thread.start();
    return ahead;
  }

  /** Waits for the work, and throws what it threw. */
  T result() throws IOException {
    try {
      return task.get();
    } catch (ExecutionException e) {
      return ExceptionUtils.rethrow(Objects.requireNonNull(e.getCause()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for the next dates.");
    }
  }

  /** Waits for the work too, so that it writes nothing after the caller has tidied up. */
  @Override
  public void close() {
    try {
      task.get();
    } catch (ExecutionException e) {
      // The caller has had this from result(), or has a failure of its own to report.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
