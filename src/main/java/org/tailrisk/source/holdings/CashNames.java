package org.tailrisk.source.holdings;

import static org.tailrisk.source.holdings.Instruments.words;

import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.Currencies;
import org.tailrisk.source.text.Cells;

/** The words by which files call cash. */
final class CashNames {
  private static final Pattern MONEY_FUND =
      words(
          "money (?:market|mkt)|mmkt|mmf|sweep|cash collateral|csh fnd|cash (?:fund|reserves?|management|mgmt)|(?:govt?|government|treasury) cash|(?:liquidity|liq) (?:fund|fd)|fdic insured|pending activity");
  private static final Pattern MONEY_FUND_TICKER = Pattern.compile("[A-Z]{3}XX\\**");
  private static final Pattern CASH_WORD =
      words(
          "(?:cash|collateral|liquidités|barmittel|net other assets|other assets (?:and|less))(?! (?:flows?|cows|america|converters)\\b)");
  private static final Pattern CASH_FILLER =
      words(
          "cash|collateral|and|in|at|bank|other|net|equivalents?|investments?|balances?|uninvested|free|settled|margin|account|currency|curncy");
  private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}]+");

  /** Other codes are better known as tickers: ALL, AMD, COP, NOK and PEN are all large firms. */
  private static final Set<String> USUAL_CURRENCIES =
      Set.of(
          "USD", "EUR", "GBP", "JPY", "CHF", "CAD", "AUD", "NZD", "CNY", "CNH", "HKD", "SGD", "SEK",
          "DKK", "PLN", "CZK", "HUF", "INR", "KRW", "TWD", "BRL", "MXN", "ZAR", "ILS", "TRY");

  private static final Map<String, String> CURRENCY_BY_NAME = currenciesByName();

  private CashNames() {}

  static boolean isMoneyFund(String name) {
    return MONEY_FUND.matcher(name).find();
  }

  /** America keeps tickers of five letters that end in XX for money-market funds. */
  static boolean isMoneyFundTicker(String ticker) {
    return MONEY_FUND_TICKER.matcher(ticker).matches();
  }

  static boolean isUsualCurrency(String code) {
    return USUAL_CURRENCIES.contains(code);
  }

  /** Enough for a holding that has no ticker of a security. */
  static boolean mentionsCash(String text) {
    return CASH_WORD.matcher(text).find()
        || isMoneyFund(text)
        || isUsualCurrency(text)
        || isOnlyCash(text);
  }

  /** Whether the text is a currency's name, or says no more than "USD cash balance" does. */
  static boolean isOnlyCash(String text) {
    if (text.isEmpty()) {
      return false;
    }
    String rest = withoutFiller(text);
    return CURRENCY_BY_NAME.containsKey(Cells.normalise(rest))
        || ((rest.isEmpty() || Currencies.code(rest) != null) && CASH_WORD.matcher(text).find());
  }

  /** The currency that a line of cash names, or null. */
  static @Nullable String currency(String ticker, String name) {
    for (String text : List.of(ticker, name)) {
      String rest = withoutFiller(text);
      String code = CURRENCY_BY_NAME.getOrDefault(Cells.normalise(rest), Currencies.code(rest));
      if (code != null) {
        return code;
      }
    }
    return NOT_LETTERS
        .splitAsStream(ticker + " " + name)
        .filter(CashNames::isUsualCurrency)
        .findFirst()
        .orElse(null);
  }

  private static String withoutFiller(String text) {
    return CASH_FILLER.matcher(NOT_LETTERS.matcher(text).replaceAll(" ")).replaceAll("").strip();
  }

  private static Map<String, String> currenciesByName() {
    Map<String, String> codes =
        new HashMap<>(Map.of("poundsterling", "GBP", "unitedstatesdollar", "USD"));
    for (Currency currency : Currency.getAvailableCurrencies()) {
      if (isUsualCurrency(currency.getCurrencyCode())) {
        String name = Cells.normalise(currency.getDisplayName(Locale.ENGLISH));
        codes.put(name, currency.getCurrencyCode());
        codes.put(name + "s", currency.getCurrencyCode());
      }
    }
    return codes;
  }
}
