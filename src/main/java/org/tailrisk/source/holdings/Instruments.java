package org.tailrisk.source.holdings;

import static org.tailrisk.support.InputException.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.Currencies;
import org.tailrisk.reference.Position;
import org.tailrisk.reference.Position.Kind;

/**
 * Tells securities, cash and derivatives apart. An asset class counts most, and a bare ticker
 * least.
 */
final class Instruments {
  /**
   * What a row says of its holding. Each part may be empty.
   *
   * @param terms the expiry, strike, put or call and multiplier, which only a contract has
   */
  record Description(
      String ticker,
      String identifier,
      String name,
      String assetClass,
      String terms,
      String currency) {
    static Description of(String ticker) {
      return new Description(ticker, "", "", "", "", "");
    }
  }

  /** {@code currency} is that of cash, where its text gives one. */
  record Instrument(Kind kind, String label, @Nullable String currency) {}

  private static final Pattern SECURITY_CLASS =
      words(
          "equity|equities|stocks?|stk|shares?|common|preferred|adrs?|reits?|etfs?|funds?|bonds?|fixed income|aktien|anleihen|actions|azionario|aandelen");
  private static final Pattern CASH_CLASS =
      words(
          "cash|money market|mmf|sweep|collateral|deposits?|geldmarkt|barmittel|liquidit\\p{L}+|liquidez|efectivo|contanti|trésorerie");
  private static final Pattern DERIVATIVE_CLASS =
      words(
          "(?:option|future|swap|forward|warrant|cfd|derivative|call|put)s?|opt|fop|fut|fwd|war|fx|w exp|optionen|optionsscheine?|derivate");
  private static final Pattern OPTION = words("(?:option|call|put|warrant)s?|opt|fop|c|p");
  private static final Pattern CURRENCY_CLASS = words("currency|currencies|forex");

  /**
   * The forms of the OCC, Fidelity, Schwab, Interactive Brokers, Bloomberg and India's exchanges.
   */
  private static final Pattern CONTRACT_SYMBOL =
      Pattern.compile(
          "(?:O:|[-+.])?[A-Z][A-Z0-9./]{0,6}[ _]*\\d{6}[CP]\\d[\\d.]*"
              + "|.+ (?:\\d\\d?/\\d\\d?/\\d{2,4}|\\d\\d[A-Z]{3}\\d\\d|\\d{4}-\\d\\d-\\d\\d|[A-Z][A-Za-z]{2} ?\\d\\d? ?'?\\d{2,4})"
              + " (?:\\$?[\\d.]+ ?(?i:[CP]|call|put)|(?i:[CP]|call|put) ?\\$?[\\d.]+)(?: \\w+)?"
              + "|[A-Z&-]+\\d\\d\\w{3}(?:[\\d.]+[CP]E|FUT)|/[A-Z0-9]{1,3}[FGHJKMNQUVXZ]\\d\\d?");

  private static final Pattern CONTRACT_NAME =
      Pattern.compile(
          "(?i)(?=.*\\d)(?!.*(?:%|\\b(?:etf|etn|fund|due|covered|write)\\b)).*\\b(?:e-?mini|futr?|call|put)\\b.*");
  private static final Pattern UNLISTED_CONTRACT =
      Pattern.compile(
          "(?i)(?!.*\\b(?:etf|fund|inc|corp|plc|ltd|ucits)\\b).*\\b(?:futures?|swaps?|forwards?|fwd|cfd|trs)\\b.*|.*\\b(?:warrants?|wts)\\b.*");

  /** Yahoo's continuous futures and exchange rates, whose returns a weight can earn. */
  private static final Pattern SERIES = Pattern.compile(".+=[FX]");

  private final String file;
  private final Position.Unit unit;
  private final Consumer<String> warnings;
  private final Map<Description, Instrument> known = new HashMap<>();

  Instruments(String file, Position.Unit unit, Consumer<String> warnings) {
    this.file = file;
    this.unit = unit;
    this.warnings = warnings;
  }

  /**
   * Whether the text is nothing but asset classes, as a heading such as "Stocks and options" is.
   */
  static boolean isAssetClass(String text) {
    String rest = text;
    for (Pattern words : List.of(CASH_CLASS, DERIVATIVE_CLASS, SECURITY_CLASS)) {
      rest = words.matcher(rest).replaceAll("");
    }
    return !rest.equals(text) && rest.matches("(?i)(?:\\W|and|mutual|equivalents)*");
  }

  static boolean namesSecurities(String assetClass) {
    return SECURITY_CLASS.matcher(assetClass).find();
  }

  static boolean namesDerivatives(String assetClass) {
    return !assetClass.isEmpty() && DERIVATIVE_CLASS.matcher(assetClass).find();
  }

  static boolean namesCash(String assetClass) {
    return CASH_CLASS.matcher(assetClass).find();
  }

  static boolean isOption(Description holding) {
    return OPTION.matcher(holding.assetClass + " " + holding.terms).find()
        || CONTRACT_SYMBOL.matcher(holding.ticker).matches();
  }

  Instrument of(Description holding) {
    return known.computeIfAbsent(holding, this::classify);
  }

  private Instrument classify(Description holding) {
    String ticker = holding.ticker;
    String label = first(ticker, holding.identifier, holding.name);
    if (CONTRACT_SYMBOL.matcher(label).matches()) {
      return new Instrument(Kind.DERIVATIVE, label, null);
    }
    if (unit == Position.Unit.WEIGHT
        && holding.terms.isEmpty()
        && SERIES.matcher(ticker).matches()) {
      return new Instrument(Kind.SECURITY, label, null);
    }
    if (isDerivative(holding)) {
      String detail = first(holding.terms, holding.assetClass, holding.name, "contract");
      return new Instrument(
          Kind.DERIVATIVE,
          detail.equals(label) ? label : first(ticker, holding.name, label) + " " + detail,
          null);
    }
    return isCash(holding)
        ? new Instrument(
            Kind.CASH, first(ticker, holding.name, label), CashNames.currency(ticker, holding.name))
        : new Instrument(Kind.SECURITY, label, null);
  }

  private boolean isDerivative(Description holding) {
    // "Cash and/or Derivatives" does not say which.
    if (!holding.terms.isEmpty()
        || (namesDerivatives(holding.assetClass) && !namesCash(holding.assetClass))) {
      return true;
    }
    return !namesSecurities(holding.assetClass)
        && (CONTRACT_NAME.matcher(holding.name).matches()
            || CONTRACT_SYMBOL.matcher(holding.name).matches()
            || (holding.ticker.isEmpty() && UNLISTED_CONTRACT.matcher(holding.name).matches())
            || (unit == Position.Unit.QUANTITY && holding.ticker.endsWith("=F")));
  }

  private boolean isCash(Description holding) {
    String ticker = holding.ticker;
    String name = holding.name.equals(ticker) ? "" : holding.name;
    String code = Currencies.code(ticker);
    boolean moneyFundTicker = CashNames.isMoneyFundTicker(ticker);
    if (namesCash(holding.assetClass)
        || CashNames.isMoneyFund(name)
        || (CURRENCY_CLASS.matcher(holding.assetClass).find()
            && Currencies.code(first(ticker, name)) != null)) {
      return true;
    }
    if (namesSecurities(holding.assetClass) && !moneyFundTicker) {
      return false;
    }
    if (ticker.isEmpty()) {
      return CashNames.mentionsCash(name) || CashNames.isOnlyCash(holding.identifier);
    }
    if (!moneyFundTicker && code == null && !ticker.equals("CASH")) {
      boolean isWords = ticker.contains(" ") && !ticker.endsWith(" Equity");
      return CashNames.isOnlyCash(name)
          || (isWords ? CashNames.mentionsCash(ticker) : CashNames.isOnlyCash(ticker));
    }
    // The ticker could be that of cash or of a security.
    if (!name.isEmpty() && !moneyFundTicker) {
      return CashNames.mentionsCash(name);
    }
    if (code != null && !CashNames.isUsualCurrency(code)) {
      return code.equals(holding.currency);
    }
    warnings.accept(
        "%s: %s was taken for cash, by its ticker alone. If it is a security, say so in a column named asset class."
            .formatted(file, quote(ticker)));
    return true;
  }

  private static String first(String... texts) {
    return Stream.of(texts).filter(text -> !text.isEmpty()).findFirst().orElse("");
  }

  /** Any of some whole words, in any case. */
  static Pattern words(String alternatives) {
    return Pattern.compile("(?iu)(?<!\\p{L})(?:" + alternatives + ")(?!\\p{L})");
  }
}
