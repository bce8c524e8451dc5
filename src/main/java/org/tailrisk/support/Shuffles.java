package org.tailrisk.support;

import java.lang.reflect.Method;
import org.apache.spark.ContextCleaner;
import org.apache.spark.Dependency;
import org.apache.spark.ShuffleDependency;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.RDD;

/**
 * Deletes one shuffle's files. Spark's {@code cleanShuffleDependencies} deletes every shuffle that
 * an RDD descends from, those behind a caller's DataFrame too.
 */
public final class Shuffles {
  private Shuffles() {}

  /**
   * Deletes the last shuffle that led to an RDD, which its caller must have made. A running job
   * would take a deleted shuffle for an empty one, so a shuffle in use is left to Spark's cleaner.
   */
  public static void deleteLast(JavaRDD<?> shuffled) {
    SparkContext context = shuffled.context();
    try {
      for (RDD<?> rdd = shuffled.rdd(); !context.isStopped(); ) {
        Object parents = call(rdd, "dependencies");
        if ((boolean) call(parents, "isEmpty")) {
          return;
        }
        Dependency<?> parent = (Dependency<?>) call(parents, "head");
        if (parent instanceof ShuffleDependency<?, ?, ?> shuffle) {
          deleteUnlessInUse(context, shuffle.shuffleId());
          return;
        }
        rdd = parent.rdd();
      }
    } catch (ReflectiveOperationException e) {
      // On a Spark that differs, its cleaner deletes the files once nothing refers to them.
    }
  }

  private static void deleteUnlessInUse(SparkContext context, int id)
      throws ReflectiveOperationException {
    Object inUse = call(context.dagScheduler(), "shuffleIdToMapStage");
    Method contains = inUse.getClass().getMethod("contains", Object.class);
    Object cleaner = call(context, "cleaner");
    if (!(boolean) contains.invoke(inUse, id) && !(boolean) call(cleaner, "isEmpty")) {
      // It waits, or the deletion could overtake a job that computes the shuffle anew.
      ((ContextCleaner) call(cleaner, "get")).doCleanupShuffle(id, /* blocking= */ true);
    }
  }

  /** These methods take or give Scala's collections, whose types differ between its versions. */
  private static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }
}
