package org.twinwell.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.cl_command_queue;
import org.jocl.cl_kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.BackendException;
import org.twinwell.backend.DeviceWork;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.basin.BasinStudy;
import org.twinwell.kernels.cpu.CpuProvider;
import org.twinwell.model.Absorber;
import org.twinwell.model.Range;
import org.twinwell.model.Starts;
import org.twinwell.model.Wave;
import org.twinwell.sweep.Survey;
import org.twinwell.sweep.SweepStudy;
import org.twinwell.sweep.WaveGrid;

@ExtendWith(Platform.SkipReport.class)
class OpenClTest {
  private static final Absorber PAPER = Absorber.paper();
  private static final Wave WAVE = Wave.ofAmplitude(0.04, 0.55);
  private static final BasinStudy STUDY =
      BasinStudy.of(PAPER, WAVE, new Starts(Reference.SIDE, Reference.SIDE));
  private static final BackendChoice OPENCL =
      BackendChoice.of(BackendChoice.Kind.OPENCL, Precision.F64);

  private static Backend open(List<Device> devices, DeviceQueue.Launcher launcher) {
    return Platform.open(devices, Precision.F64, launcher);
  }

  @Test
  void launchesSettleNearATenthOfASecond() {
    for (double nanosPerItemStep : new double[] {0.01, 3, 400}) {
      LaunchSizer sizer = new LaunchSizer(64);
      double nanos = 0;
      for (int launch = 0; launch < 20; launch++) {
        int steps = sizer.steps(256, Double.POSITIVE_INFINITY);
        nanos = nanosPerItemStep * 256 * steps;
        assertThat(nanos).isLessThan(1.5e8);
        sizer.took(256L * steps, steps, (long) nanos);
      }
      assertThat(nanos).isGreaterThan(5e7);
    }
  }

  /**
   * Fails the waits that a test picks, as a driver does after a watchdog's reset, and notes each
   * queue.
   */
  private static DeviceQueue.Launcher failing(int status, IntPredicate picked, Set<Object> queues) {
    AtomicInteger waits = new AtomicInteger();
    return new DeviceQueue.Launcher() {
      @Override
      public void launch(cl_command_queue queue, cl_kernel kernel, long items, long group) {
        DeviceQueue.enqueue(queue, kernel, items, group);
      }

      @Override
      public void finish(cl_command_queue queue) {
        // A queue that has failed never works again.
        if (queues.contains(queue) || picked.test(waits.incrementAndGet())) {
          queues.add(queue);
          throw new CLException(CL.stringFor_errorCode(status), status);
        }
      }
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {CL.CL_INVALID_COMMAND_QUEUE, CL.CL_OUT_OF_RESOURCES})
  void aDeviceThatWasResetIsOpenedAnewOrStopsTheRun(int status) {
    List<Device> devices = List.of(Platform.device());
    Set<Object> lost =
        Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));
    try (Backend twice = open(devices, failing(status, wait -> wait == 5 || wait == 30, lost));
        Backend forGood = open(devices, failing(status, wait -> wait >= 30, lost));
        Backend sound = open(devices, DeviceQueue::enqueue)) {
      assertThat(STUDY.run(twice).labels()).isDeepEqualTo(STUDY.run(sound).labels());
      assertThat(lost).hasSize(2);
      assertThat(twice.meter().device().launches())
          .isGreaterThan(sound.meter().device().launches());
      assertThat(twice.warnings()).singleElement().asString().contains("opened anew");
      assertThatThrownBy(() -> STUDY.run(forGood))
          .isInstanceOf(BackendException.class)
          .hasMessageContaining(CL.stringFor_errorCode(status));
    }
  }

  /** Drops the last work group of the launches that a test picks. */
  private static DeviceQueue.Launcher cutting(BooleanSupplier picked) {
    return (queue, kernel, items, group) ->
        DeviceQueue.enqueue(
            queue, kernel, items > group && picked.getAsBoolean() ? items - group : items, group);
  }

  @Test
  void aLaunchCutShortIsRepeatedInShorterOnesOrStopsTheRun() {
    List<Device> devices = List.of(Platform.device());
    AtomicInteger launches = new AtomicInteger();
    try (Backend sometimes =
            open(devices, cutting(() -> List.of(3, 9, 20).contains(launches.incrementAndGet())));
        Backend always = open(devices, cutting(() -> true));
        Backend sound = open(devices, DeviceQueue::enqueue)) {
      assertThat(STUDY.run(sometimes).labels()).isDeepEqualTo(STUDY.run(sound).labels());
      assertThat(launches).hasValueGreaterThan(20);
      assertThatThrownBy(() -> STUDY.run(always)).hasMessageContaining("ended early");
    }
  }

  @Test
  void tightLimitsAndASecondDeviceChangeNothing() {
    Device real = Platform.device();
    Device cramped =
        Platform.as(real, "cramped", real.type(), real.abilities().vectorBytes(), 40_000, 0);
    try (Backend one = open(List.of(real), DeviceQueue::enqueue);
        Backend two = open(List.of(real, cramped), DeviceQueue::enqueue)) {
      assertThat(STUDY.run(two).labels()).isDeepEqualTo(STUDY.run(one).labels());
    }
  }

  @Test
  void aBasinCostsAFewBytesAStart() {
    Platform.device();
    BasinStudy study = BasinStudy.of(PAPER, WAVE, Starts.around(PAPER, WAVE, 640));
    try (Backend backend = OPENCL.open()) {
      for (BasinStudy each : List.of(study.withEveryStart(), study)) {
        DeviceWork before = backend.meter().device();
        each.run(backend);
        assertThat(backend.meter().device().since(before).bytes())
            .isBetween(100_000L, 8L * 640 * 640);
      }
      assertThat((double) backend.meter().device().steps())
          .isCloseTo(backend.meter().steps(), withinPercentage(2));
    }
  }

  @Test
  void whereAMapRunsDoesNotDependOnTheThreads() {
    Platform.device();
    SweepStudy study =
        SweepStudy.of(
            PAPER, WaveGrid.ofAmplitudes(new Range(0.02, 0.12, 8), new Range(0.7, 1.4, 24)));
    // The device runs the starts and probes, and the host all that decides.
    List<List<Object>> runs = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      try (Backend backend =
          BackendChoice.of(BackendChoice.Kind.OPENCL, Precision.F32).withThreads(threads).open()) {
        List<Double> powers =
            study.run(backend).surveys().stream().map(Survey::expectedPower).toList();
        runs.add(List.of(powers, backend.meter().device().steps()));
        assertThat(backend.meter().device().steps())
            .isBetween(backend.meter().steps() / 4, backend.meter().steps() - 1);
      }
    }
    assertThat(runs.get(0)).isEqualTo(runs.get(1));
  }

  @ParameterizedTest
  @CsvSource({"1,0", "2,0", "100,768000"})
  void aNarrowBatchIsSentOnlyIfOtherTilesCanJoinIt(int tiles, long sent) {
    Platform.device();
    try (Backend backend = OPENCL.open()) {
      Ensemble narrow = Ensemble.under(Load.of(Drive.regular(PAPER, 1, 64), 0.01), Observers.NONE);
      for (int row = 0; row < 12; row++) {
        narrow.add(0, PAPER.start(0.01 * row, 0), 1000);
      }

      backend.feed(
          tiles,
          () -> {
            backend.advance(narrow);
            return new byte[0];
          });

      assertThat(backend.meter().device().steps()).isEqualTo(sent);
    }
  }

  @Test
  void aLoneLongTrajectoryStaysOnTheCpu() {
    Platform.device();
    try (Backend backend = OPENCL.open()) {
      Ensemble lone = Ensemble.under(Load.of(Drive.regular(PAPER, 1, 64), 0.01), Observers.NONE);
      lone.add(0, PAPER.start(0.1, 0), 10_000);
      backend.advance(lone);
      assertThat(backend.meter().steps()).isEqualTo(640_000);
      assertThat(backend.meter().device().steps()).isZero();
    }
  }

  @Test
  void underAutoTheCpuTakesOverFromAKernelThatDoesNotBuild() {
    Device device = Platform.device();
    DeviceQueue.Launcher unbuilt =
        (queue, kernel, items, group) -> {
          try (DeviceContext context =
              new DeviceContext(device, Precision.F64, DeviceQueue::enqueue)) {
            context.build("kernel void advance() { nonesuch = 1; }");
          }
        };
    List<DeviceContext> contexts = List.of(new DeviceContext(device, Precision.F64, unbuilt));
    try (Backend auto =
            new OpenClBackend(
                contexts,
                CpuProvider.besideDevice(BackendChoice.AUTO),
                BackendChoice.AUTO,
                "",
                OpenClBackend.Threshold.USUAL);
        Backend asked = open(List.of(device), unbuilt)) {
      assertThat(STUDY.run(auto).attractors()).hasSize(3);
      assertThat(auto.warnings()).singleElement().asString().contains("did not build");
      assertThatThrownBy(() -> STUDY.run(asked)).hasMessageContaining("nonesuch");
    }
  }

  @Test
  void aFewLongRowsAndTheShortOnesStayOnTheHost() {
    OpenClBackend.Threshold threshold = new OpenClBackend.Threshold(4, 0, 10);

    assertThat(threshold.longestRow(new long[] {900, 20, 5, 20, 20, 25, 20})).isEqualTo(25);
    assertThat(threshold.longestRow(new long[] {20, 20, 20, 5, 5, 5, 5, 5})).isZero();
  }
}
