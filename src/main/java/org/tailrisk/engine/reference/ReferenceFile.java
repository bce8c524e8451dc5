package org.tailrisk.engine.reference;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.tailrisk.reference.Dated;
import org.tailrisk.source.lookup.ReferenceFiles;

/** Files of one kind of reference data that fit on the driver, and how to read them. */
public record ReferenceFile(String option, List<String> paths, Reader reader) {
  /** Reads some of the files. It tells {@code layouts} how it read them. */
  public interface Reader {
    Dated<?> read(
        ReferenceFiles files,
        List<String> paths,
        Consumer<String> warnings,
        Consumer<String> layouts)
        throws IOException;
  }
}
