package org.twinwell.attractor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ConfirmTest {
  private static final double[] STARTS = {0.31, 0, -0.42, 0};

  private static Census census(PlainMap map) {
    Census census = new Census(map.search(1));
    census.start(0, STARTS);
    return census;
  }

  private static Findings halved(PlainMap map) {
    return StepHalving.resolve(map.search(1), census(map).conclude(), wave -> STARTS).get(0);
  }

  private static boolean agrees(PlainMap map) {
    return census(map).conclude().get(0).confirmed();
  }

  @Test
  void whatTheStepDoesNotChangeIsConfirmed() {
    assertThat(agrees(PlainMap.TWO_WELLS)).isTrue();
    assertThat(agrees(PlainMap.tent(2.6))).isTrue();
  }

  @Test
  void anOrbitIsReportedFromAQuarterOfTheStep() {
    PlainMap map =
        new PlainMap(
            (y, v, fineness) ->
                new double[] {y + 0.25 * y * (1 + 0.1 / fineness - y * y), 0.4 * v});
    assertThat(halved(map).attractors().get(1).yMax()).isCloseTo(Math.sqrt(1.025), within(1e-6));
  }

  @Test
  void chaosThatOnlyTheLongStepHasGivesWayToTheOrbit() {
    PlainMap map = new PlainMap((y, v, fineness) -> PlainMap.leaking(fineness == 1 ? 0 : 0.01, y));
    assertThat(agrees(map)).isFalse();
    Findings findings = halved(map);
    assertThat(findings.attractors()).extracting(Attractor::period).containsExactly(1, 1);
    assertThat(findings.confirmed()).isTrue();
    assertThat(findings.wave().steps()).isEqualTo(2 * PlainMap.STEPS);
  }

  @Test
  void narrowBandsThatOnlyTheLongStepHasGiveWayToWideChaos() {
    PlainMap map = new PlainMap((y, v, fineness) -> PlainMap.tent(fineness == 1 ? 1.2 : 2.6, y));
    assertThat(halved(map).attractors())
        .extracting(Attractor::name)
        .containsExactly("chaotic, both wells");
  }

  @Test
  void aKindThatNeverSettlesStaysUnconfirmed() {
    // The stable point lies elsewhere at every step.
    PlainMap map =
        new PlainMap(
            (y, v, fineness) -> new double[] {0.5 * (y + Math.signum(y) * fineness), 0.4 * v});
    assertThat(halved(map).confirmed()).isFalse();
  }

  @Test
  void aStepIsHalvedWhileThatHelps() {
    // The share that changes between a step and half of it, by the halvings so far.
    double[] falling = {0.2, 0.05, 0.01, 0.001};
    double[] flat = {0.2, 0.05, 0.04, 0.001};

    assertThat(StepHalving.choose(0, n -> n + 1, (n, any) -> falling[n], 0.02, 9))
        .isEqualTo(new StepHalving.Choice(2, 0.01));
    assertThat(StepHalving.choose(0, n -> n + 1, (n, any) -> flat[n], 0.02, 9))
        .isEqualTo(new StepHalving.Choice(1, 0.05));
    assertThat(StepHalving.choose(0, n -> n + 1, (n, any) -> falling[n], 0.02, 0))
        .isEqualTo(new StepHalving.Choice(0, 0.2));
  }
}
