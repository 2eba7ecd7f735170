package org.twinwell.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.SplittableRandom;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.twinwell.util.Interval;

class LinearMotionTest {
  private static LinearMotion steady(Absorber absorber, Wave wave) {
    Complex response = absorber.dynamicStiffness(wave.omega()).add(absorber.spring().stiffness());
    double amplitude = absorber.force(wave) / response.norm();
    return LinearMotion.of(
        absorber,
        wave,
        new Interval(-amplitude, amplitude),
        Math.toDegrees(response.getArgument()));
  }

  @Test
  void aCubicAndADragHaveTheirDescribingFunctions() {
    Complex found =
        LinearMotion.stiffness(
            RestoringForce.of(ForceLaw.parse("2*y^3 + v*abs(v)", Map.of())),
            new Interval(-3, 3),
            0.5);
    assertThat(found.getReal()).isCloseTo(0.75 * 2 * 9, within(1e-9));
    assertThat(found.getImaginary())
        .isCloseTo(8 / (3 * Math.PI) * 1.5 * 0.5, withinPercentage(0.1));
  }

  @Test
  void forALinearBuoyTheFitsErrorIsExact() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20; i++) {
      int row = random.nextInt(2, 70);
      double omega = Hemisphere.frequencies()[row];
      double stiffness = omega * omega * random.nextDouble(1, 1.5);
      double damper = random.nextDouble(0.01, 0.2);
      Absorber buoy =
          Absorber.paper().withSpring(new RestoringForce(stiffness, 0)).withDamping(damper);
      double truly =
          Math.hypot(
              stiffness - omega * omega * 2 / 3 * (1 + Hemisphere.addedMass()[row]),
              omega * (damper + 2.0 / 3 * omega * Hemisphere.damping(omega)));
      assertThat(steady(buoy, Wave.ofAmplitude(0.01, omega)).overstated())
          .isCloseTo(
              Math.pow(truly / buoy.dynamicStiffness(omega).add(stiffness).norm(), 2),
              withinPercentage(1e-6));
    }
  }

  @Test
  void aBuoyThatRidesALongWaveFeelsNoDragFromIt() {
    Absorber free = Absorber.paper().withSpring(new RestoringForce(1, 0)).withDamping(0.01);
    Wave wave = Wave.ofAmplitude(0.2, 0.2);
    // A damper stands for the drag of a motion that it halves.
    double damper = Math.sqrt(3) * free.dynamicStiffness(0.2).add(1).getReal() / 0.2;
    Absorber held = free.withDamping(damper);
    LinearMotion still = steady(held, wave);
    double drag = damper / (8 / (3 * Math.PI) * Math.sqrt(2 * still.meanSquareVelocity()));
    assertThat(still.withMovingWater(drag, 0.5)).isCloseTo(4, withinPercentage(3));
  }
}
