package org.twinwell.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.twinwell.attractor.Attractor;
import org.twinwell.attractor.Regime;
import org.twinwell.attractor.Share;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.basin.BasinStudy;
import org.twinwell.basin.Basins;
import org.twinwell.model.Absorber;
import org.twinwell.model.Radiation;
import org.twinwell.model.Range;
import org.twinwell.model.Starts;
import org.twinwell.model.Wave;
import org.twinwell.study.Settings;

/** Waves under which a simpler census is wrong. The right values come from long plain runs. */
class HardCasesTest {
  private static final Backend BACKEND = Backend.auto();

  private static Absorber twoWells(double damping) {
    return Absorber.duffing(damping, -1, 1);
  }

  private static List<Attractor> attractors(List<Share> shares) {
    return shares.stream().map(Share::attractor).toList();
  }

  @Test
  void theBandEndsWhereTheSmallOrbitAppears() {
    Band band =
        SweepStudy.of(twoWells(0.3), WaveGrid.ofForces(Range.of(4), new Range(1.2, 4, 57)))
            .run(BACKEND)
            .bandwidth(BACKEND)
            .orElseThrow();
    assertThat(band.hi()).isCloseTo(1.8166, within(1e-3));
  }

  @Test
  void theSmallOrbitIsKnownWhereNoStartReachesTheLargeOne() {
    // At 1.85 the small orbit passes the bottoms of the wells, and the window lies in its basin.
    Wave wave = Wave.ofForce(4, 1.85);
    Attractor small =
        SweepStudy.of(twoWells(0.3), new WaveGrid(new double[] {4}, new double[] {1.85}, true))
            .withStarts(256)
            .run(BACKEND)
            .surveys()
            .get(0)
            .shares()
            .get(0)
            .attractor();
    assertThat(small.yMax()).isBetween(1.0, 2.0);
    Starts within = new Starts(Range.of(small.strobe()[0][0]), Range.of(small.strobe()[0][1]));
    assertThat(attractors(BasinStudy.of(twoWells(0.3), wave, within).run(BACKEND).attractors()))
        .extracting(Attractor::regime)
        .containsExactly(Regime.ONE_WELL);
  }

  @Test
  void aLongTransientEndsOnThreeOrbits() {
    Survey survey =
        SweepStudy.of(twoWells(0.02), WaveGrid.ofForces(Range.of(0.3), new Range(0.64, 0.66, 5)))
            .withStarts(256)
            .run(BACKEND)
            .surveys()
            .get(2);
    assertThat(attractors(survey.shares())).extracting(Attractor::period).containsExactly(1, 1, 1);
    assertThat(survey.shares().stream().mapToDouble(Share::fraction).toArray())
        .containsExactly(new double[] {0.4, 0.4, 0.2}, within(0.08));
  }

  @Test
  void noChaosOfALightlyDampedMapEndsInALongRun() {
    Absorber absorber = twoWells(0.02);
    List<Survey> surveys =
        SweepStudy.of(absorber, WaveGrid.ofForces(new Range(0.1, 0.4, 13), new Range(0.5, 1.6, 23)))
            .run(BACKEND)
            .surveys();
    int checked = 0;
    for (Survey survey : surveys) {
      for (Attractor attractor : attractors(survey.shares())) {
        if (attractor.kind() == Attractor.Kind.CHAOTIC) {
          // Sixteen starts on it run 10,000 periods at a short step, and must still be stretching.
          Ensemble runs =
              Ensemble.under(
                  Load.of(
                      Drive.regular(absorber, survey.wave().omega(), 192), survey.wave().level()),
                  Observers.NONE);
          IntStream.range(0, 16)
              .forEach(
                  row ->
                      runs.keepTrace(
                          runs.add(
                              0,
                              new double[] {
                                attractor.strobe()[0][0] + 1e-9 * row, attractor.strobe()[0][1]
                              },
                              10_000),
                          65));
          BACKEND.advance(runs);
          assertThat(IntStream.range(0, 16).mapToObj(runs::trace))
              .as(survey.wave().toString())
              .noneMatch(
                  trace ->
                      IntStream.rangeClosed(1, 64)
                          .anyMatch(
                              lag ->
                                  Math.hypot(
                                          trace[128] - trace[128 - 2 * lag],
                                          trace[129] - trace[129 - 2 * lag])
                                      < 1e-7));
          checked++;
        }
      }
    }
    assertThat(checked).isPositive();
  }

  @Test
  void chaosBesideAWindowOfTheStepIsListedOnce() {
    Survey survey =
        SweepStudy.of(
                Absorber.paper(), WaveGrid.ofAmplitudes(Range.of(0.1), new Range(0.9, 0.92, 9)))
            .run(BACKEND)
            .surveys()
            .get(4);
    assertThat(attractors(survey.shares()))
        .singleElement()
        .satisfies(
            chaos -> {
              assertThat(chaos.lyapunov()).isCloseTo(0.088, within(0.008));
              assertThat(chaos.survivedPeriods()).isGreaterThan(4000);
            });
  }

  @Test
  void theStepDoesNotDecideTheKind() {
    Wave wave = Wave.ofAmplitude(0.104, 0.25);
    BasinStudy study =
        BasinStudy.of(Absorber.paper(), wave, Starts.around(Absorber.paper(), wave, 16));
    assertThat(attractors(study.run(BACKEND).attractors()))
        .extracting(Attractor::period)
        .containsExactly(9);
    SweepStudy sweep =
        SweepStudy.of(Absorber.paper(), WaveGrid.ofAmplitudes(Range.of(0.104), Range.of(0.25)));
    assertThat(attractors(sweep.run(BACKEND).surveys().get(0).shares()))
        .extracting(Attractor::period)
        .containsExactly(9);
    Settings fixed = Settings.DEFAULT.withStepsPerPeriod(316);
    assertThat(study.with(fixed).run(BACKEND).warnings())
        .anyMatch(warning -> warning.contains("when the step is shortened"));
    assertThat(sweep.with(fixed).run(BACKEND).warnings())
        .anyMatch(warning -> warning.contains("when the step is shortened"));
  }

  @ParameterizedTest
  @EnumSource(Precision.class)
  void lightDampingKeepsItsFourOrbitsInEitherPrecision(Precision precision) {
    Basins basins =
        BasinStudy.of(
                twoWells(0.01),
                Wave.ofForce(0.1, 2),
                new Starts(new Range(-3, 3, 16), new Range(-4, 4, 16)))
            .run(BackendChoice.of(BackendChoice.Kind.AUTO, precision).open());
    assertThat(attractors(basins.attractors()))
        .extracting(Attractor::name)
        .containsExactly(
            "period 1, lower well",
            "period 1, upper well",
            "period 1, both wells",
            "period 3, both wells");
    assertThat(basins.undecided()).isZero();
  }

  @Test
  void aSelfExcitedAbsorberUnderAWeakWaveIsQuasiperiodic() {
    // K(s) = −0.5·s/(s² + s + 4) feeds energy in near ω = 2, until the spring stiffens past it.
    Absorber active =
        Absorber.duffing(0.3, 4, 1)
            .withRadiation(
                new Radiation(
                    new double[][] {{0, 1}, {-4, -1}},
                    new double[] {0, 1},
                    new double[] {0, -0.5}));
    Basins basins =
        BasinStudy.of(
                active,
                Wave.ofForce(0.2, 0.77),
                new Starts(new Range(-1, 1, 4), new Range(-1, 1, 4)))
            .run(BACKEND);
    assertThat(attractors(basins.attractors()))
        .singleElement()
        .satisfies(
            torus -> {
              assertThat(torus.kind()).isEqualTo(Attractor.Kind.QUASIPERIODIC);
              assertThat(torus.lyapunov()).isCloseTo(0, within(1e-4));
            });
    assertThat(basins.undecided()).isZero();
  }
}
