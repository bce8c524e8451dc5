package org.tailrisk.source.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.Currencies;
import org.tailrisk.source.AmountColumns;
import org.tailrisk.source.Limits;
import org.tailrisk.source.text.Cells;

/** What vendors call their columns, in several languages; the names are in columns.properties. */
public final class ColumnNames {
  /** What a column holds. */
  public enum Role {
    DATE,
    TICKER,
    /** Names that a ticker column may have, but so may a ticker. */
    IDENTIFIER,
    PRICE,
    RETURN,
    LOSS,
    VALUE,
    /** Remarks, which are neither a ticker nor a field of one. */
    NOTE,
    OTHER
  }

  /** A known name; of two with one role, the lower rank is preferred. */
  public record Term(Role role, int rank) {}

  private static final Pattern UNIT = Pattern.compile("\\s*[(\\[].*[)\\]]\\s*$");
  private static final Pattern NUMBERING = Pattern.compile("^\\d+[a-z]?\\. ");
  private static final Pattern ADJUSTED_PRICE =
      Pattern.compile(
          "(?!.*(?:(?:un|non|not|nicht)(?:adj|ajust|bereinigt)|open|high|low|vol|factor|faktor|fator|fattore|facteur|ratio|coef|prev|不复权|未复权|因子|係数))"
              + "(?=.*(?:adj|ajust|bereinigt|aggiust|rettific|korrig|скорр|duzeltilmis|[hq]fq|調整|复权))"
              + "(?=.*(?:clos|last|prc|price|nav|schluss|kurs|cloture|cours|cierre|fechamento|chiusura|終値|收盘|净值|закр|kapan|^adj(?:usted|c)$)).*");
  private static final Pattern UNADJUSTED_PRICE =
      Pattern.compile(
          "(?!.*(?:open|high|low|vol|prev|bid|ask|change|chg|ret))"
              + "(?=.*(?:(?:un|non|not|nicht)(?:adj|ajust|bereinigt)|^raw|raw$|不复权|未复权))"
              + "(?=.*(?:clos|last|prc|price|schluss|kurs|cloture|cours|cierre|fechamento|收盘)).*");
  private static final Pattern SIZE =
      Pattern.compile(
          ".*(?:cap|mkt|mv|shares|shr|csho|units|assets|outstanding|marketval|vol|市值|份额).*|me");
  private static final Properties NAMES = load();
  private static final Map<String, Term> TERMS = terms();
  private static final Set<String> SECURITY =
      names("SECURITY").collect(Collectors.toUnmodifiableSet());
  private static final List<String> CURRENCY = names("CURRENCY").toList();

  private ColumnNames() {}

  public static @Nullable Term term(String name) {
    if (name.length() > Limits.TICKER_LENGTH) {
      return null;
    }
    Term term = TERMS.get(Cells.normalise(NUMBERING.matcher(name).replaceFirst("")));
    term = term != null ? term : TERMS.get(Cells.normalise(UNIT.matcher(name).replaceFirst("")));
    return term == null && FactorNames.includes(name) ? new Term(Role.OTHER, /* rank= */ 0) : term;
  }

  /** Where a reference file's amounts are wanted, they take the place of every other value. */
  public static @Nullable Term term(String name, @Nullable AmountColumns amounts) {
    Term term = term(name);
    if (amounts == null || name.length() > Limits.TICKER_LENGTH) {
      return term;
    }
    int rank = amounts.rank(name);
    if (rank >= 0) {
      return new Term(Role.PRICE, rank);
    }
    boolean otherValue = term != null && EnumSet.range(Role.PRICE, Role.LOSS).contains(term.role);
    return otherValue ? new Term(Role.OTHER, /* rank= */ 0) : term;
  }

  /** The column with the first of some names that a header has, or -1. */
  public static int column(List<String> header, List<String> names) {
    List<String> given = header.stream().map(Cells::normalise).toList();
    return names.stream()
        .map(Cells::normalise)
        .mapToInt(given::indexOf)
        .filter(i -> i >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** The column with the most preferred name of a role, or -1. */
  public static int column(List<String> header, Role role) {
    return IntStream.range(0, header.size())
        .filter(i -> is(header.get(i), role))
        .boxed()
        .min(Comparator.comparingInt(i -> Objects.requireNonNull(term(header.get(i))).rank))
        .orElse(-1);
  }

  /**
   * Goes by the parts of the name, since vendors have too many names for an adjusted close to list.
   */
  static boolean isAdjustedPrice(String name) {
    return name.length() <= Limits.TICKER_LENGTH
        && ADJUSTED_PRICE.matcher(Cells.normalise(name)).matches()
        && !FactorNames.includes(name);
  }

  /** Whether a name says outright that its close is not adjusted. */
  static boolean isUnadjustedPrice(String name) {
    return name.length() <= Limits.TICKER_LENGTH
        && UNADJUSTED_PRICE.matcher(Cells.normalise(name)).matches();
  }

  static boolean isCurrency(String name) {
    return currencyRank(name) >= 0;
  }

  /** Of two names for a column of currencies, the lower rank is preferred; -1 for other names. */
  static int currencyRank(String name) {
    return CURRENCY.indexOf(Cells.normalise(name));
  }

  /** Whether a name suggests a count of shares, a turnover or a market value. */
  static boolean isSize(String name) {
    return SIZE.matcher(Cells.normalise(name)).matches();
  }

  /** Whether a column so named can tell apart the securities of one ticker. */
  static boolean labelsSecurity(String name) {
    return SECURITY.contains(Cells.normalise(name));
  }

  public static boolean is(String name, Role role) {
    Term term = term(name);
    return term != null && term.role == role;
  }

  private static Properties load() {
    Properties names = new Properties();
    try (InputStream in = ColumnNames.class.getResourceAsStream("columns.properties")) {
      names.load(new InputStreamReader(Objects.requireNonNull(in), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return names;
  }

  private static Map<String, Term> terms() {
    Map<String, Term> terms = new HashMap<>();
    for (Role role : Role.values()) {
      names(role.name()).forEach(name -> terms.putIfAbsent(name, new Term(role, terms.size())));
    }
    return terms;
  }

  /** Without a number before it or a currency after it, as in "2. high (USD)", and normalised. */
  static String bare(String name) {
    String unnumbered = NUMBERING.matcher(name).replaceFirst("");
    Matcher unit = UNIT.matcher(unnumbered);
    boolean inCurrency =
        unit.find() && Currencies.code(unit.group().replaceAll("[\\s()\\[\\]]", "")) != null;
    return Cells.normalise(inCurrency ? unnumbered.substring(0, unit.start()) : unnumbered);
  }

  /** One list of columns.properties, normalised. */
  static Stream<String> names(String key) {
    return Stream.of(NAMES.getProperty(key).split(",", -1)).map(Cells::normalise);
  }
}
