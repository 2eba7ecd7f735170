package org.twinwell.attractor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Observers;

class SettleTest {
  private static Ensemble starts(Search search, double... ys) {
    Ensemble starts = search.ensemble(Observers.NONE);
    Arrays.stream(ys).forEach(y -> starts.add(0, new double[] {y, 0.2}, 0));
    return starts;
  }

  @Test
  void knownOrbitsCaptureTheirBasins() {
    Search search = PlainMap.TWO_WELLS.search(1);
    Ensemble starts = starts(search, -0.4, 0.3, 0, 50);
    Settle.Result result =
        Settle.round(search, PlainMap.TWO_WELLS.knowing(1, 0), starts, new int[] {16}, 0);
    assertThat(IntStream.range(0, 4).map(starts::outcome))
        .containsExactly(0, 1, Ensemble.RUNNING, Ensemble.DIVERGED);
    assertThat(result.catalogues().get(0).longestTransient())
        .isEqualTo(Math.max(starts.age(0), starts.age(1)));
    assertThat(Settle.round(search, result.catalogues(), starts, new int[] {16}, 1).ran())
        .isFalse();
  }

  @Test
  void whereNothingIsKnownAFewGoAheadAndEachRepeatIsGuessedOnce() {
    Search search = PlainMap.TWO_WELLS.search(1);
    Ensemble starts = starts(search, 0.5, 0.6, 0.7, 0.8);
    Settle.Result result = Settle.round(search, PlainMap.nothingKnown(), starts, new int[] {40}, 0);
    assertThat(IntStream.range(0, 4).map(starts::age)).containsExactly(16, 16, 0, 0);
    assertThat(result.guesses())
        .singleElement()
        .satisfies(
            guess -> {
              assertThat(guess.period()).isOne();
              assertThat(guess.state()).containsExactly(new double[] {1, 0}, within(1e-6));
            });
  }
}
