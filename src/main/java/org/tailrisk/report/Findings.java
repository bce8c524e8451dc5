package org.tailrisk.report;

import java.io.IOException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.FlagDefinition;
import org.tailrisk.estimate.Labelled;
import org.tailrisk.series.Flags;
import org.tailrisk.series.Role;
import org.tailrisk.series.Status;
import org.tailrisk.table.ForecastRow;
import org.tailrisk.table.PortfolioRow;
import org.tailrisk.table.PublishedTables;
import org.tailrisk.table.SeriesRow;
import org.tailrisk.table.SystemicRow;

/**
 * The faults of a date's data and the cautions about its figures, gathered from every table. The
 * console and the report both show this one list.
 */
public final class Findings {
  /**
   * One kind of fault or caution. Its lists run in parallel, which keeps the page small.
   *
   * @param subjects tickers, or the names of files
   * @param dates the day of the latest cause, where there is one
   * @param fresh whether the previous run did not have it, or it has happened again since
   * @param bearing the label of each case's {@link Bearing}
   * @param corrections lines for the file of corrections, one of which settles the first of the
   *     {@link #leading} cases
   */
  public record Finding(
      String kind,
      String title,
      String meaning,
      String advice,
      List<String> subjects,
      List<@Nullable Long> dates,
      List<Boolean> fresh,
      List<String> bearing,
      List<String> corrections) {

    /** The cases to name, by index: the new ones first, and then the latest. */
    public List<Integer> leading() {
      return IntStream.range(0, subjects.size())
          .filter(i -> bearing.get(i).equals(Bearing.LEADING.label()))
          .boxed()
          .sorted(
              Comparator.comparing((Integer i) -> !fresh.get(i))
                  .thenComparingLong(
                      i -> -Objects.requireNonNullElse(dates.get(i), Long.MAX_VALUE)))
          .toList();
    }
  }

  /** Whether a case is named, or only counted. */
  public enum Bearing implements Labelled {
    /** It is new, or bears on the date's forecasts. */
    LEADING,
    OLD,
    /** The market made the same jump, so it is likely to be real. */
    MARKET_WIDE
  }

  /** About the span to which a forecast is fitted. */
  private static final int FITTED_YEARS = 10;

  private final Results results;
  private final Map<FlagDefinition, Map<String, @Nullable LocalDate>> found =
      new TreeMap<>(
          Comparator.comparing(FlagDefinition::title).thenComparing(FlagDefinition::meaning));
  private final Map<String, List<String>> seriesFlags = new HashMap<>();

  /** The row and the code behind each case that is a flag of a series. */
  private final Map<Case, SeriesFlag> ofSeries = new HashMap<>();

  private record Case(FlagDefinition definition, String subject) {}

  private record SeriesFlag(SeriesRow row, String code, LocalDate date) {}

  private Findings(Results results) {
    this.results = results;
    results.series().forEach(this::addSeries);
    results.leadingForecasts().forEach(this::addForecast);
    results.systemic().forEach(this::addSystemic);
    results.portfolios().forEach(this::addPortfolio);
    for (String source : results.rejections().brokenSources()) {
      add(FindingDefinitions.BROKEN_SOURCE, source, null);
    }
    addLate();
  }

  /**
   * A published date's findings.
   *
   * @param delisted the tickers whose last price is followed by zeros, with its date if there is
   *     one
   */
  public record Summary(List<Finding> findings, Map<String, @Nullable LocalDate> delisted) {}

  public static Summary read(PublishedTables tables, LocalDate date) throws IOException {
    Results now = Results.read(tables, date);
    Map<String, @Nullable LocalDate> delisted = new TreeMap<>();
    now.series().stream()
        .filter(row -> now.rejections().delisted().contains(row.ticker()))
        .forEach(row -> delisted.put(row.ticker(), row.lastDate()));
    return new Summary(of(now, now.previous(tables)), delisted);
  }

  /** Without a previous run, nothing counts as fresh. */
  static List<Finding> of(Results now, @Nullable Results previous) {
    Findings findings = new Findings(now);
    Findings earlier = previous == null ? null : new Findings(previous);
    if (previous != null) {
      findings.addDroppedOut(previous);
    }
    List<Finding> all = new ArrayList<>();
    findings.found.forEach(
        (definition, cases) -> {
          Finding finding =
              new Finding(
                  definition.kind().label(),
                  definition.title(),
                  definition.meaning(),
                  definition.advice(),
                  List.copyOf(cases.keySet()),
                  new ArrayList<>(),
                  new ArrayList<>(),
                  new ArrayList<>(),
                  new ArrayList<>());
          cases.forEach(
              (subject, date) -> {
                finding.dates.add(Json.day(date));
                boolean fresh = earlier != null && !earlier.knew(definition, subject, date);
                finding.fresh.add(fresh);
                finding.bearing.add(
                    findings
                        .bearing(new Case(definition, subject), fresh, earlier == null)
                        .label());
              });
          finding.leading().stream()
              .map(i -> findings.ofSeries.get(new Case(definition, finding.subjects.get(i))))
              .filter(Objects::nonNull)
              .map(flag -> SuggestedCorrections.of(flag.row, flag.code, flag.date, now.run()))
              .filter(lines -> !lines.isEmpty())
              .findFirst()
              .ifPresent(finding.corrections::addAll);
          all.add(finding);
        });
    return all;
  }

  /** A value that is still missing is a fault of tonight's feed too. */
  private boolean knew(FlagDefinition definition, String subject, @Nullable LocalDate date) {
    SeriesFlag before = ofSeries.get(new Case(definition, subject));
    return !definition.equals(FindingDefinitions.LATE)
        && found.getOrDefault(definition, Map.of()).containsKey(subject)
        && (date == null || !date.isAfter(before == null ? results.date() : before.date));
  }

  private Bearing bearing(Case one, boolean fresh, boolean firstDate) {
    SeriesFlag flag = ofSeries.get(one);
    if (flag == null || one.definition.kind() != FlagDefinition.Kind.DATA_FAULT) {
      return Bearing.LEADING;
    }
    if (codes(Objects.requireNonNullElse(flag.row.marketWideFlags(), "")).contains(flag.code)) {
      return Bearing.MARKET_WIDE;
    }
    // A split that is a series' worst loss distorts its tail for years, so the user must see it
    // once.
    boolean unseenSplit =
        firstDate
            && flag.code.equals(Flag.SUSPECTED_SPLIT.label())
            && flag.date.equals(flag.row.maxLossDate())
            && flag.date.plusYears(FITTED_YEARS).isAfter(results.date());
    return fresh
            || unseenSplit
            || !Flags.isOld(flag.code, flag.date.toEpochDay(), results.date().toEpochDay())
        ? Bearing.LEADING
        : Bearing.OLD;
  }

  private void addSeries(SeriesRow row) {
    Map<String, LocalDate> dates = new HashMap<>();
    for (String pair : codes(row.flagDates())) {
      int space = pair.indexOf(' ');
      dates.put(pair.substring(0, space), LocalDate.parse(pair.substring(space + 1)));
    }
    dates.forEach(
        (code, date) ->
            ofSeries.put(
                new Case(FindingDefinitions.ofFlag(code), row.ticker()),
                new SeriesFlag(row, code, date)));
    seriesFlags.put(row.ticker(), codes(row.flags()));
    for (String code : codes(row.flags())) {
      if (!(code.equals(Flag.NON_POSITIVE_PRICE.label())
          && results.rejections().isOnlyDelisted(row.ticker()))) {
        add(FindingDefinitions.ofFlag(code), row.ticker(), dates.get(code));
      }
    }
    // A portfolio in cash is constant, and that is no fault.
    if (!Role.PORTFOLIO.label().equals(row.role())) {
      addReason(row.ticker(), row.reason());
    }
  }

  private void addForecast(ForecastRow row) {
    for (String code : ownCodes(row.ticker(), row.flags())) {
      add(FindingDefinitions.ofFlag(code), row.ticker(), null);
    }
  }

  private void addPortfolio(PortfolioRow row) {
    for (String code : ownCodes(row.portfolio(), row.flags())) {
      add(FindingDefinitions.ofFlag(code), row.portfolio(), null);
    }
    addReason(row.portfolio(), row.reason());
  }

  private void addSystemic(SystemicRow row) {
    for (String code : ownCodes(row.ticker(), row.flags())) {
      add(FindingDefinitions.ofFlag(code), row.ticker(), dateOf(code, row));
    }
    addReason(row.ticker(), row.reason());
  }

  private static @Nullable LocalDate dateOf(String code, SystemicRow row) {
    if (code.equals(Flag.STALE_BALANCE_SHEET.label())) {
      return row.balanceSheetDate();
    }
    return code.equals(Flag.STALE_MARKET_CAP.label()) ? row.marketCapDate() : null;
  }

  private void addReason(String ticker, @Nullable String reason) {
    FlagDefinition definition = reason == null ? null : FindingDefinitions.OF_REASONS.get(reason);
    if (definition != null) {
      add(definition, ticker, null);
    }
  }

  /** Series that lag the others by a period or more, though not yet by enough to have ended. */
  private void addLate() {
    LocalDate latest = results.latestLoss();
    for (SeriesRow row : results.series()) {
      if (latest != null
          && row.lastDate() != null
          && row.status().equals(Status.OK.label())
          && ChronoUnit.DAYS.between(row.lastDate(), latest) >= results.run().spacingDays()
          && !results.rejections().delisted().contains(row.ticker())) {
        add(FindingDefinitions.LATE, row.ticker(), row.lastDate());
      }
    }
  }

  private void addDroppedOut(Results previous) {
    Set<String> gone = results.leftSince(previous);
    gone.removeAll(results.rejections().delisted());
    Map<String, @Nullable LocalDate> lastDates = new HashMap<>();
    results.series().forEach(row -> lastDates.put(row.ticker(), row.lastDate()));
    gone.forEach(ticker -> add(FindingDefinitions.DROPPED_OUT, ticker, lastDates.get(ticker)));
  }

  private void add(FlagDefinition definition, String subject, @Nullable LocalDate date) {
    found.computeIfAbsent(definition, key -> new LinkedHashMap<>()).put(subject, date);
  }

  /** The other tables repeat some of a series' flags. */
  private List<String> ownCodes(String ticker, String flags) {
    List<String> repeated = seriesFlags.getOrDefault(ticker, List.of());
    return codes(flags).stream().filter(code -> !repeated.contains(code)).toList();
  }

  private static List<String> codes(String joined) {
    return Stream.of(joined.split(",", -1)).filter(code -> !code.isEmpty()).toList();
  }
}
