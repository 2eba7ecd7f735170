package org.twinwell.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinwell.model.Absorber;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Range;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Wave;
import org.twinwell.sweep.WaveGrid;
import org.twinwell.util.Matrices;

/** The variational equations against differences of the plain equation of motion. */
class DynamicsTest {
  private static final double NUDGE = 1e-5;

  /**
   * It is neither odd in displacement nor free of velocity, so the two halves of a period differ.
   */
  private static Absorber absorber(double drag) {
    return Absorber.paper()
        .withSpring(
            RestoringForce.of(
                ForceLaw.parse("-0.6*y + 2*y^2 + 50*y^3 + c*v^3", Map.of("c", drag))));
  }

  private static Plane plane(boolean alongParameter) {
    if (!alongParameter) {
      return Plane.of(
          absorber(1), WaveGrid.ofAmplitudes(new Range(0.02, 0.1, 3), new Range(0.5, 1.5, 3)));
    }
    ParameterAxis axis =
        new ParameterAxis(
            new Range(1, 3, 3),
            drag ->
                new ParameterAxis.Forced(
                    absorber(drag), Wave.ofAmplitude(0.03 * drag, 0.7 + 0.1 * drag)));
    return Plane.of(Arrays.stream(axis.positions()).mapToObj(axis::at).toList(), axis);
  }

  /** The change of the state with the wave's phase, at a state followed by the two coordinates. */
  private static double[] perPhase(Plane plane, double[] point, double phase, double side) {
    Dynamics dynamics = plane.dynamics(point);
    double[] state = Matrices.scaled(Arrays.copyOf(point, point.length - 2), side);
    double[] rate = new double[state.length];
    dynamics.absorber().derive(state, side * dynamics.force() * Math.cos(phase), rate);
    return Matrices.scaled(rate, side / dynamics.omega());
  }

  @ParameterizedTest
  @CsvSource({"false,1", "false,-1", "true,1", "true,-1"})
  void eachVariationIsTheSlopeOfTheMotion(boolean alongParameter, double side) {
    Plane plane = plane(alongParameter);
    int size = plane.absorber().dimension();
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 10; trial++) {
      double[] point = random.doubles(size + 2, -0.3, 0.3).toArray();
      point[size] += 0.65;
      point[size + 1] += 0.65;
      double phase = random.nextDouble(Math.PI);
      Dynamics dynamics = plane.dynamics(point);
      double[] state = random.doubles(size * (size + 3L), -1, 1).toArray();
      System.arraycopy(point, 0, state, 0, size);
      double[] rate = new double[state.length];
      dynamics.variational().apply(side).write(phase / dynamics.omega(), state, rate);
      double[] alone = new double[size];
      dynamics.rates(side).write(phase / dynamics.omega(), Arrays.copyOf(state, size), alone);
      double[] expected = Matrices.scaled(perPhase(plane, point, phase, side), dynamics.omega());
      assertThat(alone).containsExactly(expected, within(1e-12));
      assertThat(Arrays.copyOf(rate, size)).containsExactly(expected, within(1e-12));
      for (int column = 0; column < size + 2; column++) {
        int from = (column + 1) * size;
        double[] direction = Arrays.copyOf(Arrays.copyOfRange(state, from, from + size), size + 2);
        direction[column] += column < size ? 0 : 1;
        double[] ahead = perPhase(plane, Matrices.plus(point, NUDGE, direction), phase, side);
        double[] behind = perPhase(plane, Matrices.plus(point, -NUDGE, direction), phase, side);
        assertThat(Arrays.copyOfRange(rate, from, from + size))
            .as("column %d", column)
            .containsExactly(
                Matrices.scaled(Matrices.plus(ahead, -1, behind), dynamics.omega() / (2 * NUDGE)),
                within(1e-4));
      }
    }
  }
}
