package org.tailrisk.source.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.tailrisk.source.text.Cells;

/** What a column of a reference file can hold. The names of each are in roles.properties. */
public enum ColumnRole {
  PORTFOLIO,
  /** The fund that holds a position, or the one that is held. */
  FUND,
  ACCOUNT,
  TICKER,
  /** A registered code, such as an ISIN. */
  IDENTIFIER,
  /** A ticker in some files, and a name in others. */
  LABEL,
  NAME,
  /** The date that the row describes. */
  DATE,
  WEIGHT,
  MARKET_VALUE,
  /** A market value in the currency that the holding trades in. */
  LOCAL_VALUE,
  QUANTITY,
  /** Money in some files, and a quantity in others. */
  AMOUNT,
  PRICE,
  NOTIONAL,
  SIDE,
  CURRENCY,
  VALUE_CURRENCY,
  QUOTE_CURRENCY,
  UNIT,
  SECTOR,
  ASSET_CLASS,
  /** An asset class in some files, and a side or a kind of account in others. */
  TYPE,
  PUT_CALL,
  STRIKE,
  EXPIRY,
  MULTIPLIER,

  /** Whether the row is a whole position or one of its lots. */
  DETAIL,
  /** What only a list of trades has. */
  TRANSACTION,
  /** The day on which the row's figures came out. */
  PUBLISHED,
  /** A period of the firm's own year, which need not be the calendar's. */
  FISCAL_PERIOD,
  ASSETS,
  EQUITY,
  LIABILITIES,
  SEPARATE_ACCOUNTS,
  /** The value of a whole firm, where {@link #MARKET_VALUE} is that of a holding. */
  MARKET_CAP,
  /** A ticker's own market. */
  BENCHMARK,
  /** What one of the {@link #BASE} currency costs in the {@link #QUOTE} currency. */
  RATE,
  BASE,
  QUOTE,
  /** The day that a correction is about. */
  EVENT_DATE,
  CORRECTION,
  /** The new shares of a split for each old one. */
  RATIO,
  NOTE,
  SCENARIO,
  FROM,
  TO,
  SHOCK,
  MEASURE,
  HORIZON,
  TAIL_LEVEL,
  LIMIT,
  /** The portfolio whose figure a limit is a multiple of. */
  REFERENCE;

  private static final Map<ColumnRole, List<String>> NAMES = load();

  /** Where a normalised name stands among those of this role, the preferred first; or -1. */
  int rank(String name) {
    return Objects.requireNonNull(NAMES.get(this)).indexOf(name);
  }

  /** Whether a name, with no unit or remark beside it, is one of this role's. */
  public boolean isCalled(String name) {
    return rank(Cells.normalise(name)) >= 0;
  }

  String usualName() {
    return Objects.requireNonNull(NAMES.get(this)).get(0);
  }

  /** The role as option 'column' takes it. */
  public String optionValue() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The role in words, for messages. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static Map<ColumnRole, List<String>> load() {
    Properties lists = new Properties();
    try (InputStream in = ColumnRole.class.getResourceAsStream("roles.properties")) {
      lists.load(new InputStreamReader(Objects.requireNonNull(in), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<ColumnRole, List<String>> names = new EnumMap<>(ColumnRole.class);
    for (ColumnRole role : values()) {
      names.put(
          role,
          Stream.of(lists.getProperty(role.name()).split(",", -1)).map(Cells::normalise).toList());
    }
    return names;
  }
}
