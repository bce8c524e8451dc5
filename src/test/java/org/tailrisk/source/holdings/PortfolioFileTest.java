package org.tailrisk.source.holdings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.reference.Portfolio;
import org.tailrisk.reference.Position;
import org.tailrisk.reference.Statement;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.lookup.ReferenceFiles;
import org.tailrisk.support.InputException;
import org.tailrisk.testing.Fixtures;
import org.tailrisk.testing.SharedSpark;

/**
 * In the tables, "|" ends a line of the file. A position is expected as its kind unless it is a
 * security, its label, w, v or q for its unit, its size, and then its currency, "in" the one that
 * it trades in, "at" its price and "on" its notional.
 */
class PortfolioFileTest {
  private static final int LAST_DAY = (int) LocalDate.parse("2024-12-31").toEpochDay();

  @TempDir Path dir;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> layouts = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          # Weights, long and wide.
          portfolio,ticker,weight,date|P,B,-0.25,2007-12-31|P,A,1.25,2007-12-31|P,A,9e9,2025-01-31 => P 2007-12-31: A w1.25, B w-0.25 =>
          Date;Symbol;Weight|31.12.2007;A;125%|31.12.2007;B;-25% => book 2007-12-31: A w1.25, B w-0.25 =>
          date,A,B,C|2007-12-31,125,-25, => book 2007-12-31: A w1.25, B w-0.25 => read as percentages
          ,7203,COST|2024-01-31,0.5,0.5|2024-02-01,,|Source: our own books => book 2024-01-31: 7203 w0.5, COST w0.5 =>
          date,A,Cash,Total|2024-01-31,0.6,0.4,1 => book 2024-01-31: A w0.6, CASH Cash w0.4 =>
          date,A,B|2024-01-31,0.5,0.5|2024-02-29,0,0 => book 2024-01-31: A w0.5, B w0.5 / book 2024-02-29: => sum to 0.00
          name,stock,weight|Alda,A,0.5|Nordic,NAT,0.2 => book: A w0.5, NAT w0.2 => taken to be cash
          Ticker,Weight (%)|A,2.5|B,-2.5 => book: A w0.025, B w-0.025 =>
          Ticker,% of net assets|A,40.0%|B,60.0% => book: A w0.4, B w0.6 =>
          ticker,weight_bps|A,10000 => book: A w1 =>
          ticker,weight|A,0.25|B,0.6|A,0.15 => book: A w0.4, B w0.6 =>
          # Sides.
          ticker,side,weight|A,Long,1.5|B,Short,0.25|C,S,-0.25 => book: A w1.5, B w-0.25, C w-0.25 =>
          Symbol,Position,Shares|A,long,5|B,short,3 => book: A q5, B q-3 =>
          Symbol,Qty,Market Value|A,(10),500|B,-10,(500) => book: A v-500, B v-500 =>
          # Amounts.
          Symbol,Cost Basis,Day Change,Quantity,Last Price|A,900,5,10,99.5 => book: A q10 at 99.5 =>
          Symbol,Value (EUR '000)|A,1.5 => book: A v1500 EUR =>
          All values in USD millions|Symbol,Value|A,2 => book: A v2000000 USD =>
          ticker,value,unit|A,10,shares => book: A q10 =>
          ticker,market value,weight|A,300,30%|B,200,20% => book: A v300, B v200, CASH Implied cash v500 => taken to be cash
          ticker,market value,quantity|A,300,3|B,,2 => book: A v300, B q2 =>
          ticker,market value,weight|A,300,0.5|B,,0.5 => book: A w0.5, B w0.5 =>
          # Portfolios.
          account,ticker,weight|G,A,1|I,A,1 => G: A w1 / I: A w1 =>
          portfolio,ticker,shares|Growth,A,5|GROWTH,B,6 => GROWTH: B q6 / Growth: A q5 => read as two portfolios
          portfolio,ticker,shares|Élan,A,5|Elan.,B,6 => Elan.: B q6 / Élan: A q5 => read as two portfolios
          Account Number,Account Name,Symbol,Shares|1,IRA,A,5|2,IRA,A,6 => IRA 1: A q5 / IRA 2: A q6 =>
          Fund,Ticker,Value|World Index,A,5|Bond Index,B,6 => book: A v5, B v6 =>
          Account: Growth|Symbol,Shares|A,5|Account: Income|A,6 => Growth: A q5 / Income: A q6 =>
          Growth|Symbol,Shares|A,5|Income|Symbol,Shares|A,6 => book: A q11 => parts of one portfolio
          # Dates.
          Holdings as of,"Jun 28, 2024"|Inception Date,"Mar 02, 2009"|Ticker,Weight|A,1 => book 2024-06-28: A w1 =>
          Inception Date,"Mar 02, 2009"|Ticker,Weight|A,1 => book: A w1 =>
          2024-06-28|2009-03-02|Ticker,Weight|A,1 => book: A w1 => was passed over
          As of 03/04/2024|Ticker,Weight|A,1 => book: A w1 => cannot be told apart
          Symbol,Trade Date,Weight|A,2022-08-01,0.4|B,2022-10-03,0.6 => book: A w0.4, B w0.6 => 'Trade Date' were passed over
          Symbol,Trade Date,Weight|A,2022-08-01,1|B,2022-10-03,1 => book 2022-08-01: A w1 / book 2022-10-03: B w1 =>
          Symbol,Date,Shares|A,2022-08-01,1|B,2022-10-03,1 => book 2022-08-01: A q1 / book 2022-10-03: B q1 => dates of purchase
          Name,ISIN,Value,Maturity,Effective Date|T 4 2030,US91282CJK80,5,2030-01-15,2023-01-15 => book: US91282CJK80 v5 => 'Maturity' and 'Effective Date'
          # Totals and notes.
          Ticker,Name,Value|Equities,,30|A,Alda,10|B,Brix,20|,Total Return Bond Fund,7|,,37|Total,,37|Prices may be late, or wrong. => book: A v10, B v20, Total Return Bond Fund v7 =>
          Ticker,Sector,Value|A,Energy,10|Energy Total,,10|TOTAL,,10|As of,2024-06-28 => book: A v10 =>
          Account,Symbol,Shares,Price|P,A,1,5|P,B,2,6|Total,,3,11 => P: A q1 at 5, B q2 at 6 =>
          date,A,B|2024-01-31,0.5,0.5|Total,0.5,0.5 => book 2024-01-31: A w0.5, B w0.5 =>
          # Cash.
          ticker,weight|AMD,0.3|ALL,0.3|USD,0.4 => book: ALL w0.3, AMD w0.3, CASH USD w0.4 USD in USD => 'USD' was taken for cash
          ticker,weight|A,0.6|EUR CASH,0.4 => book: A w0.6, CASH EUR CASH w0.4 EUR in EUR =>
          ticker,name,shares|CASH,Pathward Financial,1|USD,ProShares Ultra Semiconductors,2|COWZ,Pacer US Cash Cows,3|,Japanese Yen,4 => book: CASH q1, COWZ q3, CASH Japanese Yen v4 JPY in JPY, USD q2 =>
          ticker,type,value|CASH,Equity,1|X1,Cash,2 => book: CASH v1, CASH X1 v2 =>
          # Derivatives.
          ticker,asset class,weight|ES=F,Futures,0.5|A,Equity,0.5|A,Swap, => book: A w0.5, DERIVATIVE A Swap wNaN, ES=F w0.5 =>
          Symbol,Quantity|A,5|A     240621C00190000,-1 => book: A q5, DERIVATIVE A     240621C00190000 q-1 =>
          Symbol,Quantity|Stocks|A,5|Options|A,2 => book: A q5, DERIVATIVE A Options q2 =>
          ticker,side,value,notional,expiry|ES,short,50,9000,2024-09-20 => book: DERIVATIVE ES 2024-09-20 v50 on -9000 =>
          # Currencies.
          ticker,quantity,price,currency|A,5,250,GBp => book: A q5 GBX at 250 =>
          ticker,quantity,price,currency,value|A,10,250,GBp,25 => book: A v25 GBP in GBX at 2.5 =>
          ticker,currency,Market Value (EUR)|A,jpy,5 => book: A v5 EUR in JPY =>
          ticker,value|A,€5|B,$6|C,CHF 7 => book: A v5 EUR, B v6, C v7 CHF =>
          ticker,quantity,price,currency,value|A,10,1500,JPY,100 => book: A v100 in JPY => not in the currencies
          # Brokers and funds.
          "Instrument","Qty.","Avg. cost","LTP","Invested","Cur. val","P&L","Day chg.",""|"INFY",2,90,100,180,200,20,1.5,"" => book: INFY v200 at 100 =>
          Slice,Name,Invested value,Value,Result,Owned quantity|AMD,Advanced Micro,15,14,-1,0.1|Total,My pie,15,14,-1,- => book: AMD v14 =>
          Product,Symbol/ISIN,Amount,Closing,Local value,,Value in EUR|CASH & CASH FUND & FTX CASH (USD),,,,USD,"2,24","1,97"|ACME,US0000000001,3,"10,00",USD,"30,00","26,37" => book: CASH CASH & CASH FUND & FTX CASH (USD) v1.97 EUR in USD, US0000000001 v26.37 EUR in USD =>
          nameOfIssuer,titleOfClass,cusip,Value (x$1000),sshPrnamt,sshPrnamtType,putCall|ACME,COM,000000101,5,100,SH,|ACME,COM,000000101,2,40,SH,Put => book: 000000101 v5000, DERIVATIVE ACME Put v2000 =>
          Fondsposition per,"11.Sept.2024"|Emittententicker,Name,Anlageklasse,Marktwert,Gewichtung (%),Marktwährung|SAP,SAP,Aktien,"9.000,00","90,00",EUR|CHF,CHF CASH,Geldmarkt,"1.000,00","10,00",CHF => book 2024-09-11: CASH CHF v1000 in CHF, SAP v9000 in EUR =>
          Account Number,Investment Name,Symbol,Shares,Share Price,Total Value,|1,Total Stock Mkt Idx,VTSAX,2,10,20,|1,Federal Money Market,VMFXX,5,1,5,||Account Number,Trade Date,Transaction Type,Symbol,Shares,Share Price,Net Amount|1,2024-01-02,Buy,VTSAX,2,9,-18 => 1: CASH VMFXX v5, VTSAX v20 at 10 => lists trades
          Account Name,Symbol,Description,Quantity,Last Price,Current Value,Type|IRA,SPAXX**,HELD IN MONEY MARKET,,,$4.00,Cash,|IRA,A,ALDA,2,$3.00,$6.00,Cash,|IRA, -A240621C190,A JUN 21 2024 $190 CALL,-1,$0.01,-$1.00,Margin,|IRA,Pending Activity,,,,-$2.00,,||"Date downloaded 07/05/2024 9:30 AM ET" => IRA: DERIVATIVE -A240621C190 v-1 at 0.01, A v6 at 3, CASH Pending Activity v-2, CASH SPAXX** v4 =>
          "Positions for CUSTACCS as of 09:13 PM ET, 02/04/2023"||Individual ...123|Symbol,Qty (Quantity),Mkt Val (Market Value),Security Type|A,1,$5.00,Equity|Cash & Cash Investments,--,$2.00,Cash and Money Market|Account Total,--,$7.00,--||Roth ...456|Symbol,Qty (Quantity),Mkt Val (Market Value),Security Type|A,2,$10.00,Equity => Individual ...123 2023-02-04: A v5, CASH Cash & Cash Investments v2 / Roth ...456 2023-02-04: A v10 => month first
          Statement,Header,Field Name,Field Value|Statement,Data,Period,"July 3, 2023 - July 25, 2023"|Open Positions,Header,DataDiscriminator,Asset Category,Currency,Symbol,Open,Quantity,Mult,Cost Price,Close Price,Value,Code|Open Positions,Data,Summary,Stocks,CAD,ENB,-,10,1,4,5,50,|Open Positions,Data,Lot,Stocks,CAD,ENB,-,10,,4,5,50,ST|Open Positions,Total,,Stocks,CAD,,,,,,,50,|Dividends,Header,Currency,Date,Description,Amount|Dividends,Data,USD,2023-07-15,ENB Cash Dividend,2 => book 2023-07-25: ENB v50 CAD at 5 => lists trades
          """)
  void holdingsAreReadAsTheyAreMeant(String lines, String expected, @Nullable String warning)
      throws IOException {
    assertThat(show(read(write("book.csv", lines)))).isEqualTo(expected);
    if (warning == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().asString().contains(warning);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          portfolio,ticker,weight|P,A, => row 1 under the header: '' is no weight for 'A'
          ticker,weight|A,0.5|B|C,0.5 => row 2 under the header: '' is no weight for 'B'
          name,value|Alda Corp,5|Brix Corp,#REF! => '#REF!' is no market value for 'Brix Corp'
          ticker,weight|A,0.5|RELIANCE, => '' is no weight for 'RELIANCE'
          name,value|Alda Corp,5|Brix Corp, => '' is no market value for 'Brix Corp'
          ticker,weight|A,0.5|,0.3 => names no ticker
          portfolio,ticker,weight|,A,1 => names no portfolio
          ticker,weight,date|A,0.5,|B,0.5,2007-12-31 => with and without a date
          ticker,weight|A,25000 => fractions of the portfolio's value
          ticker,weight,date|A,1,someday => 'someday' is not a date
          ticker,weight,date|A,1,03/04/2024 => cannot be told apart
          ticker,value|A,1,200.50 => more cells than the header
          date,A,B|2024-01-31,0.5,0.5|2024-01-31,0.4,0.6 => a second time
          date,A,B|2024-01-31,0.5,half => 'half' is no weight for 'B'
          ticker,cost basis|A,5 => no column named weight, market value or quantity
          ticker,amount|A,5 => money or a number of shares
          ticker,side,weight|A,flat,1 => 'flat' is no side
          ticker,currency,value|A,Dollars,1 => 'Dollars' is no known currency
          ticker,unit,quantity|A,lots,1 => 'lots' is no known unit
          ticker,Value (XYZ)|A,1 => 'XYZ' in the column
          ticker,weight,date,review date|A,1,2024-01-31,2024-02-29 => 'review date' could change
          ticker,value,denomination|A,1,JPY => 'denomination' could change
          ticker,quantity,short quantity|A,1,5 => 'short quantity' could change
          Date,Action,Symbol,Quantity|2024-01-31,Buy,A,5 => holds no weights
          """)
  void whatCouldMisleadIsRefused(String lines, String why) throws IOException {
    Path file = write("book.csv", lines);
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(why);
  }

  @Test
  void aCopyOfAFileIsNotMoreLots() throws IOException {
    write("one.csv", "account,ticker,shares|P,A,5");
    write("two.csv", "account,ticker,shares|P,A,5");
    assertThatThrownBy(() -> read(dir)).hasMessageContaining("'P' holds 'A' a second time");
  }

  @Test
  void parquetHasTypedDates() throws IOException {
    SharedSpark.session()
        .sql(
            "SELECT 'P' AS portfolio, 'A' AS ticker, DATE '2024-01-31' AS date, 1.234d AS market_value")
        .write()
        .parquet(dir.resolve("book").toString());
    assertThat(show(read(dir.resolve("book")))).isEqualTo("P 2024-01-31: A v1.234");
  }

  @Test
  void theLayoutNamesEveryColumn() throws IOException {
    List<Portfolio> read =
        read(write("book.csv", "Symbol,Sector,Shares,Cost|A,Energy,5,9|Total,,,9"));
    assertThat(read.get(0).statements().get(0).positions().get(0).sector()).isEqualTo("Energy");
    assertThat(layouts)
        .singleElement()
        .asString()
        .endsWith(
            "holdings by quantity: ticker 'Symbol', quantity 'Shares', sector 'Sector'; passed over 'Cost'; lines that are no holdings: 1");
  }

  @ParameterizedTest
  @CsvSource({
    "ark.csv, ARKK, 2021-12-03, 44, 1, 0, TSLA, 1712125698.80",
    "invesco.csv, QQQ, 2018-05-14, 103, 0, 0, AMZN, 6322460316.52",
    "ishares.csv, ishares, 2023-04-06, 503, 3, 1, AAPL, 21749937094.76",
    "spdr.xlsx, spdr, , 503, 1, 0, MSFT, 0.07023025"
  })
  void fundsOwnFilesAreReadAsTheyAre(
      String file,
      String name,
      @Nullable LocalDate date,
      int securities,
      int cash,
      int derivatives,
      String ticker,
      double size)
      throws IOException {
    List<Portfolio> read = read(Fixtures.realData("holdings/" + file));
    assertThat(read).extracting(Portfolio::name).containsExactly(name);
    assertThat(read.get(0).statements())
        .extracting(Statement::day)
        .containsExactly(date == null ? Statement.UNDATED : (int) date.toEpochDay());
    List<Position> positions = read.get(0).statements().get(0).positions();
    assertThat(
            Stream.of(Position.Kind.values())
                .map(kind -> (int) positions.stream().filter(held -> held.kind() == kind).count()))
        .containsExactly(securities, cash, derivatives);
    assertThat(
            positions.stream()
                .filter(held -> held.ticker().equals(ticker))
                .mapToDouble(Position::size)
                .sum())
        .isCloseTo(size, within(1e-12 * size));
  }

  private List<Portfolio> read(Path path) throws IOException {
    ReferenceFiles files =
        new ReferenceFiles(
            SharedSpark.session(), ReadOptions.detecting(ValueKind.PRICES), warnings::add);
    return PortfolioFile.read(files, path.toString(), LAST_DAY, warnings::add, layouts::add);
  }

  private Path write(String name, String lines) throws IOException {
    return Files.writeString(dir.resolve(name), lines.replace('|', '\n') + "\n");
  }

  private static String show(List<Portfolio> portfolios) {
    return portfolios.stream()
        .flatMap(
            portfolio ->
                portfolio.statements().stream()
                    .map(statement -> portfolio.name() + show(statement)))
        .collect(Collectors.joining(" / "));
  }

  private static String show(Statement statement) {
    return (statement.day() == Statement.UNDATED
            ? ":"
            : " " + LocalDate.ofEpochDay(statement.day()) + ":")
        + statement.positions().stream()
            .map(held -> " " + show(held))
            .collect(Collectors.joining(","));
  }

  private static String show(Position held) {
    return (held.kind() == Position.Kind.SECURITY ? "" : held.kind() + " ")
        + held.ticker()
        + switch (held.unit()) {
          case WEIGHT -> " w";
          case MARKET_VALUE -> " v";
          case QUANTITY -> " q";
        }
        + show(held.size())
        + (held.currency() == null ? "" : " " + held.currency())
        + (held.quoteCurrency() == null ? "" : " in " + held.quoteCurrency())
        + (Double.isNaN(held.price()) ? "" : " at " + show(held.price()))
        + (Double.isNaN(held.notional()) ? "" : " on " + show(held.notional()));
  }

  private static String show(double number) {
    return Double.isNaN(number)
        ? "NaN"
        : BigDecimal.valueOf(number)
            .round(new MathContext(12))
            .stripTrailingZeros()
            .toPlainString();
  }
}
