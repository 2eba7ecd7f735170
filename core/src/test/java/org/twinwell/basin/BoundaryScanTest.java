package org.twinwell.basin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;

class BoundaryScanTest {
  private static Boundary scan(int side, IntBinaryOperator label) {
    BoundaryScan scan = new BoundaryScan(side);
    for (int j = 0; j < side; j++) {
      short[] row = new short[side];
      for (int i = 0; i < side; i++) {
        row[i] = (short) label.applyAsInt(i, j);
      }
      scan.add(row);
    }
    return scan.result();
  }

  @Test
  void aStraightBoundaryIsSmooth() {
    Boundary boundary = scan(500, (i, j) -> i < 252 ? 0 : 1);
    double split = -0.4 * Math.log(0.4) - 0.6 * Math.log(0.6);
    assertThat(boundary.boundaryEntropy()).isCloseTo(split, within(1e-12));
    assertThat(boundary.basinEntropy()).isCloseTo(split / 100, within(1e-12));
    assertThat(boundary.uncertaintyExponent()).isCloseTo(1, within(0.02));
  }

  @Test
  void noiseIsAllBoundary() {
    SplittableRandom random = new SplittableRandom(3);
    Boundary boundary = scan(300, (i, j) -> random.nextInt(3) - 1);
    // A sample of 25 underestimates the entropy by (3 − 1)/(2·25).
    assertThat(boundary.basinEntropy()).isCloseTo(Math.log(3) - 0.04, within(0.005));
    assertThat(boundary.uncertaintyExponent()).isCloseTo(0, within(0.01));
  }

  @Test
  void oneBasinHasNoBoundary() {
    assertThat(scan(64, (i, j) -> 0)).isEqualTo(new Boundary(0, Double.NaN, Double.NaN));
  }
}
