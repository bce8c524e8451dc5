package org.tailrisk.estimate;

/**
 * Internal: what a reader is told of a flag.
 *
 * @param title a few words in place of the code
 * @param advice what to do about it
 */
public record FlagDefinition(Kind kind, String title, String meaning, String advice) {
  /** Who should act on a flag. */
  public enum Kind implements Labelled {
    /** A fault of the data, which someone can mend. */
    DATA_FAULT,
    /** A caution about the method, to bear in mind when reading the figures. */
    METHOD_CAUTION
  }

  public static FlagDefinition fault(String title, String meaning, String advice) {
    return new FlagDefinition(Kind.DATA_FAULT, title, meaning, advice);
  }

  public static FlagDefinition caution(String title, String meaning, String advice) {
    return new FlagDefinition(Kind.METHOD_CAUTION, title, meaning, advice);
  }

  public static FlagDefinition of(Flag flag) {
    return switch (flag) {
      case SUSPECTED_SPLIT ->
          fault(
              "suspected split",
              "A jump looks like a split or a spin-off that was not adjusted for. It was kept, and may overstate the risk.",
              "Look up that day's corporate actions, and supply adjusted prices.");
      case SPIKE ->
          fault(
              "spike",
              "A jump was undone within days, as a wrong price would be. The long-run figures keep it, and the forecast does not.",
              "Check that day's price against another source.");
      case STALE_PRICES ->
          fault(
              "stale prices",
              "The price stood still for five days running, or on over a third of sixty, which understates the risk.",
              "Check the feed, and leave days without trading empty.");
      case NON_POSITIVE_PRICE ->
          fault(
              "zero price",
              "Prices of zero or less were rejected.",
              "Find the rows in the table rejects, and correct or empty them.");
      case TOTAL_LOSS ->
          fault(
              "total loss",
              "A return of −100% or worse was rejected.",
              "Check whether the firm failed that day, or the return is in per cent.");
      case CONFLICTING_DUPLICATES ->
          fault(
              "conflicting rows",
              "Different values for one date were all rejected.",
              "Find the rows in the table rejects, and keep one value a date.");
      case UNREADABLE_ROWS ->
          fault(
              "unreadable rows",
              "Some rows could not be read.",
              "Find the rows in the table rejects, and correct them.");
      case GAPS ->
          fault(
              "gaps",
              "Losses across gaps in the data were dropped.",
              "Supply the missing prices, unless trading was halted.");
      case UNUSUAL_SCALE ->
          fault(
              "unusual scale",
              "Its returns are very large or very small.",
              "Check whether they are per cents or fractions.");
      case OTHER_FREQUENCY ->
          fault(
              "other frequency",
              "Its values and its market's come at different intervals, so it is not like the others.",
              "Supply both at the same frequency.");
      case MARKET_ENDED ->
          fault(
              "market ended",
              "The market's data stop well before this date.",
              "Bring the market's series up to date.");
      case INFINITE_MEAN ->
          caution(
              "no mean",
              "The tail index is 1 or more, so only VaR can be estimated.",
              "Look for wrong prices among its largest losses.");
      case INFINITE_VARIANCE ->
          caution(
              "very heavy tail",
              "The tail index is 0.5 or more, where the intervals lose their theory.",
              "Take the long-run intervals as rough.");
      case LONG_MEMORY ->
          caution(
              "long memory",
              "Turbulence outlasts the blocks that measure dependence.",
              "Its turbulence lasts for months, so its long-run intervals may be too narrow.");
      case FEW_BLOCKS ->
          caution(
              "short history",
              "Fewer than ten blocks measure dependence, so the intervals are themselves uncertain.",
              "Supply a longer history if there is one.");
      case ZERO_DEPENDENCE_FACTOR ->
          caution(
              "no block variance",
              "Every block has the same number of large losses.",
              "Go by the calibrated intervals.");
      case THRESHOLD_TIES ->
          caution(
              "ties",
              "Several losses equal the one at which the tail begins.",
              "Supply prices with more decimals if there are any.");
      case NO_TAIL_DEPENDENCE ->
          caution(
              "not tied to market",
              "Its worst days are not the market's more often than by chance, so its long-run MES says little.",
              "Go by its own ES, or give it a market that suits it.");
      case MES_ABOVE_ES ->
          caution(
              "MES above ES",
              "Its long-run MES came out over a fifth above its own ES, which a true MES cannot exceed. The ES is shown in its place, except on dates that release 1.0.0 wrote.",
              "Take its long-run MES and rank as rough: its market's tail may be overestimated.");
      case LIGHT_TAIL ->
          caution(
              "light tail",
              "Its largest losses so far thin out faster than the long-run method assumes.",
              "Its long-run VaR and ES may be too high, unless its history just lacks a crisis.");
      case UNPRICED_HOLDINGS ->
          caution(
              "holdings without a price",
              "Some of its holdings lack prices, or have only a short history. A cautious proxy stands in for them, and in a track record they stand still.",
              "Find them in the table contributions, and supply their prices.");
      case DERIVATIVES ->
          caution(
              "derivatives",
              "It holds options, futures or the like, which are not priced. Their proxy can be far too calm for an option.",
              "Replace each with the position in its underlying that has the same risk.");
      case MIXED_CURRENCIES ->
          fault(
              "currencies not converted",
              "Some of its holdings are in another currency, whose risk is left out.",
              "Name the reporting currency, and supply exchange rates.");
      case ASSUMED_CURRENCY ->
          fault(
              "currency assumed",
              "Some of its prices or market values name no currency, and are taken to be in the portfolio's. If they are not, its figures are wrong.",
              "Give the metadata, and the file of holdings, a column named currency, or name the currency of a column of market values.");
      case STALE_EXCHANGE_RATE ->
          fault(
              "old exchange rate",
              "The latest rate of a currency that it holds is over a week old, which understates the currency's risk.",
              "Bring the exchange rates up to date.");
      case PRICE_MISMATCH ->
          fault(
              "price differs from the holdings'",
              "The file of holdings gives a price far from the input's, at which the quantity was valued.",
              "Look for pence against pounds, a split or a wrong ticker, or give market values.");
      case SHARE_OF_GROSS_VALUE ->
          caution(
              "shares of gross value",
              "Its net value is under a fifth of its gross value, so its weights and losses are shares of the gross value.",
              "Go by its amounts.");
      case OTHER_CLOSING_HOUR ->
          caution(
              "other closing hour",
              "It follows its market's previous day, or leads its next, as when they close at different hours. Its long-run MES misses that part.",
              "Give it a market that closes when it does, or go by tomorrow's MES, which allows for this.");
      case BEYOND_TOTAL_LOSS ->
          caution(
              "over 100%",
              "A simple loss is extrapolated beyond 100%, which cannot happen. A forecast stops there.",
              "Use log losses, or a lower level.");
      case RECENT_JUMP ->
          caution(
              "recent jump",
              "One of its last five moves was a jump, which the forecast counts only in part.",
              "Look at the news. If the jump was real, the risk may be higher than forecast.");
      case AUTOCORRELATED ->
          caution(
              "smoothed prices",
              "One move says much of the next one's direction, which only the forecast's intervals allow for.",
              "Check whether the prices are appraised or averaged, which hides risk.");
      case ASYNCHRONOUS_MARKET ->
          caution(
              "lagged beta",
              "It moves a period apart from its market, so its beta includes that move too.",
              "Expect part of its forecast MES to come a period before or after the market's fall.");
      case MES_CAPPED ->
          caution(
              "forecast MES capped",
              "At one level or more, its beta implied a forecast MES above its own ES, which is given instead.",
              "Take its forecast MES as an upper limit.");
      case PRICE_LIMIT ->
          caution(
              "price limit",
              "Its exchange seems to limit a day's fall, and a forecast beyond the limit is given as that.",
              "Allow for a fall that goes on over several days.");
      case NO_VOLATILITY_INDEX ->
          caution(
              "no volatility index",
              "The volatility index has no fresh value, or too short a history, so the forecast does without it.",
              "Check the feed of the index.");
      case SEASONAL_PEAK ->
          caution(
              "seasonal peak",
              "It moved sharply on this day of earlier quarters or years, which raises the next day's forecast by a quarter or more.",
              "Unless a large holding reports on that day, take the figure as too high.");
      case NO_CRISIS ->
          caution(
              "no crisis",
              "Its worst twelve months hardly stand out from the rest, so its stressed ES is too mild.",
              "Give a history that goes back to a crisis, or rely on a scenario.");
      case STALE_BALANCE_SHEET ->
          fault(
              "old balance sheet",
              "Its next balance sheet is overdue, so its SRISK rests on old debts.",
              "Supply the latest balance sheet.");
      case STALE_MARKET_CAP ->
          fault(
              "old market value",
              "Its SRISK rests on an old market value.",
              "Bring the market values up to date.");
      case UNDATED_MARKET_CAP ->
          caution(
              "undated market value",
              "Its market value is the metadata's, which may be of another date.",
              "Supply dated market values.");
      case SUSPECT_UNITS ->
          fault(
              "suspect units",
              "Its market value is so far from its book values that the units may differ.",
              "Check that both are in one unit, and that all classes of shares are counted.");
      case DOUBTFUL_GAIN ->
          caution(
              "doubtful gain",
              "A shock or a proxy gives it, or a holding, a gain of over 50%. Volatility and inverse funds gain far less than their betas say.",
              "Judge such a hedge by a replay of days on which it traded.");
      case PROXIED ->
          caution(
              "proxied",
              "It did not trade through all of the replay, so its beta and its market's move stand in.",
              "Go by the limits of its loss, or supply a longer history.");
      case FEW_COVAR_DAYS ->
          caution(
              "few days for CoVaR",
              "Fewer than five days are expected beyond the level of CoVaR.",
              "Supply a longer history, or lower that level.");
      case WEIGHTS_CHANGED ->
          caution(
              "weights changed",
              "The portfolio's forecast rests on past weights that were much more or less risky.",
              "Publish this date again, to have its own holdings forecast.");
    };
  }
}
