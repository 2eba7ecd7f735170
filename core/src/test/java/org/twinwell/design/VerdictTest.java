package org.twinwell.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Hull;
import org.twinwell.hydro.LinearBuoy;
import org.twinwell.model.Warning;

class VerdictTest {
  private static final Limits LIMITS = new Limits(2, Double.POSITIVE_INFINITY);
  private static final Buoy LINEAR = new LinearBuoy(0, 5e4).design().buoy();

  /** Its wells lie at ±0.5 m. */
  private static final Buoy BISTABLE = LINEAR.with(LinearBuoy.HULL.stiffness() + 1e5, 4e5, 5e4);

  private static Choice choice(Buoy buoy, double power, double stroke, double... positions) {
    return Choice.of(
        buoy,
        new Score(power, 0.01 * power, stroke, 1),
        LIMITS,
        List.of("k1", "k3"),
        positions,
        0.01);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          110 | 1 | 1 | gains 10.0% (standard error 1.6%)
          90  | 1 | 1 | it takes 10.0% (standard error 1.3%) less
          102 | 1 | 1 | does not gain measurably: it is 2.0%
          110 | 2 | 1 | does not gain measurably: it is 10.0% (standard error 5.7%)
          110 | 3 | 1 | A linear absorber does meet them
          110 | 3 | 3 | No linear absorber meets them either
          110 | 1 | 3 | no linear absorber that was tried is
          """)
  void aGainCountsOnlyWithinTheLimitsAndOverTwiceItsError(
      double power, double stroke, double rivalStroke, String says) {
    Verdict verdict =
        new Verdict(choice(BISTABLE, power, stroke), choice(LINEAR, 100, rivalStroke), 0.05);
    assertThat(verdict.gain()).isCloseTo(power / 100 - 1, within(1e-12));
    assertThat(verdict.text(null)).contains(says).endsWith("wells at -0.5 and 0.5 m.");
  }

  @Test
  void aGainIsQualifiedByADamperThatIsSetForEachSea() {
    Verdict verdict = new Verdict(choice(BISTABLE, 200, 1), choice(LINEAR, 100, 1), 0);
    assertThat(
            verdict.text(
                Rival.of(
                    Buoy.of(Hull.hemisphere(5, 1025, 9.81), 0, 0, 1),
                    0,
                    Double.NaN,
                    new Score(216, 0, 2, 1),
                    LIMITS)))
        .contains("gains 100.0%", "But a linear spring", "216 W, which is 8.0% more");
    assertThat(
            verdict.text(
                Rival.of(
                    Buoy.of(Hull.hemisphere(5, 1025, 9.81), 0, 0, 1),
                    0,
                    Double.NaN,
                    new Score(216, 0, 3, 1),
                    LIMITS)))
        .doesNotContain("216");
  }

  @Test
  void aChoiceSaysWhatHoldsIt() {
    Choice held = choice(LINEAR, 100, 2.5, 0.5, 0.995);
    assertThat(held.limitedBy()).containsExactly("max-stroke", "k3 at its upper end");
    assertThat(held.warnings())
        .extracting(Warning::code)
        .containsExactly("infeasible", "range-too-narrow");
    assertThat(choice(LINEAR, 100, 1, 0.5, 0.5).warnings()).isEmpty();
    assertThat(new Verdict(held, held, 0).text(null)).endsWith("it has one well.");
  }
}
