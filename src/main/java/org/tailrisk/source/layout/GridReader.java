package org.tailrisk.source.layout;

import java.io.IOException;
import java.util.Iterator;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.parcel.RowReader;
import org.tailrisk.source.parcel.RowSink;

/** Reads the grids of one task, one after another. */
public final class GridReader implements RowReader {
  private final Iterator<GridLayout> parts;
  private final Configuration hadoop;
  private @Nullable GridLayout part;
  private @Nullable FirstTableReader reader;

  public GridReader(Iterator<GridLayout> parts, Configuration hadoop) {
    this.parts = parts;
    this.hadoop = hadoop;
  }

  @Override
  public boolean readInto(RowSink sink) {
    if (part == null) {
      if (!parts.hasNext()) {
        return false;
      }
      part = parts.next();
    }
    GridLayout current = part;
    try {
      if (reader == null) {
        reader = new FirstTableReader(current, sink, hadoop);
      }
      if (!reader.readRecord()) {
        close();
      }
      return true;
    } catch (IOException e) {
      throw current.grid().file().damaged(e);
    }
  }

  @Override
  public void close() throws IOException {
    if (reader != null) {
      reader.close();
    }
    reader = null;
    part = null;
  }
}
