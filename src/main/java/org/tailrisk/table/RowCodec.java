package org.tailrisk.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The bytes as which rows cross a shuffle. Each column has a presence byte and then its value: text
 * as a length and UTF-8, a date as its epoch day, and an instant as microseconds.
 */
public final class RowCodec {
  private RowCodec() {}

  public static byte[] encode(Rows<?> rows) {
    List<Column> columns = rows.table().columns();
    ByteBuffer out =
        ByteBuffer.allocate((int) Math.min(1 << 20, 12L * rows.list().size() * columns.size()));
    for (Record row : rows.list()) {
      for (Column column : columns) {
        Object value = column.valueIn(row);
        byte[] text = value instanceof String string ? string.getBytes(UTF_8) : null;
        out = withRoom(out, 1 + Long.BYTES + (text == null ? 0 : text.length));
        if (value == null) {
          out.put((byte) 0);
          continue;
        }
        out.put((byte) 1);
        switch (column.type()) {
          case TEXT -> out.putInt(Objects.requireNonNull(text).length).put(text);
          case INT -> out.putInt((Integer) value);
          case LONG -> out.putLong((Long) value);
          case DOUBLE -> out.putDouble((Double) value);
          case BOOLEAN -> out.put((byte) ((Boolean) value ? 1 : 0));
          case DATE -> out.putInt((int) ((LocalDate) value).toEpochDay());
          case TIMESTAMP -> out.putLong(micros((Instant) value));
        }
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  static <R extends Record> List<R> decode(Table<R> table, byte[] bytes) {
    List<Column> columns = table.columns();
    List<R> rows = new ArrayList<>();
    for (ByteBuffer in = ByteBuffer.wrap(bytes); in.hasRemaining(); ) {
      @Nullable Object[] values = new Object[columns.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = in.get() == 0 ? null : value(columns.get(i).type(), in);
      }
      rows.add(table.row(values));
    }
    return rows;
  }

  static long micros(Instant instant) {
    return instant.toEpochMilli() * 1000;
  }

  private static Object value(ColumnType type, ByteBuffer in) {
    return switch (type) {
      case TEXT -> {
        byte[] text = new byte[in.getInt()];
        in.get(text);
        yield new String(text, UTF_8);
      }
      case INT -> in.getInt();
      case LONG -> in.getLong();
      case DOUBLE -> in.getDouble();
      case BOOLEAN -> in.get() != 0;
      case DATE -> LocalDate.ofEpochDay(in.getInt());
      case TIMESTAMP -> Instant.ofEpochMilli(in.getLong() / 1000);
    };
  }

  private static ByteBuffer withRoom(ByteBuffer out, int bytes) {
    return out.remaining() >= bytes
        ? out
        : ByteBuffer.allocate(2 * out.capacity() + bytes).put(out.flip());
  }
}
