package org.tailrisk.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tailrisk.store.catalog.Catalog;
import org.tailrisk.store.catalog.Namespace;
import org.tailrisk.store.folder.OutputFolder;
import picocli.CommandLine.Option;

/** The catalog that a command also publishes to. */
final class CatalogOption {
  @Option(
      names = "--publish-to",
      order = 300,
      paramLabel = "CATALOG.NAMESPACE",
      description = "Also keep the tables in this Iceberg or Delta catalog.")
  @Nullable String namespace;

  /** Null where none was asked for. Spark starts only after the name has been checked. */
  @Nullable Catalog open(String output, Console console) throws IOException {
    if (namespace == null) {
      return null;
    }
    Namespace parsed = Namespace.parse(namespace);
    Catalog catalog = new Catalog(Sessions.spark(), parsed, console::warn);
    catalog.checkIfNewTo(OutputFolder.at(output, Sessions.hadoop()));
    return catalog;
  }
}
