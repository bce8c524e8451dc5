package org.tailrisk.estimate;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An enum whose constants appear in tables and options in lower case. */
public interface Labelled {
  String name();

  /** The name in tables, such as {@code tail_index}. */
  default String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  static @Nullable String orNull(@Nullable Labelled value) {
    return value == null ? null : value.label();
  }
}
