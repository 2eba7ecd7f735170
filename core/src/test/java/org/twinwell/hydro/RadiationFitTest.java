package org.twinwell.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.hydro.read.Fixtures;
import org.twinwell.model.Absorber;
import org.twinwell.model.Radiation;
import org.twinwell.model.Range;
import org.twinwell.model.Wave;

class RadiationFitTest {
  private static Coefficients body(UnaryOperator<Sample> dirt) {
    return new Coefficients(
        "test",
        IntStream.rangeClosed(1, 500).mapToObj(i -> dirt.apply(Fixtures.at(0.04 * i))).toList(),
        new Coefficients.Statics(Fixtures.DENSITY, 9.81, Double.NaN, Double.NaN, Double.NaN),
        List.of());
  }

  @Test
  void theHemisphereAtOrderThreeIsNearThePapers() {
    RadiationFit fit = RadiationFit.of(Coefficients.hemisphere(), 3);
    assertThat(RadiationFit.of(Coefficients.hemisphere(), RadiationFit.AUTO).passive()).isTrue();
    assertThat(fit.r2()).isGreaterThanOrEqualTo(0.999);
    assertThat(fit.radiation().poles()).hasSize(3);
    for (Complex paper : Radiation.paper().poles()) {
      assertThat(fit.radiation().poles())
          .anyMatch(pole -> pole.subtract(paper).norm() < 0.1 * paper.norm());
    }
    assertThat(RadiationFit.of(Coefficients.hemisphere(), 5).r2()).isGreaterThanOrEqualTo(0.99999);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 6, 9, 12})
  void everyOrderIsStableAndHonestAboutPassivity(int order) {
    RadiationFit fit = RadiationFit.of(Coefficients.hemisphere(), order);
    assertThat(fit.radiation().poles()).hasSize(order).allMatch(pole -> pole.getReal() < 0);
    double lowest =
        IntStream.range(0, 3000)
            .mapToDouble(i -> fit.radiation().transfer(0.01 * i).getReal())
            .min()
            .orElseThrow();
    assertThat(fit.passive()).isEqualTo(lowest > -1e-9);
    assertThat(fit.warnings().stream().anyMatch(warning -> warning.contains("not passive")))
        .isEqualTo(!fit.passive());
  }

  @Test
  void dirtIsNamedAndDoesNotReachThePoles() {
    RadiationFit fit =
        RadiationFit.of(
            body(
                s -> {
                  double spike = 15 / (s.omega() - 2.51);
                  return new Sample(
                      s.omega(),
                      s.omega() < 0.1 ? Double.NaN : s.addedMass(),
                      s.omega() > 19.9
                          ? -5
                          : s.damping() + spike * Math.exp(-Math.abs(s.omega() - 2.51) * 4),
                      Double.NaN);
                }),
            RadiationFit.AUTO);
    assertThat(fit.radiation().poles())
        .hasSize(2)
        .allMatch(
            pole ->
                Math.hypot(pole.getReal() + 0.8, Math.abs(pole.getImaginary()) - Math.sqrt(1.36))
                    < 0.03);
    assertThat(fit.addedMassInfinite()).isCloseTo(5000, withinPercentage(1));
    assertThat(fit.repair().mended().get(20).excitation())
        .isCloseTo(Fixtures.at(0.92).excitation(), withinPercentage(0.1));
    assertThat(String.join("\n", fit.warnings()))
        .contains("NaN", "Spikes", "negative", "Haskind", "Ogilvie");
  }

  @Test
  void aCoarseCleanTableIsLeftAloneAndItsEndIsReported() {
    RadiationFit fit =
        RadiationFit.of(
            new Coefficients(
                "test", Fixtures.BODY.subList(0, 20), body(s -> s).statics(), List.of()),
            RadiationFit.AUTO);
    assertThat(fit.repair().mended()).isEqualTo(Fixtures.BODY.subList(0, 20));
    assertThat(fit.warnings()).anyMatch(warning -> warning.contains("stop at 5 rad/s"));
    Absorber absorber = Buoy.of(Hull.of(fit, 7000, 30_000, 2, 1), 0, 0, 100).absorber();
    assertThatThrownBy(() -> absorber.force(Wave.ofAmplitude(0.1, 2)))
        .hasMessageContaining("known from 0.25 to 5 rad/s");
  }

  @Test
  void noSpacingMakesACleanPeakASpike() {
    for (double spacing = 0.02; spacing < 1.2; spacing *= 1.07) {
      double[] omega = new Range(spacing, 60 * spacing, 60).values();
      assertThat(
              Spikes.in(
                      omega,
                      Arrays.stream(omega).map(each -> Fixtures.at(each).damping()).toArray(),
                      5600)
                  .isEmpty())
          .as("spacing " + spacing)
          .isTrue();
    }
  }

  /** The body with a narrow resonance. Its force follows Haskind's relation, or stays as it was. */
  private static Coefficients resonant(double at, double height, boolean haskind) {
    Coefficients data =
        body(
            s -> {
              double peak = height / (1 + Math.pow((s.omega() - at) / 0.02, 2));
              return new Sample(
                  s.omega(),
                  s.addedMass(),
                  s.damping() + peak,
                  s.excitation() * (haskind ? Math.sqrt(1 + peak / s.damping()) : 1));
            });
    return data.with(data.statics().with(Double.NaN, 2), List.of());
  }

  @ParameterizedTest
  @CsvSource({
    "3,1500,false,true",
    "3,1500,true,false",
    "1,1500,false,false",
    "3,60000,false,false"
  })
  void onlyASmallPeakAboveTheBoundThatBreaksHaskindsRelationIsBridged(
      double at, double height, boolean haskind, boolean bridged) {
    Coefficients data = resonant(at, height, haskind);
    assertThat(Repair.of(data, true, warning -> {}).repair().causes().contains("spike"))
        .isEqualTo(bridged);
    assertThat(Repair.of(data, false, warning -> {}).repair().causes()).doesNotContain("spike");
  }
}
