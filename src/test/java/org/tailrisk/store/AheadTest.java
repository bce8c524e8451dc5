package org.tailrisk.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class AheadTest {
  @Test
  void theResultThrowsWhatTheWorkThrew() {
    IOException failure = new IOException("full");
    try (Ahead<String> ahead =
        Ahead.start(
            () -> {
              throw failure;
            })) {
      assertThatThrownBy(ahead::result).isSameAs(failure);
    }
  }

  @Test
  void anInterruptedCallerLeavesOnlyOnceTheWorkHasEnded() {
    Thread caller = Thread.currentThread();
    AtomicBoolean ended = new AtomicBoolean();
    Ahead<Boolean> ahead =
        Ahead.start(
            () -> {
              caller.interrupt();
              Thread.sleep(100);
              return ended.getAndSet(true);
            });
    ahead.close();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(ended).isTrue();
  }
}
