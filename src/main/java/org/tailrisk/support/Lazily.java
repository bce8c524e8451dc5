package org.tailrisk.support;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;

/** Iterators that make each item only when it is asked for, which a stream's flatMap does not. */
public final class Lazily {
  private Lazily() {}

  public static <T> Iterator<T> concat(Iterator<T> first, Iterator<T> second) {
    return flatMap(List.of(first, second).iterator(), items -> items);
  }

  public static <S, T> Iterator<T> flatMap(Iterator<S> sources, Function<S, Iterator<T>> items) {
    return new Iterator<>() {
      private Iterator<T> current = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        while (!current.hasNext() && sources.hasNext()) {
          current = items.apply(sources.next());
        }
        return current.hasNext();
      }

      @Override
      public T next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return current.next();
      }
    };
  }
}
