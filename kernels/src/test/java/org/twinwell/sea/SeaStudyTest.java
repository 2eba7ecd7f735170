package org.twinwell.sea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.SimpsonIntegrator;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.complex.Complex;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinwell.attractor.Share;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.basin.BasinStudy;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Hull;
import org.twinwell.model.Absorber;
import org.twinwell.model.Equation;
import org.twinwell.model.Hemisphere;
import org.twinwell.model.Radiation;
import org.twinwell.model.Range;
import org.twinwell.model.Starts;
import org.twinwell.model.Wave;

class SeaStudyTest {
  private static final Backend BACKEND = Backend.auto();
  private static final Hull HULL = Hull.hemisphere(5, 1025, 9.81);
  private static final Buoy BISTABLE = Buoy.of(HULL, 1.27e6, 1.58e6, 7.3e4);

  /**
   * The frequency-domain power of the hull without a spring under a wave of 1 m, in SI throughout.
   */
  private static double linearPower(double omega, double damper) {
    double mass = 2 * Math.PI / 3 * 1025 * 125;
    double time = Math.sqrt(5 / 9.81);
    double force =
        Math.sqrt(
            2 * 1025 * Math.pow(9.81 / omega, 3) * mass * omega * Hemisphere.damping(omega * time));
    Complex stiffness =
        Radiation.paper()
            .transfer(omega * time)
            .multiply(mass / time)
            .add(damper)
            .multiply(new Complex(0, omega))
            .add(1025 * 9.81 * Math.PI * 25 - 1.5 * mass * omega * omega);
    return damper * Math.pow(omega * force / stiffness.norm(), 2) / 2;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 1.4, 2})
  void aLinearBuoyMatchesTheFrequencyDomainAndObeysTheBound(double omega) {
    Buoy buoy = Buoy.of(HULL, 0, 0, 9e4);
    Wave wave = Wave.ofAmplitude(1 / 5.0, omega * buoy.units().time());
    Share share =
        BasinStudy.of(buoy.absorber(), wave, Starts.around(buoy.absorber(), wave, 2))
            .run(BACKEND)
            .attractors()
            .get(0);
    assertThat(share.attractor().power() * buoy.units().power())
        .isCloseTo(linearPower(omega, 9e4), withinPercentage(0.1));
    assertThat(share.captureWidthRatio())
        .isCloseTo(
            linearPower(omega, 9e4) / (10 * 1025 * 9.81 * 9.81 / (4 * omega)),
            withinPercentage(0.1))
        .isLessThan(
            Hemisphere.damping(wave.omega())
                / Radiation.paper().transfer(wave.omega()).getReal()
                / (2 * wave.omega()));
  }

  @Test
  void aLinearBuoyMatchesTheSpectralIntegral() {
    List<SeaState> seas = SeaState.matrix(Range.of(2), new Range(5, 13, 3), 1);
    SeaPower result =
        new SeaStudy(List.of(Buoy.of(HULL, 0, 0, 9e4)), seas, 1800, 2, 1).run(BACKEND);
    for (int i = 0; i < seas.size(); i++) {
      double peak = 2 * Math.PI / seas.get(i).tp();
      double integral =
          new SimpsonIntegrator()
              .integrate(
                  1 << 20,
                  omega ->
                      2
                          * 5.0
                          / 16
                          * 4
                          * Math.pow(peak, 4)
                          / Math.pow(omega, 5)
                          * Math.exp(-1.25 * Math.pow(peak / omega, 4))
                          * linearPower(omega, 9e4),
                  0.1,
                  6);
      assertThat(result.power(0, i).mean()).isCloseTo(integral, withinPercentage(0.2));
      assertThat(result.linear().power(i, 9e4)).isCloseTo(integral, withinPercentage(0.2));
      LinearAbsorber.Tuned best = result.linear().tuned(i);
      assertThat(best.power())
          .isGreaterThan(
              Math.max(
                  result.linear().power(i, 0.9 * best.damping()),
                  result.linear().power(i, 1.1 * best.damping())));
    }
  }

  @Test
  void oneLineIsARegularWave() throws IOException {
    JsonNode reference =
        new ObjectMapper()
            .readTree(
                Files.readAllBytes(
                    Path.of(
                        System.getProperty("twinwell.root"), "reference/basins/large-orbit.json")));
    double inertia = Math.PI * 1025 * 125;
    double time = Math.sqrt(5 / 9.81);
    Buoy paper =
        Buoy.of(
            HULL,
            HULL.stiffness() + 0.78 * 0.78 * inertia * 9.81 / 5,
            50 * inertia * 9.81 / 125,
            0.13 * inertia / time);
    double hertz = reference.required("omega").doubleValue() / time / (2 * Math.PI);
    WaveSpectrum line =
        new WaveSpectrum(new double[] {0.999 * hertz, hertz, 1.001 * hertz}, new double[] {0, 1, 0})
            .normalised();
    SeaState sea =
        new SeaState(
            line, Math.sqrt(8) * 5 * reference.required("amplitude").doubleValue(), 1 / hertz, 1);
    assertThat(
            new SeaStudy(List.of(paper), List.of(sea), 200 / hertz, 2, 1)
                .run(BACKEND)
                .meanPower(0)
                .mean())
        .isCloseTo(
            reference
                    .required("attractors")
                    .valueStream()
                    .toList()
                    .get(0)
                    .required("power")
                    .doubleValue()
                * inertia
                * Math.pow(9.81, 1.5)
                * Math.sqrt(5),
            withinPercentage(0.1));
  }

  @Test
  void aBistableRecordMatchesHipparchus() {
    Absorber absorber = BISTABLE.absorber();
    SeaJob job =
        SeaJob.of(
            new SeaStudy(
                List.of(BISTABLE), SeaState.matrix(Range.of(2), Range.of(7), 3.3), 200, 2, 1),
            List.of());
    SeaJob.Shape shape = job.shapes().get(0);
    double[] lines = job.lines().get(0).forces(shape.spectrum());
    double[] fine = WaveRecord.synthesise(lines, 1 << 15, 1, 0);
    double duration = 200 / BISTABLE.units().time();
    UnivariateFunction force =
        new SplineInterpolator().interpolate(new Range(0, duration, fine.length).values(), fine);
    Drive eighth =
        new Drive(
            absorber,
            duration / shape.steps()[0],
            Arrays.copyOf(
                WaveRecord.synthesise(lines, 2 * shape.steps()[0], 1, 0),
                shape.steps()[0] / 4 + 1));
    Ensemble run = Ensemble.under(Load.of(eighth, 2), Observers.MOTION);
    run.add(0, absorber.start(0.11, 0), 1);
    BACKEND.advance(run);
    double[] exact =
        new DormandPrince853Integrator(1e-9, 1, 1e-11, 1e-11)
            .integrate(
                new Equation(
                    5, (t, state, rate) -> absorber.derive(state, 2 * force.value(t), rate)),
                new ODEState(0, absorber.start(0.11, 0)),
                duration / 8)
            .getPrimaryState();
    assertThat(run.motion(0).yMin()).as("it crosses the hump").isNegative();
    assertThat(run.state(0)).containsExactly(exact, within(1e-4));
  }

  @Test
  void aDesignIsTheSameAloneOrAmongOthers() {
    List<SeaState> sea = SeaState.matrix(Range.of(0.3), Range.of(8), 1);
    List<Buoy> designs =
        List.of(BISTABLE.with(3e5, 4e5, 7.3e4), BISTABLE, BISTABLE.with(3e5, 0, 2e5));
    SeaPower together = new SeaStudy(designs, sea, 600, 3, 1).run(BACKEND);
    for (int i = 0; i < designs.size(); i++) {
      SeaPower alone = new SeaStudy(List.of(designs.get(i)), sea, 600, 3, 1).run(BACKEND);
      assertThat(together.meanPower(i).mean())
          .isCloseTo(alone.meanPower(0).mean(), withinPercentage(0.1));
      assertThat(together.largestExcursion(i))
          .isCloseTo(alone.largestExcursion(0), withinPercentage(0.5));
    }
    assertThat(together.warnings()).isEmpty();
    assertThat(
            SeaStudy.of(designs.get(2), SeaState.matrix(Range.of(9), Range.of(8), 1))
                .run(BACKEND)
                .warnings())
        .anyMatch(warning -> warning.contains("draft"));
  }
}
