package org.twinwell.attractor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.twinwell.backend.CaptureRegion;

class ProposeTest {
  private static List<PeriodicOrbit> found(PlainMap map, double y, int period) {
    return Propose.run(
            map.search(1),
            PlainMap.nothingKnown(),
            List.of(new Guess(0, new double[] {y, 0}, period)))
        .get(0)
        .orbits();
  }

  @Test
  void anOrbitComesAtItsShortestPeriodWithItsTwin() {
    List<PeriodicOrbit> orbits = found(PlainMap.TWO_WELLS, 0.95, 6);
    assertThat(orbits)
        .extracting(orbit -> Math.round(orbit.cycle().state()[0]))
        .containsExactly(-1L, 1L);
    assertThat(orbits)
        .allSatisfy(
            orbit -> {
              assertThat(orbit.cycle().period()).isOne();
              assertThat(orbit.cycle().growth()).isCloseTo(Math.log(0.25), within(1e-6));
              assertThat(orbit.symmetric()).isFalse();
            });
  }

  @Test
  void newtonFindsASaddleButItIsNotAdmitted() {
    Guess hump = new Guess(0, new double[] {0.01, 0}, 1);
    Cycle saddle = Newton.refine(PlainMap.TWO_WELLS.search(1), List.of(hump)).get(0).orElseThrow();
    assertThat(saddle.growth()).isCloseTo(2 * Math.log(1.25), within(1e-6));
    assertThat(found(PlainMap.TWO_WELLS, 0.01, 1)).isEmpty();
  }

  @Test
  void anOrbitThatReturnsNegatedIsItsOwnTwin() {
    PlainMap swinging = PlainMap.of((y, v) -> new double[] {-y - 0.25 * y * (1 - y * y), 0.4 * v});
    assertThat(found(swinging, 0.95, 1)).singleElement().matches(PeriodicOrbit::symmetric);
  }

  @Property(tries = 40, seed = "1")
  void aRegionNeverReachesPastANearbySaddle(@ForAll @IntRange(min = 2, max = 300) int thousandths) {
    // Y = 1 attracts, and Y = 1 + gap bounds its basin.
    double gap = thousandths / 1000.0;
    PlainMap map =
        PlainMap.of(
            (y, v) ->
                new double[] {
                  y + Math.signum(y) * (Math.abs(y) - 1) * (Math.abs(y) - 1 - gap), 0.4 * v
                });
    Cycle cycle =
        Newton.refine(map.search(1), List.of(new Guess(0, new double[] {1, 0}, 1)))
            .get(0)
            .orElseThrow();
    CaptureRegion region = RegionFit.around(map.search(1), Map.of(cycle, 0)).get(cycle);
    assertThat(region.halfY()).isBetween(gap / 100, gap);
  }
}
