package org.tailrisk.cli;

import java.io.Closeable;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkStageInfo;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.JavaSparkStatusTracker;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.Progress;
import org.tailrisk.support.OptionNames;

/** Standard error: what the job is doing, and its warnings. */
public final class Console implements Progress {
  private static final long TERMINAL_MILLIS = 250;
  private static final long LOG_MILLIS = 15_000;
  private static final int BAR_WIDTH = 30;

  private final PrintWriter err;
  private final boolean terminal;
  private final List<String> warnings = new ArrayList<>();
  private @Nullable String error;
  private @Nullable Exception deferredFailure;
  private String step = "";
  private int barLength;

  /** On a terminal progress is one line that is redrawn; in a log it is plain lines. */
  public Console(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  /** The user's text without the control characters that could steer a terminal. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", "?");
  }

  @Override
  public synchronized void info(String message) {
    eraseBar();
    err.println(printable(OptionNames.asTyped(message)));
    err.flush();
  }

  @Override
  public synchronized void warn(String message) {
    warnings.add(OptionNames.asTyped(message));
    info("Warning: " + message);
  }

  synchronized void fail(String message) {
    error = OptionNames.asTyped(message);
    info("Error: " + message);
  }

  /** Lets the command finish its work, and fails it then. */
  synchronized void deferFailure(Exception failure) {
    deferredFailure = failure;
  }

  synchronized boolean hasDeferredFailure() {
    return deferredFailure != null;
  }

  synchronized void warnOfDeferredFailure() {
    if (deferredFailure != null) {
      warn(String.valueOf(deferredFailure.getMessage()));
    }
  }

  synchronized void throwDeferredFailure() throws Exception {
    if (deferredFailure != null) {
      throw deferredFailure;
    }
  }

  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  synchronized @Nullable String error() {
    return error;
  }

  /** Announces a step, and names it in the progress that follows. */
  @Override
  public synchronized void step(String name) {
    step = name;
    info(name);
  }

  /** Shows the progress of Spark's stages until the result is closed. */
  @SuppressWarnings("FutureReturnValueIgnored") // Progress that fails is no reason to stop.
  public Closeable watch(SparkSession spark) {
    JavaSparkStatusTracker tracker =
        JavaSparkContext.fromSparkContext(spark.sparkContext()).statusTracker();
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    long period = terminal ? TERMINAL_MILLIS : LOG_MILLIS;
    timer.scheduleWithFixedDelay(() -> poll(tracker, timer), period, period, TimeUnit.MILLISECONDS);
    return () -> {
      synchronized (this) {
        timer.shutdown();
        eraseBar();
      }
    };
  }

  synchronized void progress(int done, int total) {
    String counts = done + "/" + total + " tasks";
    if (!terminal) {
      info(step + ": " + counts);
      return;
    }
    int filled = BAR_WIDTH * Math.min(done, total) / Math.max(1, total);
    String bar = "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] " + counts;
    eraseBar();
    err.print(bar);
    err.flush();
    barLength = bar.length();
  }

  private synchronized void poll(JavaSparkStatusTracker tracker, ScheduledExecutorService timer) {
    int[] stages = tracker.getActiveStageIds();
    SparkStageInfo stage = stages.length == 0 ? null : tracker.getStageInfo(stages[0]);
    if (stage != null && !timer.isShutdown()) {
      progress(stage.numCompletedTasks(), stage.numTasks());
    }
  }

  private void eraseBar() {
    if (barLength > 0) {
      err.print("\r" + " ".repeat(barLength) + "\r");
      err.flush();
      barLength = 0;
    }
  }
}
