package org.tailrisk.source.frame;

import static org.apache.spark.sql.functions.col;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.tailrisk.source.AmountColumns;
import org.tailrisk.source.DateOrder;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.layout.ColumnChooser;
import org.tailrisk.source.layout.ColumnNames;
import org.tailrisk.source.layout.ColumnNames.Role;
import org.tailrisk.source.layout.Columns;
import org.tailrisk.source.layout.Content;
import org.tailrisk.source.layout.FolderTicker;
import org.tailrisk.source.layout.RowSample;
import org.tailrisk.source.layout.TableLayout;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.DateDetector;
import org.tailrisk.source.text.Dates;
import org.tailrisk.source.text.DecimalMarkDetector;
import org.tailrisk.source.text.ZoneRule;

/**
 * Gives a frame's names, types and first rows to {@link ColumnChooser}, and works out how its dates
 * and numbers are written.
 */
final class FrameLayout {
  private static final int FIRST_ROWS = 1000;
  private static final int MAX_DISTINCT = 20_000;
  private static final int ENOUGH_STAMPS = 40;

  private final String name;
  private final Dataset<Row> frame;
  private final StructField[] fields;
  private final Clocks clocks;
  private final ReadOptions options;

  FrameLayout(String name, Dataset<Row> input, Clocks clocks, ReadOptions options) {
    this.name = name;
    this.clocks = clocks;
    this.options = options;
    fields = input.schema().fields();
    // Renamed by position: the user's names, with their dots and backticks, never meet the parser.
    frame =
        input.toDF(IntStream.range(0, fields.length).mapToObj(i -> "c" + i).toArray(String[]::new));
  }

  Columns columns(FolderTicker folder, String tickerOrigin) {
    RowSample sample = new RowSample(List.of(), fields.length, this::firstRows);
    List<Content> contents = Stream.of(fields).map(this::content).collect(Collectors.toList());
    // A CSV file that Spark read without a schema is all text, and its types say nothing.
    if (!contents.contains(Content.DATES) || contents.stream().noneMatch(Content::isNumeric)) {
      for (int i = 0; i < fields.length; i++) {
        if (contents.get(i) == Content.TEXT && fields[i].dataType() instanceof StringType) {
          contents.set(i, sample.content(i));
        }
      }
    }

    return new ColumnChooser(
            new TableLayout(name, names(), contents, sample, options), AmountColumns.Margins.NONE)
        .choose(folder, tickerOrigin);
  }

  List<String> names() {
    return Stream.of(fields).map(StructField::name).toList();
  }

  StructField field(int column) {
    return fields[column];
  }

  DateField dateField(int column) {
    return DateField.of(fields[column], clocks);
  }

  boolean isNumeric(int column) {
    return fields[column].dataType() instanceof NumericType;
  }

  Dataset<Row> select(List<Column> columns) {
    return frame.select(columns.toArray(Column[]::new));
  }

  Column asDate(int column) {
    return dateField(column).kind() == DateField.Kind.TEXT ? asLabel(column) : col("c" + column);
  }

  Column asNumberOrText(int column) {
    return col("c" + column).cast(isNumeric(column) ? DataTypes.DoubleType : DataTypes.StringType);
  }

  /**
   * A whole number stored as a double would print as 2.0240131E7. A plain cast could fail in ANSI
   * mode.
   */
  Column asLabel(int column) {
    boolean floating = fields[column].dataType().equals(DataTypes.DoubleType);
    return (floating
            ? functions.expr("try_cast(c" + column + " AS decimal(38,0))")
            : col("c" + column))
        .cast(DataTypes.StringType);
  }

  Dates dates(int column) {
    DateField field = dateField(column);
    Dataset<Row> dates = select(List.of(asDate(column))).na().drop();
    if (field.isTimestamp() && options.timeZone() != null) {
      List<Row> rows = dates.takeAsList(FIRST_ROWS);
      if (rows.size() == FIRST_ROWS && rows.stream().distinct().count() < ENOUGH_STAMPS) {
        rows = dates.distinct().takeAsList(MAX_DISTINCT);
      }
      return new Dates(
          DateOrder.YMD,
          /* countsAreDates= */ true,
          /* sixDigitDays= */ false,
          ZoneRule.of(
              options.timeZone(),
              rows.stream().distinct().map(row -> field.stampOf(row.get(0))).toList()));
    }
    DateDetector detector = new DateDetector(/* countsAreDates= */ true);
    if (field.kind() == DateField.Kind.TEXT) {
      dates.takeAsList(FIRST_ROWS).forEach(row -> detector.add(Cells.trim(row.getString(0))));
      if ((!options.fixesDateOrder() && detector.undecided())
          || detector.needsMoreDatesForZone(options)) {
        dates
            .distinct()
            .takeAsList(MAX_DISTINCT)
            .forEach(row -> detector.add(Cells.trim(row.getString(0))));
      }
    }
    return detector.decide(name, options);
  }

  char decimalMark(int[] values) {
    List<Column> texts =
        IntStream.of(values).filter(i -> !isNumeric(i)).mapToObj(this::asNumberOrText).toList();
    DecimalMarkDetector detector = new DecimalMarkDetector();
    if (!options.fixesDecimalMark() && !texts.isEmpty()) {
      select(texts)
          .takeAsList(FIRST_ROWS)
          .forEach(row -> Stream.of(cells(row)).forEach(detector::add));
    }
    return detector.decide(name, /* pointIsUsual= */ true, options);
  }

  private List<String[]> firstRows(int count) {
    List<Column> texts =
        IntStream.range(0, fields.length)
            .mapToObj(
                i ->
                    content(fields[i]) == Content.NUMBERS
                        ? col("c" + i).cast(DataTypes.StringType)
                        : asLabel(i))
            .toList();
    return select(texts).takeAsList(count).stream().map(FrameLayout::cells).toList();
  }

  private static String[] cells(Row row) {
    return IntStream.range(0, row.length())
        .mapToObj(i -> Cells.trim(Objects.toString(row.get(i), "")))
        .toArray(String[]::new);
  }

  private Content content(StructField field) {
    DataType type = field.dataType();
    if (DateField.of(field, clocks).kind() != DateField.Kind.TEXT) {
      return Content.DATES;
    }
    // SAS and pandas store these identifiers as doubles.
    boolean whole =
        type.equals(DataTypes.IntegerType)
            || type.equals(DataTypes.LongType)
            || type.equals(DataTypes.ShortType)
            || (type instanceof NumericType && field.name().matches("(?i)permno|gvkey|secid"));
    boolean namedAsDate =
        ColumnNames.is(field.name(), Role.DATE)
            && !(field.name().matches("(?i)time|day|month") && hasBetterDate(field));
    boolean couldHoldDates =
        whole || type instanceof StringType || field.name().equalsIgnoreCase("date");
    if (namedAsDate && couldHoldDates) {
      return Content.DATES;
    }
    return whole ? Content.INTEGERS : type instanceof NumericType ? Content.NUMBERS : Content.TEXT;
  }

  /** Beside a date, a column called time, day or month is only a part of one. */
  private boolean hasBetterDate(StructField field) {
    return Stream.of(fields)
        .anyMatch(
            other ->
                !other.equals(field)
                    && (other.dataType().equals(DataTypes.DateType)
                        || other.name().equalsIgnoreCase("date")));
  }
}
