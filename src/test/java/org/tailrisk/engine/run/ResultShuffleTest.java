package org.tailrisk.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.tailrisk.series.Reject;
import org.tailrisk.series.RejectReason;
import org.tailrisk.testing.SharedSpark;

@ExtendWith(SharedSpark.class)
class ResultShuffleTest {
  @Test
  void aTaskThatSendsSeveralBundlesLosesAndRepeatsNothing() {
    Reject reject = new Reject("in", null, 0, "x", RejectReason.UNREADABLE_TICKER, 1);
    JavaRDD<TickerResult> results =
        JavaSparkContext.fromSparkContext(SharedSpark.session().sparkContext())
            .parallelize(IntStream.range(0, 20_000).boxed().toList(), 1)
            .map(i -> new TickerResult(i % 3, null, List.of(reject), List.of()));
    ResultShuffle shuffle = new ResultShuffle(results, new int[] {1, 2, 3}, 2);
    assertThat(shuffle.overviews(0, 3))
        .extracting(date -> date.rejects().rows())
        .containsExactly(6667L, 6667L, 6666L);
    shuffle.close();
  }
}
