package org.twinwell.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForceLawTest {
  private static ForceLaw law(String formula) {
    return ForceLaw.parse(formula, Map.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-y^2|-4",
        "2^-y|0.25",
        "y^v^y|512",
        "y**3|8",
        "y - v - 1|-2",
        "12/y/v|2",
        "1 + y*v|7",
        "(1 + y)*v|9",
        "min(y, v) - max(y, v)|-1",
        "sqrt(abs(-8*y))|4",
        "4*atan(y/2)/pi|1",
        ".5e1*y + 1.|11",
        "−y × v|-6",
        "- -y|2"
      })
  void readsAFormulaAsMathematicsDoes(String formula, double value) {
    assertThat(law(formula).at(2, 3)).isCloseTo(value, within(1e-15));
    assertThat(law(law(formula).toString()).at(2, 3)).isCloseTo(value, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y + * v|5|a number, a name or a bracket", "2y|2|such as *", "(y + v|7|closing bracket",
            "y + v)|6|not opened",
        "1,5*y|2|decimals", "min(y)|6|two arguments", "sqrt y|6|in brackets", "1e999*y|1|too large",
        "y + sin(y)|5|y, v, pi and the functions sqrt", "y; System.exit(1)|2|an operator"
      })
  void pointsAtTheColumnOfAFault(String formula, int column, String words) {
    assertThatThrownBy(() -> law(formula))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("column " + column + ",", words);
  }

  @Test
  void refusesAConstantThatIsUnusedOrMisnamed() {
    assertThat(ForceLaw.parse("k*y", Map.of("k", 3.0)).at(2, 0)).isEqualTo(6);
    for (String name : List.of("spare", "y", "exp", "a b")) {
      assertThatThrownBy(() -> ForceLaw.parse("y", Map.of(name, 1.0)))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(name);
    }
  }

  @Test
  void refusesPastItsLimits() {
    assertThat(law("(".repeat(32) + "y" + ")".repeat(32)).at(2, 0)).isEqualTo(2);
    assertThat(law("y" + "+y".repeat(250)).at(2, 0)).isEqualTo(502);
    Map.of(
            "(".repeat(33) + "y" + ")".repeat(33),
            "32",
            "-".repeat(1900) + "y",
            "32",
            "y" + "+y".repeat(251),
            "250",
            " ".repeat(2000) + "y",
            "2000",
            IntStream.range(2, 60)
                .mapToObj(k -> "tanh(" + k + "*y)")
                .collect(Collectors.joining("+")),
            "1500")
        .forEach(
            (formula, limit) ->
                assertThatThrownBy(() -> law(formula))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("limit", limit));
  }

  @Test
  void anyTextGivesALawOrOneLineOfRefusal() {
    List<String> pieces =
        List.of(
            "y", "v", "y", "2", "0", "1e-3", "pi", "+", "-", "*", "/", "^", "**", "(", ")", ")",
            ",", ".", "e", " ", "min(", "exp(", "sqrt(", "\n", "\"", "%s", "\\", "`", "\0", "é",
            "\ud83c");
    SplittableRandom random = new SplittableRandom(3);
    int accepted = 0;
    for (int trial = 0; trial < 30_000; trial++) {
      String text =
          random
              .ints(random.nextInt(9), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      Throwable thrown = catchThrowable(() -> law(text));
      if (thrown == null) {
        accepted++;
        assertThat(law(law(text).toString()).withSlopes(0.3, 0.7)[0])
            .as(text)
            .isEqualTo(Double.valueOf(law(text).at(0.3, 0.7)));
      } else {
        assertThat(thrown).as(text).isInstanceOf(BadInputException.class);
        assertThat(thrown.getMessage()).hasLineCount(1);
      }
    }
    assertThat(accepted).isBetween(500, 15_000);
  }

  @Test
  void theElementsHaveTheirTextbookForces() {
    assertThat(Forces.obliqueSprings(10, 6, 4).at(3, 0)).isCloseTo(-6, within(1e-14));
    assertThat(Forces.drag(1000, 0.5, 4).at(0, -3)).isEqualTo(-9000);
    assertThat(Forces.friction(7, 0.01).at(0, -3)).isEqualTo(-7);
    ForceLaw stop = Forces.endStop(-1, 2, 100, 10);
    assertThat(new double[] {stop.at(1.9, 5), stop.at(3, 1), stop.at(-2, -1), stop.at(3, -50)})
        .containsExactly(0, 110, -110, 0);
    ForceLaw both = Forces.friction(7, 0.01).plus(Forces.friction(2, 0.01).harvested());
    assertThat(new double[] {both.at(0, 3), both.harvest(0, 3)}).containsExactly(9, 6);
  }

  @Test
  void aCubicIsRecognisedHoweverItIsWritten() {
    RestoringForce spring = RestoringForce.of(law("y*(50*y^2 - 1) + y/2"));
    assertThat(new double[] {spring.stiffness(), spring.gamma()}).containsExactly(-0.5, 50);
    assertThat(RestoringForce.of(law("y^3 + y*v")).isCubic()).isFalse();
  }
}
