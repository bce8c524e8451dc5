package org.tailrisk.support;

import java.io.BufferedInputStream;
import java.io.InputStream;
import java.io.Serializable;
import org.apache.spark.serializer.DeserializationStream;
import org.apache.spark.serializer.JavaSerializerInstance;
import org.apache.spark.serializer.Serializer;
import org.apache.spark.serializer.SerializerInstance;

/**
 * Java serialisation for a shuffle. Spark's own reads an uncompressed file on local disk without a
 * buffer, at a system call for every few bytes.
 */
final class BufferedSerializer extends Serializer implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int BUFFER_BYTES = 1 << 16;

  private final int objectsPerReset;

  /** Each partition's stream keeps the objects that it has written alive, up to so many. */
  BufferedSerializer(int objectsPerReset) {
    this.objectsPerReset = objectsPerReset;
  }

  @Override
  public SerializerInstance newInstance() {
    return new JavaSerializerInstance(
        objectsPerReset, /* extraDebugInfo= */ true, BufferedSerializer.class.getClassLoader()) {
      @Override
      public DeserializationStream deserializeStream(InputStream in) {
        return super.deserializeStream(new BufferedInputStream(in, BUFFER_BYTES));
      }
    };
  }
}
