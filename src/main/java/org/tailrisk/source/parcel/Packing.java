package org.tailrisk.source.parcel;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** The parcels of one reading task, made as the shuffle asks for them. */
public final class Packing implements Iterator<Parcel> {
  private final RowReader reader;
  private final RowSink sink;
  private boolean finished;

  private Packing(RowReader reader, RowSink sink) {
    this.reader = reader;
    this.sink = sink;
  }

  public static Iterator<Parcel> of(RowReader reader, Routing routing, int lastDay) {
    return new Packing(reader, new RowSink(routing, lastDay));
  }

  @Override
  public boolean hasNext() {
    try {
      while (!finished && sink.ready().isEmpty()) {
        if (!reader.readInto(sink)) {
          finished = true;
          sink.finish();
        }
      }
    } catch (IOException e) {
      throw closing(new UncheckedIOException(e));
    } catch (RuntimeException e) {
      throw closing(e);
    }
    return !sink.ready().isEmpty();
  }

  @Override
  public Parcel next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return sink.ready().removeFirst();
  }

  private RuntimeException closing(RuntimeException failure) {
    try {
      reader.close();
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
    return failure;
  }
}
