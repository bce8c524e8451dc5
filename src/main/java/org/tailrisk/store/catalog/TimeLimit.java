package org.tailrisk.store.catalog;

import static org.tailrisk.support.InputException.quote;
import static org.tailrisk.support.InputException.require;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.SparkSession;

/**
 * How long one step in a catalog may take. A catalog that never answered would otherwise keep the
 * folder locked against every later night.
 */
record TimeLimit(long seconds) {
  private static final String SETTING = "spark.tailrisk.catalog.timeout";

  interface Step {
    void run() throws Exception;
  }

  static TimeLimit of(SparkSession spark) {
    String text = spark.conf().get(SETTING, "30min");
    long seconds;
    try {
      seconds = JavaUtils.timeStringAsSec(text);
    } catch (NumberFormatException e) {
      seconds = 0;
    }
    require(seconds > 0, SETTING + " must be a time such as 90s or 2h, not " + quote(text) + ".");
    return new TimeLimit(seconds);
  }

  TimeLimit atMost(long most) {
    return new TimeLimit(Math.min(seconds, most));
  }

  /** Whatever the step throws is the cause, be it an error from a connector's wrong version. */
  void run(Step step) throws ExecutionException {
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              step.run();
              return true;
            });
    Thread thread = new Thread(task, "tailrisk-catalog");
    thread.setDaemon(true);
    thread.start();
    try {
      task.get(seconds, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      throw new ExecutionException(
          new TimeoutException("No answer in " + seconds + " seconds. See " + SETTING + "."));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ExecutionException(e);
    } finally {
      task.cancel(true);
    }
  }
}
