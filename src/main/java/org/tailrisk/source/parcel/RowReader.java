package org.tailrisk.source.parcel;

import java.io.Closeable;
import java.io.IOException;

/** Feeds input to a sink a little at a time, so that the sink can be emptied in between. */
public interface RowReader extends Closeable {
  /** Reads some rows; false once there are no more. */
  boolean readInto(RowSink sink) throws IOException;
}
