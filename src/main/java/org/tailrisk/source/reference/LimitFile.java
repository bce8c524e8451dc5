package org.tailrisk.source.reference;

import static org.tailrisk.support.InputException.quote;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.limit.Limit;
import org.tailrisk.limit.Limit.Statistic;
import org.tailrisk.limit.Limit.Unit;
import org.tailrisk.limit.RiskLimits;
import org.tailrisk.source.lookup.ColumnChoice;
import org.tailrisk.source.lookup.ColumnRole;
import org.tailrisk.source.lookup.GivenRoles;
import org.tailrisk.source.lookup.ReferenceFiles;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.source.lookup.StatedUnit;
import org.tailrisk.source.text.Cells;
import org.tailrisk.support.InputException;

/** Reads limits. Anything in doubt stops the run, since a limit that is misread may pass. */
public final class LimitFile {
  private static final Set<ColumnRole> ROLES =
      EnumSet.of(
          ColumnRole.PORTFOLIO,
          ColumnRole.FUND,
          ColumnRole.ACCOUNT,
          ColumnRole.TICKER,
          ColumnRole.NAME,
          ColumnRole.MEASURE,
          ColumnRole.HORIZON,
          ColumnRole.TAIL_LEVEL,
          ColumnRole.SCENARIO,
          ColumnRole.LIMIT,
          ColumnRole.UNIT,
          ColumnRole.CURRENCY,
          ColumnRole.REFERENCE);

  /** The names of columns that are only for people to read. */
  private static final Pattern REMARKS =
      Pattern.compile("notes?|comments?|remarks?|description|owner|(?:limit)?id");

  private static final Map<Statistic, String> STATISTICS =
      Map.of(
          Statistic.VALUE_AT_RISK, "var|valueatrisk",
          Statistic.EXPECTED_SHORTFALL, "es|cvar|expectedshortfall",
          Statistic.STRESSED_EXPECTED_SHORTFALL, "stressed(?:es|expectedshortfall)",
          Statistic.EXPECTILE, "expectile");
  private static final Pattern STRESS = Pattern.compile("(?:stress|scenario)?(?:loss)?");
  private static final Pattern PERIODS =
      Pattern.compile("(?i)([1-9]\\d{0,2})(?:[.,]0+)?\\h*(?:d|days?|periods?)?");

  private static final Pattern CURRENCY_SIGN =
      Pattern.compile("\\p{Sc}|^[A-Z]{3} \\d|\\d (?:[A-Z]{3}|kr|zł)");

  /** A larger multiple is likelier a number of per cent that lacks its sign. */
  private static final double LARGEST_BARE_MULTIPLE = 10;

  private final ReferenceTable table;
  private final ColumnChoice columns;
  private final int owner;
  private final StatedUnit ofColumn;
  private final double[] amounts;
  private final double[] fractions;
  private final double[] levels;

  private LimitFile(ReferenceTable table) {
    this.table = table;
    columns = table.columns(ROLES);
    owner =
        columns.column(
            ColumnRole.PORTFOLIO, ColumnRole.FUND, ColumnRole.ACCOUNT, ColumnRole.TICKER);
    InputException.require(
        owner >= 0, table.name() + " has no column named portfolio. Write * in it for every one.");
    ROLES.forEach(role -> columns.requireKnownUnit(role, table.name()));
    requireEveryColumnUnderstood();
    int limit = columns.column(ColumnRole.LIMIT);
    ofColumn = StatedUnit.in(table.header().get(limit));
    amounts = table.amounts(limit);
    fractions = table.fractions(limit);
    levels = table.fractions(columns.column(ColumnRole.TAIL_LEVEL));
  }

  /** It tells {@code layouts} how it read them. */
  public static RiskLimits read(ReferenceFiles files, String path, Consumer<String> layouts)
      throws IOException {
    List<Limit> limits = new ArrayList<>();
    for (ReferenceTable table : files.tables(path, LimitFile::isHeader, "column named limit")) {
      LimitFile file = new LimitFile(table);
      for (int row = 0; row < table.size(); row++) {
        limits.add(file.limit(row));
      }
      layouts.accept(table.name() + ": limits, with " + file.columns.describe());
    }
    InputException.require(!limits.isEmpty(), path + " holds no limits.");
    return new RiskLimits(limits);
  }

  private static boolean isHeader(List<String> header) {
    ColumnChoice columns = new ColumnChoice(header, ROLES);
    return columns.has(ColumnRole.LIMIT) && columns.size() > 1;
  }

  /** A horizon under an unknown name, say, would otherwise be taken for one period. */
  private void requireEveryColumnUnderstood() {
    List<Integer> unused = new ArrayList<>(columns.passedOver());
    Stream.of(ColumnRole.FUND, ColumnRole.ACCOUNT, ColumnRole.TICKER)
        .map(role -> columns.column(role))
        .filter(column -> column != owner)
        .forEach(unused::add);
    for (int column : unused) {
      if (!table.isVacant(column)
          && !REMARKS.matcher(Cells.normalise(table.header().get(column))).matches()) {
        throw new InputException(
            "%s: the column %s could change what the limits mean. The columns are portfolio, measure, horizon, tail_level, scenario, limit, unit, currency, reference, name and note. Give %s to pass it over, or in place of ignore its role."
                .formatted(
                    table.name(),
                    columns.name(column),
                    GivenRoles.option(table.header().get(column), "ignore")));
      }
    }
  }

  private Limit limit(int row) {
    table.requireFit(row);
    String portfolio = table.text(row, owner).isEmpty() ? Limit.EVERY : table.text(row, owner);
    String reference = orNull(text(row, ColumnRole.REFERENCE));
    require(!portfolio.equals(reference), row, "has its own portfolio as its reference");
    Limit.Risk risk = risk(row);

    String cell = text(row, ColumnRole.LIMIT);
    StatedUnit ofRow = StatedUnit.in(text(row, ColumnRole.UNIT));
    double number = cell.endsWith("%") ? fractions[row] : amounts[row];
    require(number > 0 && Double.isFinite(number), row, "needs a limit that is a number above 0");
    StatedUnit ofCell = StatedUnit.in(cell.replaceAll("\\d[eE](?=[-+\\d])|[\\d.,]", " "));
    double[] scales =
        DoubleStream.of(ofCell.scale(), ofRow.scale(), ofColumn.scale())
            .filter(scale -> scale != 1)
            .distinct()
            .toArray();
    double scale = scales.length == 0 ? 1 : scales[0];
    require(
        scales.length <= (ofCell.rest().isEmpty() ? 1 : 0), row, "states two scales for its limit");
    double size = decimal(ofCell.scale() == 1 ? number * scale : number);

    String currency = currency(row, ofCell, ofRow);
    boolean writtenAsMoney =
        scale > 1
            || Stream.of(ofCell, ofRow, ofColumn).anyMatch(one -> one.currency() != null)
            || CURRENCY_SIGN.matcher(cell).find();
    Unit unit = statedUnit(row, ofRow);
    if (unit == null && reference != null) {
      unit = Unit.MULTIPLE;
    } else if (unit == null) {
      unit = scale < 1 || (size < 1 && !writtenAsMoney) ? Unit.SHARE : Unit.AMOUNT;
      require(
          unit == Unit.AMOUNT || scale < 1 || currency == null,
          row,
          "has a currency and a limit below 1. Write a share with %, or give the unit amount");
    }
    require(
        (unit == Unit.MULTIPLE) == (reference != null),
        row,
        "needs both a reference and the unit multiple, or neither");
    require(
        unit == Unit.AMOUNT ? scale >= 1 : !writtenAsMoney,
        row,
        "has a limit that is not written as its unit, " + unit.label() + ", is");
    require(
        scale < 1
            || unit == Unit.AMOUNT
            || (unit == Unit.SHARE ? size < 1 : size <= LARGEST_BARE_MULTIPLE),
        row,
        "has a limit that may or may not be in per cent. Write it with %");
    return new Limit(
        orNull(text(row, ColumnRole.NAME)), portfolio, risk, size, unit, currency, reference);
  }

  private Limit.Risk risk(int row) {
    String measure = Cells.normalise(text(row, ColumnRole.MEASURE));
    String scenario = text(row, ColumnRole.SCENARIO);
    String horizon = text(row, ColumnRole.HORIZON);
    require(!(measure + scenario).isEmpty(), row, "needs a measure or a scenario");
    if (STRESS.matcher(measure).matches()) {
      require(
          (horizon + text(row, ColumnRole.TAIL_LEVEL)).isEmpty(),
          row,
          "is on a scenario's loss, which has no horizon or tail_level");
      return new Limit.Stress(scenario.isEmpty() ? Limit.EVERY : scenario);
    }
    Statistic statistic =
        STATISTICS.entrySet().stream()
            .filter(names -> measure.matches(names.getValue()))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElseThrow(
                () -> fault(row, "needs the measure var, es, stressed_es, expectile or stress"));
    require(scenario.isEmpty(), row, "has a scenario, which only the measure stress takes");
    Matcher periods = PERIODS.matcher(horizon.isEmpty() ? "1" : horizon);
    require(
        periods.matches() && Integer.parseInt(periods.group(1)) <= ForecastSettings.LONGEST_HORIZON,
        row,
        "needs a horizon of 1 to " + ForecastSettings.LONGEST_HORIZON + " periods");
    double level = levels[row] > 1 ? levels[row] / 100 : levels[row];
    require(level > 0.5 && level < 1, row, "needs a tail_level between 0.5 and 1, such as 0.99");
    return new Limit.Forecast(statistic, Integer.parseInt(periods.group(1)), decimal(level));
  }

  private @Nullable Unit statedUnit(int row, StatedUnit ofRow) {
    return switch (ofRow.rest()) {
      case "" -> null;
      case "share" -> Unit.SHARE;
      case "amount" -> Unit.AMOUNT;
      case "multiple" -> Unit.MULTIPLE;
      default -> throw fault(row, "needs the unit share, amount or multiple");
    };
  }

  /** A currency may stand in its own column, in the limit's cell or header, or as the unit. */
  private @Nullable String currency(int row, StatedUnit ofCell, StatedUnit ofRow) {
    String written = text(row, ColumnRole.CURRENCY);
    String cell = text(row, ColumnRole.LIMIT);
    String code = StatedUnit.currencyNamed(written);
    require(written.isEmpty() || code != null, row, "needs a currency code, such as USD");
    List<String> codes =
        Stream.of(code, ofCell.currency(), ofRow.currency(), ofColumn.currency())
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    require(codes.size() <= 1, row, "states two currencies");
    String around =
        text(row, ColumnRole.UNIT) + table.header().get(columns.column(ColumnRole.LIMIT));
    require(
        !codes.isEmpty() || !CURRENCY_SIGN.matcher(cell + "," + around).find(),
        row,
        "has a sign that names no one currency. Give the code in a column named currency");
    return codes.isEmpty() ? null : codes.get(0);
  }

  /** Drops the noise of scaling, so that 97.5% is the level 0.975. */
  private static double decimal(double number) {
    return BigDecimal.valueOf(number).round(new MathContext(14)).doubleValue();
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }

  private String text(int row, ColumnRole role) {
    String cell = table.text(row, columns.column(role));
    return Cells.isVacant(cell) ? "" : cell;
  }

  private void require(boolean condition, int row, String problem) {
    if (!condition) {
      throw fault(row, problem);
    }
  }

  private InputException fault(int row, String problem) {
    return new InputException(
        "%s: row %s below the header, %s, %s."
            .formatted(
                table.name(), row + 1, quote(String.join(",", table.rows().get(row))), problem));
  }
}
