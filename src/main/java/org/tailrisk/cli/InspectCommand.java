package org.tailrisk.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.input.InputPreview;
import org.tailrisk.engine.input.InputRequest;
import org.tailrisk.engine.run.TickerLists;
import org.tailrisk.options.AsOfOption;
import org.tailrisk.options.InputOptions;
import org.tailrisk.source.input.Preview;
import org.tailrisk.support.InputException;
import org.tailrisk.support.OptionNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "inspect",
    description = "Show how each file would be read. It analyses and writes nothing.")
final class InspectCommand extends JobCommand {
  private static final int MOST_SHOWN_ALIKE = 3;

  @Mixin InputOptions input;
  @Mixin AsOfOption asOf;

  @Override
  void run() throws IOException {
    InputRequest request = input.resolveForReading();
    InputPreview found =
        InputPreview.of(Sessions.spark(), request, asOf.schedule().lastDay(), console());
    List<Map<String, @Nullable Object>> files = new ArrayList<>();
    List<String> refused = new ArrayList<>();
    found
        .byOption()
        .forEach(
            (option, previews) -> {
              showAll(option, previews);
              for (Preview one : previews) {
                files.add(asJson(option, one));
                if (one.stopsRun()) {
                  refused.add(one.source());
                }
              }
            });
    summary().put("files", files);
    showSharedPins(found.byOption().getOrDefault(InputPreview.INPUT, List.of()));
    InputException.require(
        refused.isEmpty(), "A run would refuse " + TickerLists.abridged(refused) + ".");
    if (found.refusal() != null) {
      throw new InputException("A run would stop. " + found.refusal());
    }
  }

  /** A folder may have a file for each ticker, and the odd one must not drown among them. */
  private void showAll(String option, List<Preview> previews) {
    Map<List<Object>, Integer> countByReading = new HashMap<>();
    int hidden = 0;
    for (Preview one : previews) {
      boolean ordinary =
          option.equals(InputPreview.INPUT) && one.notes().isEmpty() && one.refusal() == null;
      if (ordinary && countByReading.merge(one.reading(), 1, Integer::sum) > MOST_SHOWN_ALIKE) {
        hidden++;
      } else {
        show(option, one);
      }
    }
    if (hidden > 0) {
      print(
          "Like a file above in layout, last date and rough size: "
              + hidden
              + " more. --json has them all.");
      print("");
    }
  }

  private void show(String option, Preview one) {
    print(one.source() + " (--" + option + ")");
    one.layout().forEach(this::indent);
    if (one.rows().size() > 1) {
      indent("first rows:");
      aligned(one.rows()).forEach(row -> indent("  " + row));
    }
    one.notes().forEach(note -> indent("warning: " + OptionNames.asTyped(note)));
    if (!one.pins().isEmpty()) {
      indent("to pin this reading: " + typed(one.pins()));
    }
    String refusal = one.refusal();
    if (refusal != null) {
      indent((one.stopsRun() ? "refused: " : "skipped: ") + OptionNames.asTyped(refusal));
    }
    print("");
  }

  private void showSharedPins(List<Preview> previews) {
    List<List<List<String>>> pins =
        previews.stream().map(Preview::pins).filter(own -> !own.isEmpty()).distinct().toList();
    if (pins.size() > 1) {
      List<List<String>> shared = new ArrayList<>(pins.get(0));
      pins.forEach(shared::retainAll);
      print(
          "An option holds for every file of --input, so give only those that they share: "
              + typed(shared));
    }
  }

  private void indent(String text) {
    text.lines().forEach(line -> print("  " + line));
  }

  private static List<String> aligned(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths, i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElseThrow());
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                    .mapToObj(i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                    .collect(Collectors.joining("  "))
                    .stripTrailing())
        .toList();
  }

  /** As a shell takes them. */
  private static String typed(List<List<String>> options) {
    return options.stream()
        .map(option -> "--" + option.get(0) + " " + quoted(option.get(1)))
        .collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    return word.matches("[\\w./:+=-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static Map<String, @Nullable Object> asJson(String option, Preview one) {
    Map<String, @Nullable Object> file = new LinkedHashMap<>();
    file.put("source", one.source());
    file.put("option", option);
    file.put("layout", one.layout());
    file.put("rows", one.rows());
    file.put(
        "pins",
        one.pins().stream().flatMap(pin -> Stream.of("--" + pin.get(0), pin.get(1))).toList());
    file.put("warnings", one.notes().stream().map(OptionNames::asTyped).toList());
    String refusal = one.refusal();
    file.put("refusal", refusal == null ? null : OptionNames.asTyped(refusal));
    return file;
  }
}
