package org.twinwell.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.twinwell.model.Range;
import org.twinwell.util.Indices;

class RationalFitTest {
  @Test
  void findsThePolesOfRandomRationalFunctions() {
    SplittableRandom random = new SplittableRandom(5);
    double[] omega = new Range(0.05, 4, 200).values();
    for (int trial = 0; trial < 20; trial++) {
      Complex slow = new Complex(-random.nextDouble(0.01, 0.2), random.nextDouble(0.3, 1));
      Complex fast = new Complex(-random.nextDouble(0.3, 1), random.nextDouble(1.2, 3));
      Complex residue = new Complex(random.nextDouble(0.1, 1), random.nextDouble(-1, 1));
      List<Complex> values =
          Indices.list(
              omega.length,
              i -> {
                Complex s = new Complex(0, omega[i]);
                return Stream.of(slow, fast)
                    .map(
                        pole ->
                            residue
                                .divide(s.subtract(pole))
                                .add(residue.conjugate().divide(s.subtract(pole.conjugate()))))
                    .reduce(s.multiply(1.7).add(0.3), Complex::add);
              });
      RationalFit fit = new RationalFit(omega, values, Indices.map(omega.length, i -> 1));
      List<Complex> poles =
          fit.relocated(fit.relocated(List.of(new Complex(-0.1, 1), new Complex(-0.1, 2))));
      RationalFit.Terms terms = fit.with(poles);
      assertThat(
              new double[] {
                poles.get(0).subtract(slow).norm(),
                poles.get(1).subtract(fast).norm(),
                terms.slope(),
                terms.constant(),
                terms.error()
              })
          .containsExactly(new double[] {0, 0, 1.7, 0.3, 0}, within(1e-7));
    }
  }
}
