package org.tailrisk.store.folder;

import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BOOLEAN;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT32;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT64;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;
import org.tailrisk.table.Column;
import org.tailrisk.table.ColumnType;
import org.tailrisk.table.Table;

/** Hands Parquet the next row that {@link RowCodec} put in a buffer. */
final class EncodedRowSupport extends WriteSupport<ByteBuffer> {

  private final String[] names;
  private final ColumnType[] types;
  private final @Nullable LocalDate asOf;
  private final int asOfDay;
  private @Nullable RecordConsumer consumer;

  EncodedRowSupport(Table<?> table, @Nullable LocalDate asOf) {
    names = table.columns().stream().map(Column::name).toArray(String[]::new);
    types = table.columns().stream().map(Column::type).toArray(ColumnType[]::new);
    this.asOf = asOf;
    asOfDay = asOf == null ? 0 : (int) asOf.toEpochDay();
  }

  @Override
  @SuppressWarnings("deprecation") // The only form that the Parquet of Spark 3.5 has.
  public WriteContext init(Configuration configuration) {
    List<Type> fields = new ArrayList<>();
    for (int i = 0; i < names.length; i++) {
      fields.add(field(names[i], types[i]));
    }
    if (asOf != null) {
      fields.add(field(Column.AS_OF_DATE, ColumnType.DATE));
    }
    return new WriteContext(new MessageType("tailrisk", fields), Map.of());
  }

  @Override
  public void prepareForWrite(RecordConsumer recordConsumer) {
    consumer = recordConsumer;
  }

  @Override
  public void write(ByteBuffer in) {
    RecordConsumer out = Objects.requireNonNull(consumer);
    out.startMessage();
    for (int i = 0; i < names.length; i++) {
      if (in.get() == 0) {
        continue;
      }
      out.startField(names[i], i);
      switch (types[i]) {
        case TEXT -> {
          int length = in.getInt();
          out.addBinary(
              Binary.fromReusedByteArray(in.array(), in.arrayOffset() + in.position(), length));
          in.position(in.position() + length);
        }
        case INT, DATE -> out.addInteger(in.getInt());
        case LONG, TIMESTAMP -> out.addLong(in.getLong());
        case DOUBLE -> out.addDouble(in.getDouble());
        case BOOLEAN -> out.addBoolean(in.get() != 0);
      }
      out.endField(names[i], i);
    }
    if (asOf != null) {
      out.startField(Column.AS_OF_DATE, names.length);
      out.addInteger(asOfDay);
      out.endField(Column.AS_OF_DATE, names.length);
    }
    out.endMessage();
  }

  private static Type field(String name, ColumnType type) {
    return switch (type) {
      case TEXT -> Types.optional(BINARY).as(LogicalTypeAnnotation.stringType()).named(name);
      case INT -> Types.optional(INT32).named(name);
      case LONG -> Types.optional(INT64).named(name);
      case DOUBLE -> Types.optional(DOUBLE).named(name);
      case BOOLEAN -> Types.optional(BOOLEAN).named(name);
      case DATE -> Types.optional(INT32).as(LogicalTypeAnnotation.dateType()).named(name);
      case TIMESTAMP ->
          Types.optional(INT64)
              .as(LogicalTypeAnnotation.timestampType(true, TimeUnit.MICROS))
              .named(name);
    };
  }
}
