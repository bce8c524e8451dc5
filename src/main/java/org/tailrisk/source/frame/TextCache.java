package org.tailrisk.source.frame;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.text.Cells;

/** Remembers what each text means, so that millions of rows need not each become a String. */
final class TextCache<T> {
  private static final int MAX_ENTRIES = 1 << 20;

  private final Function<String, T> compute;
  private final Map<UTF8String, Entry<T>> entries = new HashMap<>();
  private @Nullable Entry<T> latest;

  private static final class Entry<T> {
    final UTF8String text;
    final T meaning;
    Entry<T> successor = this;

    Entry(UTF8String text, T meaning) {
      this.text = text;
      this.meaning = meaning;
    }
  }

  TextCache(Function<String, T> compute) {
    this.compute = compute;
  }

  /** The meaning of a field that is not null. */
  T get(InternalRow row, int field) {
    // In sorted input a text repeats, or follows the one that it followed last time. It is fetched
    // anew for a miss, so that Java need not allocate it for a hit.
    if (latest != null && latest.successor.text.equals(row.getUTF8String(field))) {
      latest = latest.successor;
      return latest.meaning;
    }
    return get(row.getUTF8String(field));
  }

  T get(UTF8String text) {
    Entry<T> entry = lookUp(text);
    if (latest != null) {
      latest.successor = entry;
    }
    latest = entry;
    return entry.meaning;
  }

  private Entry<T> lookUp(UTF8String text) {
    Entry<T> entry = entries.get(text);
    if (entry == null) {
      if (entries.size() == MAX_ENTRIES) {
        entries.clear();
      }
      entry = new Entry<>(text.copy(), compute.apply(Cells.trim(text.toString())));
      entries.put(entry.text, entry);
    }
    return entry;
  }
}
