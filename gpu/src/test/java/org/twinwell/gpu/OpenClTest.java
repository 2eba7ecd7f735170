package org.twinwell.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.jocl.CL;
import org.jocl.CLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.BackendException;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.basin.BasinStudy;
import org.twinwell.kernels.step.StepShape;
import org.twinwell.model.Absorber;
import org.twinwell.model.Starts;
import org.twinwell.model.Wave;
import org.twinwell.store.TileStore;
import org.twinwell.study.TileContext;
import org.twinwell.study.TileRunner;

@ExtendWith(Platform.SkipReport.class)
class OpenClTest {
  private static final Absorber PAPER = Absorber.paper();
  private static final BasinStudy STUDY =
      BasinStudy.of(
          PAPER, Wave.ofAmplitude(0.04, 0.55), new Starts(Reference.SIDE, Reference.SIDE));

  private static Device fake(int index, String name, boolean gpu, boolean fp64) {
    return new Device(index, null, null, name, gpu, fp64, "", 8, 16, 1 << 28, 65536);
  }

  private static Backend open(List<Device> devices, DeviceQueue.Launcher launcher) {
    return new OpenClBackend(
        devices, Precision.F64, "", device -> device.width(Precision.F64), launcher);
  }

  @Test
  void singlePrecisionSourceHoldsNoDouble() {
    for (Observers observers : Observers.values()) {
      String source = new Variant(StepShape.of(PAPER), observers, Precision.F32, 1, true).source();
      assertThat(source)
          .doesNotContain("double", "fp64")
          .doesNotContainPattern("\\d\\.\\d++(E\\d++)?+(?!f)");
    }
  }

  @Test
  void theDefaultKernelIsTheSnapshot() throws IOException {
    Path snapshot = Path.of(System.getProperty("twinwell.root"), "docs/kernels/opencl.cl");
    String source =
        new Variant(StepShape.of(PAPER), Observers.NONE, Precision.F64, 1, true).source();
    if (Boolean.getBoolean("twinwell.snapshots")) {
      Files.writeString(snapshot, source);
    }
    assertThat(snapshot).hasContent(source);
  }

  @Test
  void choosesDevicesByIndexNameAndPrecision() {
    List<Device> devices =
        List.of(fake(0, "Some CPU", false, true), fake(1, "Laptop Graphics", true, false));
    BiFunction<Precision, String, List<Device>> select =
        (precision, name) ->
            OpenClProvider.select(
                devices, new BackendChoice(BackendChoice.Kind.OPENCL, precision, name, 0));
    assertThat(select.apply(Precision.F32, "")).containsExactly(devices.get(1));
    assertThat(select.apply(Precision.F32, "0")).containsExactly(devices.get(0));
    assertThat(select.apply(Precision.F32, "all")).isEqualTo(devices);
    assertThat(select.apply(Precision.F64, "all")).containsExactly(devices.get(0));
    assertThatThrownBy(() -> select.apply(Precision.F64, "laptop"))
        .hasMessageContaining("--precision f32");
    assertThatThrownBy(() -> select.apply(Precision.F64, "7"))
        .hasMessageContaining("1 Laptop Graphics");
    assertThat(OpenClProvider.bestGpu(devices, Precision.F64)).isEmpty();
  }

  @Test
  void launchesSettleNearATenthOfASecond() {
    for (double nanosPerItemStep : new double[] {0.01, 3, 400}) {
      LaunchSizer sizer = new LaunchSizer(64);
      double nanos = 0;
      for (int launch = 0; launch < 20; launch++) {
        long steps = 100L * sizer.periods(50_000, 100);
        int items = Math.min(50_000, sizer.items(steps));
        nanos = nanosPerItemStep * items * steps;
        assertThat(nanos).isLessThan(1.5e8);
        sizer.took(items, steps, (long) nanos);
      }
      assertThat(nanos).isGreaterThan(5e7);
    }
  }

  @Test
  void aDeviceErrorStopsTheRun() {
    AtomicInteger launches = new AtomicInteger();
    try (Backend backend =
        open(
            List.of(Platform.device()),
            (queue, kernel, items, group) -> {
              if (launches.incrementAndGet() == 40) {
                throw new CLException("CL_OUT_OF_RESOURCES", CL.CL_OUT_OF_RESOURCES);
              }
              DeviceQueue.enqueue(queue, kernel, items, group);
            })) {
      assertThatThrownBy(() -> STUDY.run(backend))
          .isInstanceOf(BackendException.class)
          .hasMessageContainingAll("CL_OUT_OF_RESOURCES", "--backend vector");
    }
  }

  @Test
  void aLaunchCutShortLeavesNoWrongTile() {
    List<Device> devices = List.of(Platform.device());
    TileStore store = TileStore.inMemory();
    AtomicBoolean sabotage = new AtomicBoolean();
    try (Backend faulty =
            open(
                devices,
                (queue, kernel, items, group) ->
                    DeviceQueue.enqueue(
                        queue,
                        kernel,
                        sabotage.get() && items > group ? items - group : items,
                        group));
        Backend sound = open(devices, DeviceQueue::enqueue)) {
      assertThatThrownBy(
              () ->
                  STUDY.run(
                      new TileContext(
                          faulty,
                          TileRunner.local(faulty),
                          store,
                          (phase, done, total) -> sabotage.set(done > 0))))
          .hasMessageContaining("ended early");
      assertThat(
              STUDY
                  .run(
                      new TileContext(
                          sound, TileRunner.local(sound), store, (phase, done, total) -> {}))
                  .labels())
          .isDeepEqualTo(STUDY.run(sound).labels());
    }
  }

  @Test
  void tightLimitsAndASecondDeviceChangeNothing() {
    Device real = Platform.device();
    Device cramped =
        new Device(
            1,
            real.platform(),
            real.id(),
            "cramped",
            real.gpu(),
            true,
            "",
            real.units(),
            real.vectorBytes(),
            40_000,
            1024);
    try (Backend one = open(List.of(real), DeviceQueue::enqueue);
        Backend two = open(List.of(real, cramped), DeviceQueue::enqueue)) {
      assertThat(STUDY.run(two).labels()).isDeepEqualTo(STUDY.run(one).labels());
    }
  }

  @Test
  void aFailedBuildShowsTheLog() {
    try (DeviceContext context = new DeviceContext(Platform.device(), Precision.F64, 1)) {
      assertThatThrownBy(() -> context.build("kernel void advance() { nonesuch = 1; }"))
          .hasMessageContaining("nonesuch");
    }
  }
}
