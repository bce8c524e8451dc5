package org.tailrisk.source;

import java.io.Serializable;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.Field;
import org.tailrisk.series.ValueKind;

/**
 * What the user says of the input's layout. Each part that is null is worked out per file.
 *
 * @param adjustment what a column of factors does to the prices
 * @param fields those to carry beside the values, from the files that have them
 * @param givenRoles the roles that the user gives to columns of reference files, as written
 * @param amounts the rules for the columns of a reference file; null for the input proper
 */
public record ReadOptions(
    ValueKind values,
    @Nullable String encoding,
    @Nullable Character separator,
    @Nullable Character decimalMark,
    @Nullable DateOrder dateOrder,
    @Nullable Integer skipLines,
    @Nullable Shape shape,
    @Nullable String dateColumn,
    @Nullable String tickerColumn,
    @Nullable String valueColumn,
    List<String> missingMarks,
    @Nullable ZoneId timeZone,
    @Nullable Adjustment adjustment,
    Set<Field> fields,
    List<String> givenRoles,
    @Nullable AmountColumns amounts)
    implements Serializable {

  /** For a reference file, which need not be laid out as the prices are. */
  public ReadOptions forReference(AmountColumns rules) {
    return new ReadOptions(
        ValueKind.PRICES,
        encoding,
        /* separator= */ null,
        decimalMark,
        dateOrder,
        /* skipLines= */ null,
        /* shape= */ null,
        /* dateColumn= */ null,
        /* tickerColumn= */ null,
        /* valueColumn= */ null,
        missingMarks,
        timeZone,
        Adjustment.NONE,
        /* fields= */ Set.of(),
        givenRoles,
        rules);
  }

  public ReadOptions withDateOrder(DateOrder order) {
    return new ReadOptions(
        values,
        encoding,
        separator,
        decimalMark,
        order,
        skipLines,
        shape,
        dateColumn,
        tickerColumn,
        valueColumn,
        missingMarks,
        timeZone,
        adjustment,
        fields,
        givenRoles,
        amounts);
  }

  /** With further rules for the columns of reference files. */
  public ReadOptions withGivenRoles(List<String> more) {
    return new ReadOptions(
        values,
        encoding,
        separator,
        decimalMark,
        dateOrder,
        skipLines,
        shape,
        dateColumn,
        tickerColumn,
        valueColumn,
        missingMarks,
        timeZone,
        adjustment,
        fields,
        Stream.concat(givenRoles.stream(), more.stream()).toList(),
        amounts);
  }

  public boolean isReference() {
    return amounts != null;
  }

  /**
   * Whether the given mark holds whatever the file shows. In a reference file it only breaks a tie.
   */
  public boolean fixesDecimalMark() {
    return decimalMark != null && !isReference();
  }

  /**
   * Whether the given order holds whatever the file shows. In a reference file it only breaks a
   * tie.
   */
  public boolean fixesDateOrder() {
    return dateOrder != null && !isReference();
  }

  /** Leaves everything but the kind of values to be worked out. */
  public static ReadOptions detecting(ValueKind values) {
    return new ReadOptions(
        values,
        /* encoding= */ null,
        /* separator= */ null,
        /* decimalMark= */ null,
        /* dateOrder= */ null,
        /* skipLines= */ null,
        /* shape= */ null,
        /* dateColumn= */ null,
        /* tickerColumn= */ null,
        /* valueColumn= */ null,
        List.of(),
        /* timeZone= */ null,
        /* adjustment= */ null,
        /* fields= */ Set.of(),
        /* givenRoles= */ List.of(),
        /* amounts= */ null);
  }
}
