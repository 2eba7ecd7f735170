package org.twinwell.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.twinwell.backend.PlainBackend;
import org.twinwell.basin.BasinStudy;
import org.twinwell.basin.Basins;
import org.twinwell.model.Range;
import org.twinwell.model.Starts;
import org.twinwell.model.Warning;
import org.twinwell.model.Wave;

class ValidityTest {
  private static Description buoy(double radius, double k1, double damping) {
    return Description.of(
        List.of(
            Part.of("buoy", Map.of("radius", radius)),
            Part.of("spring", Map.of("k1", k1, "k3", 0)),
            Part.of("pto", Map.of("damping", damping))));
  }

  private static List<Warning> warnings(Description buoy, double omega) {
    Wave wave = Wave.ofAmplitude(0.001, omega * buoy.units().time());
    Basins basins =
        BasinStudy.of(buoy.absorber(), wave, new Starts(Range.of(0), Range.of(0)))
            .run(new PlainBackend());
    return new Validity().add(buoy.model(), wave, basins.attractors()).warnings();
  }

  @Test
  void aResonanceThatTheFitLeavesUndampedIsWarnedOfWithItsCure() {
    Description free = buoy(1, 0, 0);
    double inertia =
        free.absorber().dynamicStiffness(Math.PI / 10 * free.units().time()).getReal()
            * free.units().force();
    assertThat(warnings(buoy(1, free.value("hydrostatic_stiffness") + inertia, 10), Math.PI / 10))
        .singleElement()
        .asString()
        .contains("too high", "order under [radiation]");
    assertThat(warnings(buoy(1, 0, 1000), Math.PI / 10)).isEmpty();
  }

  /** U²/R is that of a damper α²/R(θ² + ω²), which here is α²/20. */
  @Test
  void aGeneratorMayNotGiveMoreThanTheBuoyAbsorbs() {
    DoubleFunction<List<Warning>> at =
        coupling ->
            warnings(
                buoy(5, 0, 5e4)
                    .with(
                        Part.of(
                            "generator",
                            Map.of("resistance", 10, "inductance", 10, "coupling", coupling))),
                1);
    assertThat(at.apply(990)).isEmpty();
    assertThat(at.apply(2000)).singleElement().asString().contains("U^2/R reaches 4 times");
  }
}
