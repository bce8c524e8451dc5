package org.tailrisk.source.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.text.Cells;

/**
 * Finds the ticker of a one-instrument file in its path. That is the file's own name, unless the
 * folders say otherwise: symbol=AAA/part-0.csv, AAA/daily.csv or AAA/2024.csv.
 */
public final class FileTickers {
  private static final Pattern EXTENSIONS =
      Pattern.compile(
          "(?i)(\\.(csv|tsv|txt|dat|prn|psv|parquet|parq|pq|snappy|zstd|zst|gz|bz2|zip|xlsx|xlsm))+$");
  private static final Pattern PART =
      Pattern.compile(
          "part[-.]\\d+.*|data_\\d+|\\d{5,6}_\\d+|(?:.*-)?\\p{XDigit}{8}-?\\p{XDigit}{4}-?\\p{XDigit}{4}[-\\p{XDigit}]{16,}.*");
  private static final Pattern YEAR = Pattern.compile("(?:19|20)\\d\\d");
  private static final Pattern PERIOD =
      Pattern.compile(
          "(?:19|20)\\d\\d(?:[-_.]?Q[1-4]|[-_.][01]\\d(?:[-_.][0-3]\\d)?|[01]\\d[0-3]\\d)");

  /** EURUSD=X and CL=F are tickers. */
  private static final Pattern PARTITION = Pattern.compile("(?![A-Z]+=[XF]?$)[^=]+=.*");

  private static final Pattern ESCAPE = Pattern.compile("(?:%\\p{XDigit}{2})+");

  private final Map<String, Set<String>> stemsByFolder = new HashMap<>();
  private final Map<String, Set<String>> folderLabelsByStem = new HashMap<>();
  private final Function<String, Key> keys;
  private final Set<String> codeFolders = new HashSet<>();
  private final Map<String, Boolean> namedByFolder = new HashMap<>();

  /** What the key of a folder such as symbol=AAA says of its value. */
  public enum Key {
    /** It is the ticker. */
    TICKER,
    /** It is the ticker, unless the file has a name of its own. */
    IDENTIFIER,
    /** As {@link #IDENTIFIER}, unless the value is a period or a part of a date. */
    UNKNOWN,
    /** It is no ticker. */
    OTHER
  }

  private FileTickers(List<SourceFile> files, Function<String, Key> keys) {
    this.keys = keys;
    Set<String> folders =
        files.stream().map(file -> folder(file.location())).collect(Collectors.toSet());
    // Tokyo and Taipei have codes such as 2002, but those lie beside codes that are no years.
    Set<String> parentsOfCodes =
        folders.stream()
            .filter(folder -> stem(folder).matches("\\d{4}") && !isPeriod(stem(folder)))
            .map(FileTickers::folder)
            .collect(Collectors.toSet());
    folders.stream()
        .filter(
            folder ->
                stem(folder).matches("\\d{4}")
                    && (folders.size() == 1 || parentsOfCodes.contains(folder(folder))))
        .forEach(codeFolders::add);
    for (SourceFile file : files) {
      String folder = folder(file.location());
      stemsByFolder.computeIfAbsent(folder, key -> new HashSet<>()).add(stem(file.location()));
      folderLabelsByStem
          .computeIfAbsent(stem(file.location()), key -> new HashSet<>())
          .add(folderLabel(folder));
    }
  }

  /** Gives each file the ticker that its folders name, if they do. */
  public static List<SourceFile> assign(List<SourceFile> files, Function<String, Key> keys) {
    FileTickers all = new FileTickers(files, keys);
    List<SourceFile> assigned = new ArrayList<>();
    for (SourceFile file : files) {
      String ticker = all.valueOf(folder(file.location()), Key.TICKER);
      if (ticker == null && all.isNamedByFolder(file.location())) {
        ticker = all.folderLabel(folder(file.location()));
      }
      assigned.add(ticker == null || file.folderTicker() != null ? file : file.withTicker(ticker));
    }
    return assigned;
  }

  /** BRK.B for BRK.B.csv.gz. */
  public static String stem(String path) {
    return EXTENSIONS.matcher(path.substring(path.lastIndexOf('/') + 1)).replaceFirst("");
  }

  /** Whether a name is that of a year, a quarter, a month or a day. */
  public static boolean isPeriod(String name) {
    return YEAR.matcher(name).matches() || PERIOD.matcher(name).matches();
  }

  static Map<String, String> partitions(String path) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String name : folder(path).split("/", -1)) {
      int sign = name.indexOf('=');
      if (PARTITION.matcher(name).matches()) {
        values.put(unescaped(name.substring(0, sign)), unescaped(name.substring(sign + 1)));
      }
    }
    return values;
  }

  private @Nullable String valueOf(String folder, Key wanted) {
    return partitions(folder + "/").entrySet().stream()
        .filter(pair -> keys.apply(pair.getKey()) == wanted)
        .map(Map.Entry::getValue)
        .filter(value -> wanted != Key.UNKNOWN || !isPartOfDate(value))
        .reduce((outer, inner) -> inner)
        .orElse(null);
  }

  private boolean isNamedByFolder(String path) {
    String stem = stem(path);
    String folderLabel = folderLabel(folder(path));
    boolean labelAndPeriod =
        stem.length() > folderLabel.length()
            && stem.startsWith(folderLabel)
            && isPeriod(stem.substring(folderLabel.length() + 1));
    return PART.matcher(stem).matches()
        || PERIOD.matcher(stem).matches()
        || labelAndPeriod
        || namedByFolder.computeIfAbsent(folder(path), this::namesItsFiles);
  }

  /**
   * Whether a folder's files are a run of years, or have the names that other folders' files have.
   */
  private boolean namesItsFiles(String folder) {
    Set<String> stems = stemsByFolder.getOrDefault(folder, Set.of());
    long stemsInOtherFolders =
        stems.stream()
            .filter(stem -> folderLabelsByStem.getOrDefault(stem, Set.of()).size() > 1)
            .count();
    if (stems.stream().allMatch(YEAR.asMatchPredicate())) {
      // Codes that look like years do not come in an unbroken run.
      IntSummaryStatistics years = stems.stream().mapToInt(Integer::parseInt).summaryStatistics();
      return stemsInOtherFolders > 0
          || (stems.size() > 1 && years.getMax() - years.getMin() < stems.size());
    }
    if (2 * stemsInOtherFolders <= stems.size()) {
      return false;
    }
    boolean stemsLookLikeTickers = stems.stream().anyMatch(Cells::looksLikeTicker);
    return Cells.looksLikeTicker(folderLabel(folder))
        ? !stemsLookLikeTickers || stems.size() == 1
        : !stemsLookLikeTickers && stems.size() == 1;
  }

  /**
   * The ticker that a folder would give its files: the value of a partition, or else its own name.
   */
  private String folderLabel(String folder) {
    String value = valueOf(folder, Key.IDENTIFIER);
    value = value != null ? value : valueOf(folder, Key.UNKNOWN);
    return value != null ? value : plainName(folder);
  }

  /** The nearest folder that is named neither for a period nor for a partition. */
  private String plainName(String folder) {
    String name = stem(folder);
    boolean skipped =
        PARTITION.matcher(name).matches() || (isPartOfDate(name) && !codeFolders.contains(folder));
    return skipped && !folder.isEmpty() ? plainName(folder(folder)) : name;
  }

  private static boolean isPartOfDate(String name) {
    return isPeriod(name) || name.matches("[0-3]?\\d");
  }

  private static String folder(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  /** Spark and Hive write ^GSPC as %5EGSPC, and a missing value as a word of their own. */
  private static String unescaped(String text) {
    return text.equals("__HIVE_DEFAULT_PARTITION__")
        ? ""
        : ESCAPE
            .matcher(text)
            .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), UTF_8)));
  }
}
