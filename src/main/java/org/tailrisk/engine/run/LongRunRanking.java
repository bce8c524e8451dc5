package org.tailrisk.engine.run;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.ranking.Firm;
import org.tailrisk.ranking.Ranked;
import org.tailrisk.ranking.Ranking;
import org.tailrisk.ranking.Sector;
import org.tailrisk.ranking.Standing;
import org.tailrisk.reference.Metadata;
import org.tailrisk.table.RankingRow;
import org.tailrisk.table.Rows;
import org.tailrisk.table.SectorRow;
import org.tailrisk.table.SystemicRow;

/** The tables {@code rankings} and {@code sectors}. */
final class LongRunRanking implements MeasureFamily, TickerMeasure<Standing> {
  private static final long serialVersionUID = 1;

  @Override
  public List<TickerMeasure<?>> tickerMeasures() {
    return List.of(this);
  }

  @Override
  public Step<Standing> forTask() {
    return ticker -> ticker.headline().standing();
  }

  @Override
  public List<Rows<?>> tables(DateContext date) throws IOException {
    Map<String, Ranking.Earlier> earlier = new HashMap<>();
    for (RankingRow row : date.previousRows(RankingRow.TABLE)) {
      earlier.put(row.ticker(), new Ranking.Earlier(row.riskRank(), row.rankedBy(), row.market()));
    }
    FirmAmounts amounts = new FirmAmounts(date);
    List<Ranked> ranking =
        Ranking.of(
            date.overview().results(Standing.class).values(),
            ticker -> firm(ticker, date, amounts),
            earlier,
            date.request().settings().confidence(),
            date.request().input().rules().logarithmic());
    Map<String, @Nullable Integer> forecastRanks = new HashMap<>();
    date.leadingForecasts().forEach(row -> forecastRanks.put(row.ticker(), row.riskRank()));
    Map<String, @Nullable Integer> sriskRanks = new HashMap<>();
    List<SystemicRow> systemic = date.rows(SystemicRow.TABLE);
    systemic.forEach(row -> sriskRanks.put(row.ticker(), row.sriskRank()));
    return List.of(
        RankingRow.TABLE.rows(
            ranking.stream().map(ranked -> row(ranked, date, forecastRanks, sriskRanks)).toList()),
        SectorRow.TABLE.rows(
            Sector.of(ranking).stream().map(sector -> SectorRow.of(sector, systemic)).toList()));
  }

  private static Firm firm(String ticker, DateContext date, FirmAmounts amounts) {
    Metadata.Entry about = date.known(Metadata.class).of(ticker);
    return new Firm(about.name(), about.sector(), amounts.marketCap(ticker));
  }

  private static RankingRow row(
      Ranked ranked,
      DateContext date,
      Map<String, @Nullable Integer> forecastRanks,
      Map<String, @Nullable Integer> sriskRanks) {
    TickerSummary ticker = date.overview().ticker(ranked.standing().ticker());
    return RankingRow.of(
        ranked,
        Flag.join(ticker.flags().all()),
        forecastRanks.get(ticker.ticker()),
        sriskRanks.get(ticker.ticker()));
  }
}
