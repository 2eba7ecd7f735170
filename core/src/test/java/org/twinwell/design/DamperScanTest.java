package org.twinwell.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinwell.model.Range;
import org.twinwell.sea.Response;
import org.twinwell.sea.SeaState;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;

class DamperScanTest {
  private static final List<SeaState> SEAS = SeaState.matrix(new Range(1, 2, 2), Range.of(8), 1);

  /** At resonance with a radiation damping of 1, the velocity is the force over c + 1. */
  private static DamperScan scan() {
    double[] dampers = DamperScan.row(new Interval(0.03, 40), 2);
    return new DamperScan(
        dampers,
        Indices.list(
            dampers.length,
            i ->
                Lists.map(
                    SEAS,
                    sea -> {
                      double speed = sea.hm0() / (dampers[i] + 1);
                      return new Response(
                          dampers[i] * speed * speed,
                          dampers[i] * speed * speed,
                          speed,
                          dampers[i] * speed);
                    })),
        SEAS);
  }

  @Test
  void itFindsTheMatchedDamperBetweenThoseThatWereTried() {
    DamperScan.Pick pick = scan().common(Limits.NONE);
    assertThat(pick.damping()).isCloseTo(1, withinPercentage(3));
    assertThat(pick.response().power()).isCloseTo((0.25 + 1) / 2, withinPercentage(0.2));
  }

  @Test
  void aLimitHoldsOnlyTheSeasThatReachIt() {
    Limits limits = new Limits(0.4, Double.POSITIVE_INFINITY);
    assertThat(scan().common(limits).damping()).isCloseTo(4, withinPercentage(0.3));
    assertThat(Lists.numbers(scan().bySea(limits), DamperScan.Pick::damping))
        .containsExactly(new double[] {1.5, 4}, within(0.01));
    assertThat(scan().retuned(limits).response().power())
        .isCloseTo(0.16 * (1.5 + 4) / 2, withinPercentage(0.3));
  }
}
