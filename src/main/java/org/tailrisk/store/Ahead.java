package org.tailrisk.store;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * Work that goes on in a thread of its own, which inherits the caller's settings for Spark's jobs.
 */
final class Ahead<T> implements AutoCloseable {
  private final CompletableFuture<T> outcome = new CompletableFuture<>();

  private Ahead() {}

  static <T> Ahead<T> start(Callable<T> work) {
    Ahead<T> ahead = new Ahead<>();
    Thread thread = new Thread(() -> ahead.perform(work), "tailrisk-ahead");
    thread.setDaemon(true);
    thread.start();
    return ahead;
  }

  private void perform(Callable<T> work) {
    try {
      outcome.complete(work.call());
    } catch (Throwable e) {
      outcome.completeExceptionally(new CompletionException(e));
    }
  }

  /** Waits for the work, and throws what it threw. */
  T result() {
    try {
      return outcome.join();
    } catch (CompletionException e) {
      return ExceptionUtils.rethrow(Objects.requireNonNull(e.getCause()));
    }
  }

  /**
   * Waits for the work, even if interrupted, so that it writes nothing after the caller has tidied
   * up. The caller has had any failure from {@link #result}, or has one of its own to report.
   */
  @Override
  public void close() {
    outcome.handle((result, failure) -> true).join();
  }
}
