package org.tailrisk.source.reference;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.lookup.ColumnRole;

/** The amounts of a balance sheet. */
enum BookField {
  ASSETS(ColumnRole.ASSETS),
  EQUITY(ColumnRole.EQUITY),
  LIABILITIES(ColumnRole.LIABILITIES),
  SEPARATE_ACCOUNTS(ColumnRole.SEPARATE_ACCOUNTS);

  private final ColumnRole role;

  BookField(ColumnRole role) {
    this.role = role;
  }

  ColumnRole role() {
    return role;
  }

  /** The field that has a name; null if none has. */
  static @Nullable BookField called(String name) {
    return Stream.of(values()).filter(field -> field.role.isCalled(name)).findFirst().orElse(null);
  }

  /** The field that a file or a sheet is named after, as in bank_assets; null if there is none. */
  static @Nullable BookField namedBy(String stem) {
    for (String rest = stem; !rest.isEmpty(); rest = rest.replaceFirst("^[^_ -]*[_ -]?", "")) {
      BookField field = called(rest);
      if (field != null) {
        return field;
      }
    }
    return null;
  }
}
