package org.tailrisk.source.csv;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.files.SourceFile;
import org.tailrisk.source.layout.Grid;
import org.tailrisk.support.InputException;

/** Opens delimited text. */
public final class CsvFormat {
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?");

  private CsvFormat() {}

  /** The file under each separator that it could have, the likeliest first. */
  public static List<Grid> grids(
      SourceFile file, byte[] head, boolean compressed, ReadOptions options, Configuration hadoop)
      throws IOException {
    Charset charset = Encodings.detect(file.name(), head, options.encoding());
    int skipped = Objects.requireNonNullElse(options.skipLines(), 0);
    String separators =
        options.separator() != null
            ? options.separator().toString()
            : separators(file, charset, skipped, hadoop);
    return separators
        .chars()
        .<Grid>mapToObj(
            separator ->
                new CsvGrid(
                    file,
                    charset.name(),
                    compressed,
                    (char) separator,
                    skipped,
                    /* start= */ 0,
                    Long.MAX_VALUE))
        .toList();
  }

  /** The comma comes late, since it may be a decimal mark between the other separators. */
  private static String separators(
      SourceFile file, Charset charset, int skipped, Configuration hadoop) throws IOException {
    try (Lines lines = Lines.of(file, charset, hadoop)) {
      lines.skip(skipped);
      StringBuilder text = new StringBuilder();
      for (String line = lines.next();
          line != null && text.length() < 1 << 16;
          line = lines.next()) {
        Matcher declared = DECLARATION.matcher(line);
        if (text.isEmpty() && declared.matches()) {
          return declared.group(1);
        }
        text.append(line);
      }
      if (text.toString().isBlank()) {
        throw new InputException(file.name() + " is empty.");
      }
      String present =
          Stream.of("\t", ";", "|", ",")
              .filter(s -> text.indexOf(s) >= 0)
              .collect(Collectors.joining());
      return present + " ";
    }
  }
}
