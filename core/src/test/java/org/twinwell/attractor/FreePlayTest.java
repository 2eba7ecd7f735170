package org.twinwell.attractor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.twinwell.backend.PlainBackend;
import org.twinwell.basin.BasinStudy;
import org.twinwell.basin.Basins;
import org.twinwell.model.Absorber;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Range;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Starts;
import org.twinwell.model.Wave;

class FreePlayTest {
  /** Within the play the buoy is a free mass with a damper, whose power is δ·G²/2(Ω² + δ²). */
  @Test
  void anOrbitThatFitsIntoThePlayIsOneFamily() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 6; i++) {
      double lo = i % 2 == 0 ? -0.1 : random.nextDouble(-0.1, 0.05);
      double damping = random.nextDouble(0.1, 1);
      double force = random.nextDouble(0.002, 0.015);
      ForceLaw law = ForceLaw.parse("2*(max(y - 0.1, 0) + min(y - lo, 0))", Map.of("lo", lo));
      Basins basins =
          BasinStudy.of(
                  Absorber.duffing(damping, 1, 0).withSpring(RestoringForce.of(law)),
                  Wave.ofForce(force, 1),
                  new Starts(new Range(-0.15, 0.15, 6), new Range(-0.03, 0.03, 4)))
              .run(new PlainBackend());
      assertThat(basins.undecided()).isZero();
      assertThat(basins.attractors())
          .extracting(Share::attractor)
          .filteredOn(each -> each.name().contains("family"))
          .singleElement()
          .satisfies(
              family -> {
                assertThat(family.period()).isOne();
                assertThat(family.power())
                    .isCloseTo(
                        damping * force * force / 2 / (1 + damping * damping),
                        withinPercentage(0.01));
                assertThat(family.yMin() + family.yMax()).isCloseTo(lo + 0.1, within(1e-4));
              });
    }
  }
}
