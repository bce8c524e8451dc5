package org.tailrisk.support;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.ShuffledRDD;

/**
 * Moves values between the driver and the executors, whatever serializer the session has. Kryo
 * cannot build records, and a caller's session may demand that every class be registered, so Spark
 * is handed only bytes. Nothing else may call {@code collect}, {@code parallelize} or {@code
 * broadcast} on the project's own types.
 */
public final class Shipping {
  /** Spark's own default. */
  private static final int USUAL_OBJECTS_PER_RESET = 100;

  /** A key and its value. */
  private static final int ONE_PAIR = 2;

  private Shipping() {}

  /** A value as bytes, which Spark can move and weigh without looking inside. */
  public record Packed<T>(byte[] bytes) implements Serializable {
    public static <T> Packed<T> of(T value) {
      return new Packed<>(toBytes(Objects.requireNonNull(value)));
    }

    public T open() {
      return fromBytes(bytes);
    }
  }

  /** Spreads serializable items over some tasks. */
  public static <T> JavaRDD<T> parallelize(JavaSparkContext context, List<T> items, int tasks) {
    List<byte[]> packed = items.stream().map(Shipping::toBytes).toList();
    return context.parallelize(packed, tasks).map(Shipping::<T>fromBytes);
  }

  /** Brings every item to the driver, in order. */
  public static <T> List<T> collect(JavaRDD<T> items) {
    return packed(items).collect().stream()
        .flatMap(bytes -> Shipping.<List<T>>fromBytes(bytes).stream())
        .toList();
  }

  /** Computes only the given partitions, and brings the items of each to the driver. */
  public static <T> List<List<T>> collectPartitions(JavaRDD<T> items, int... partitions) {
    return Stream.of(packed(items).collectPartitions(partitions))
        .map(one -> Shipping.<List<T>>fromBytes(one.get(0)))
        .toList();
  }

  /** Sends each pair to the partition of its key. */
  public static <K, V> JavaPairRDD<K, V> shuffle(JavaPairRDD<K, V> pairs, Partitioner partitioner) {
    return withJavaSerializer(pairs.partitionBy(partitioner), USUAL_OBJECTS_PER_RESET);
  }

  /** The same for values so large that each must be let go as soon as it is written. */
  public static <K, V> JavaPairRDD<K, V> shuffleLarge(
      JavaPairRDD<K, V> pairs, Partitioner partitioner) {
    return withJavaSerializer(pairs.partitionBy(partitioner), ONE_PAIR);
  }

  /** The same, with each partition in the order of its keys. */
  public static <K extends Comparable<K>, V> JavaPairRDD<K, V> shuffleAndSort(
      JavaPairRDD<K, V> pairs, Partitioner partitioner) {
    return withJavaSerializer(
        pairs.repartitionAndSortWithinPartitions(partitioner), USUAL_OBJECTS_PER_RESET);
  }

  private static <K, V> JavaPairRDD<K, V> withJavaSerializer(
      JavaPairRDD<K, V> shuffled, int objectsPerReset) {
    Object rdd = shuffled.rdd();
    if (rdd instanceof ShuffledRDD<?, ?, ?> shuffle) {
      shuffle.setSerializer(new BufferedSerializer(objectsPerReset));
    }
    return shuffled;
  }

  private static <T> JavaRDD<byte[]> packed(JavaRDD<T> items) {
    return items.mapPartitions(
        (Iterator<T> mine) -> {
          List<T> all = new ArrayList<>();
          mine.forEachRemaining(all::add);
          return List.of(toBytes(all)).iterator();
        });
  }

  static byte[] toBytes(Object value) {
    return SerializationUtils.serialize((Serializable) value);
  }

  /** Reads with this jar's class loader, which Spark's own libraries cannot see. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T> T fromBytes(byte[] bytes) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("A value did not survive its journey.", e);
    }
  }
}
