package org.twinwell.basin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinwell.attractor.Attractor;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.Precision;
import org.twinwell.backend.ProgressListener;
import org.twinwell.model.Absorber;
import org.twinwell.model.Range;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Starts;
import org.twinwell.model.Wave;
import org.twinwell.study.Settings;

class BasinStudyTest {
  private static final Backend BACKEND = Backend.auto();

  private static BasinStudy study(Absorber absorber, Wave wave, double extent, int count) {
    return BasinStudy.of(
        absorber,
        wave,
        new Starts(new Range(-extent, extent, count), new Range(-extent, extent, count + 2)));
  }

  private static List<String> names(Basins basins) {
    return basins.attractors().stream().map(share -> share.attractor().name()).toList();
  }

  @Test
  void labelsDoNotDependOnThreadsVectorsOrCapture() {
    BasinStudy study = study(Absorber.paper(), Wave.ofAmplitude(0.04, 0.55), 0.3, 53);
    short[][] labels =
        study
            .run(BackendChoice.of(BackendChoice.Kind.SCALAR, Precision.F64).withThreads(1).open())
            .labels();
    for (int threads : new int[] {1, 2, 5}) {
      assertThat(
              study
                  .run(
                      BackendChoice.of(BackendChoice.Kind.VECTOR, Precision.F64)
                          .withThreads(threads)
                          .open())
                  .labels())
          .isDeepEqualTo(labels);
    }
    assertThat(study.withoutCapture(300).run(BACKEND).labels()).isDeepEqualTo(labels);
  }

  @Test
  void uedasOscillatorHasItsFiveOrbits() {
    // Ueda's k = 0.08, B = 0.2 has two orbits of period 1, two of period 2 and one of period
    // 3.
    Basins basins = study(Absorber.duffing(0.08, 0, 1), Wave.ofForce(0.2, 1), 1, 64).run(BACKEND);
    assertThat(basins.attractors())
        .extracting(share -> share.attractor().period())
        .containsExactly(1, 1, 2, 2, 3);
    assertThat(basins.attractors())
        .extracting(share -> share.attractor().symmetric())
        .containsExactly(true, true, false, false, true);
    assertThat(basins.undecided()).isZero();
  }

  @Test
  void uedasChaosIsFoundFromFarStarts() {
    Basins basins = study(Absorber.duffing(0.05, 0, 1), Wave.ofForce(7.5, 1), 5, 16).run(BACKEND);
    assertThat(names(basins)).containsExactly("chaotic");
    // Its exponent is close to 0.10 (as commonly quoted).
    assertThat(basins.attractors().get(0).attractor().lyapunov()).isCloseTo(0.103, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e4})
  void aLinearAbsorberHasTheClosedFormAtAnyScale(double force) {
    Attractor only =
        study(Absorber.duffing(0.02, 1, 0), Wave.ofForce(force, 1.3), 5, 8)
            .run(BACKEND)
            .attractors()
            .get(0)
            .attractor();
    double amplitude = force / Math.hypot(1 - 1.69, 0.026);
    assertThat(only.power())
        .isCloseTo(0.02 * 1.69 * amplitude * amplitude / 2, withinPercentage(0.01));
    assertThat(only.lyapunov()).isCloseTo(-0.01, within(1e-6));
  }

  @Test
  void gammaOnlyScalesThePicture() {
    Absorber stiff = Absorber.paper().withSpring(RestoringForce.bistable(0.78, 50e6));
    assertThat(study(stiff, Wave.ofAmplitude(4e-5, 0.55), 3e-4, 24).run(BACKEND).labels())
        .isDeepEqualTo(
            study(Absorber.paper(), Wave.ofAmplitude(0.04, 0.55), 0.3, 24).run(BACKEND).labels());
  }

  @Test
  void theHumpIsNoAttractor() {
    Basins calm =
        BasinStudy.of(
                Absorber.paper(),
                Wave.ofForce(0, 1),
                new Starts(new Range(-0.1, 0.1, 3), Range.of(0)))
            .with(Settings.DEFAULT.withMaxPeriods(512))
            .run(BACKEND);
    assertThat(calm.labels()[0]).containsExactly(0, Basins.UNDECIDED, 1);
  }

  @Test
  void whatIsNotKnownIsNotGuessed() {
    Basins far =
        study(Absorber.paper(), Wave.ofAmplitude(0.1, 0.7), 30, 9)
            .with(Settings.DEFAULT.withStepsPerPeriod(64))
            .run(BACKEND);
    assertThat(far.labels()[0][0]).isEqualTo((short) Basins.DIVERGED);
    assertThat(far.warnings())
        .anyMatch(warning -> warning.contains("diverged") && warning.contains("`stepsPerPeriod`"));
    Basins lossless = study(Absorber.duffing(0, 1, 1), Wave.ofForce(0.1, 1), 1, 4).run(BACKEND);
    assertThat(lossless.undecided()).isEqualTo(1);
  }

  @Test
  void aListenerHearsOfEveryTileAndCanCancel() {
    Range side = new Range(-0.3, 0.3, 96);
    BasinStudy study =
        BasinStudy.of(Absorber.paper(), Wave.ofAmplitude(0.04, 0.55), new Starts(side, side));
    List<int[]> heard = new CopyOnWriteArrayList<>();
    try (Backend backend =
        Backend.auto((phase, done, total) -> heard.add(new int[] {done, total}))) {
      study.run(backend);
      int tiles = heard.get(heard.size() - 1)[1];
      assertThat(heard.stream().filter(each -> each[1] > 0).map(each -> each[0]))
          .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(0, tiles).boxed().toList());
      heard.clear();
      ProgressListener impatient =
          new ProgressListener() {
            @Override
            public void reached(String phase, int done, int total) {}

            @Override
            public boolean isCancelled() {
              return heard.stream().anyMatch(each -> each[0] > 0);
            }
          };
      assertThatThrownBy(() -> study.run(backend, impatient))
          .isInstanceOf(CancellationException.class);
      assertThat(heard).noneMatch(each -> each[0] == tiles);
    }
  }
}
