package org.twinwell.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.Demand;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.GridRun;
import org.twinwell.backend.PassedOver;
import org.twinwell.backend.Precision;
import org.twinwell.model.Warning;
import org.twinwell.util.Matrices;

@ExtendWith(Platform.SkipReport.class)
class OpenClProviderTest {
  private static Device fake(
      int index, String name, Device.Type type, boolean fp64, int units, long memory) {
    return new Device(
        index,
        null,
        null,
        name,
        type,
        "",
        new Device.Abilities(fp64, true, true, units, 16),
        new Device.Limits(memory, 1 << 20, 65536));
  }

  private static List<Device> select(List<Device> devices, Precision precision, String name) {
    return OpenClProvider.select(
        devices, new BackendChoice(BackendChoice.Kind.OPENCL, precision, name, 0));
  }

  @Test
  void choosesDevicesByIndexNameAndPrecision() {
    List<Device> devices =
        List.of(
            fake(0, "Some CPU", Device.Type.CPU, true, 8, 1L << 35),
            fake(1, "Laptop Graphics", Device.Type.INTEGRATED_GPU, false, 8, 1L << 30));
    assertThat(select(devices, Precision.F32, "")).containsExactly(devices.get(1));
    assertThat(select(devices, Precision.F32, "0")).containsExactly(devices.get(0));
    assertThat(select(devices, Precision.F32, "all")).isEqualTo(devices);
    assertThat(select(devices, Precision.F64, "all")).containsExactly(devices.get(0));
    assertThatThrownBy(() -> select(devices, Precision.F64, "laptop"))
        .hasMessageContaining("--precision f32");
    assertThatThrownBy(() -> select(devices, Precision.F64, "7"))
        .hasMessageContaining("1 Laptop Graphics");
  }

  @Test
  void aDiscreteCardOutranksAnIntegratedOneWithMoreUnitsAndMemory() {
    List<Device> devices =
        List.of(
            fake(0, "integrated", Device.Type.INTEGRATED_GPU, true, 96, 1L << 35),
            fake(1, "discrete", Device.Type.DISCRETE_GPU, true, 20, 1L << 32));
    assertThat(select(devices, Precision.F64, "")).containsExactly(devices.get(1));
  }

  @Test
  void aDriverThatDoesNotAnswerGivesAnUnusableDevice() {
    Device broken =
        Drivers.describe(
            3,
            null,
            null,
            key -> {
              throw new CLException("CL_INVALID_DEVICE", CL.CL_INVALID_DEVICE);
            });
    assertThat(broken.describe()).contains("opencl 3", "unusable", "CL_INVALID_DEVICE");
  }

  @Test
  void aSmallJobDoesNotClaimToHaveLooked() {
    try (Backend backend = BackendChoice.AUTO.open(5e8)) {
      assertThat(backend.info().reason()).doesNotContain("no usable GPU");
    }
    List<PassedOver> passedOver = new ArrayList<>();
    assertThat(new OpenClProvider().open(BackendChoice.AUTO, new Demand(5e8, 64), passedOver))
        .isEmpty();
    assertThat(passedOver).singleElement().asString().contains("too small");
  }

  @Test
  void autoSkipsACardThatIsBrokenOrWrongAndSaysWhy() {
    Device real = Platform.device();
    List<Device> devices =
        List.of(
            Drivers.describe(0, null, null, key -> new byte[0]),
            Platform.asGpu(real, "wrong"),
            Platform.as(real, "sound", Device.Type.INTEGRATED_GPU, 4, 1 << 20, 60_000));
    // Only the first card goes wrong.
    AtomicBoolean first = new AtomicBoolean(true);
    OpenClProvider provider =
        new OpenClProvider(
            () -> devices,
            () -> true,
            (queue, kernel, items, group) -> {
              if (first.getAndSet(false)) {
                spoilNumbers(queue, kernel);
              }
              DeviceQueue.enqueue(queue, kernel, items, group);
            },
            any -> 0);
    List<PassedOver> passedOver = new ArrayList<>();
    try (Backend backend =
        provider.open(BackendChoice.AUTO, new Demand(1e12, 64), passedOver).orElseThrow()) {
      assertThat(backend.info().device()).isEqualTo("sound");
    }
    assertThat(passedOver)
        .extracting(PassedOver::reason)
        .anyMatch(reason -> reason.startsWith("wrong failed its check"))
        .anyMatch(reason -> reason.contains("does not answer"));
    List<String> report = new ArrayList<>();

    assertThat(
            new OpenClProvider(
                    () -> devices.subList(1, 2),
                    () -> true,
                    (queue, kernel, items, group) -> {},
                    any -> 0)
                .check(report::add))
        .isFalse();
    assertThat(report).isNotEmpty().allMatch(line -> line.contains("fail"));
  }

  @ParameterizedTest
  @CsvSource({"0,true,false", "1,false,true", "2,false,false"})
  void autoTakesACardOnlyWhereItBeatsTheHost(
      int slowPrecisions, boolean taken, boolean toldOfSingle) {
    // A slowed launch leaves a card about 10⁵ steps a second, and an ordinary one far over 10⁶.
    // Double precision is tried first, and each precision has its own queue.
    List<cl_command_queue> queues = new ArrayList<>();
    OpenClProvider provider =
        new OpenClProvider(
            () -> List.of(Platform.asGpu(Platform.device(), "card")),
            () -> true,
            (queue, kernel, items, group) -> {
              if (queues.stream().noneMatch(seen -> seen == queue)) {
                queues.add(queue);
              }
              if (queues.size() <= slowPrecisions) {
                LockSupport.parkNanos(150_000_000);
              }
              DeviceQueue.enqueue(queue, kernel, items, group);
            },
            any -> 1e6);
    List<PassedOver> passedOver = new ArrayList<>();

    Optional<Backend> backend = provider.open(BackendChoice.AUTO, new Demand(1e12, 64), passedOver);

    backend.ifPresent(Backend::close);
    assertThat(backend.isPresent()).isEqualTo(taken);
    assertThat(
            backend.map(each -> each.info().reason()).orElseGet(() -> passedOver.get(0).reason()))
        .matches("card takes .* million RK4 steps a second, and the CPU 1 million");
    assertThat(passedOver.stream().flatMap(each -> each.told().stream()))
        .hasSize(toldOfSingle ? 1 : 0)
        .allMatch(
            note ->
                note.severity() == Warning.Severity.NOTE
                    && note.message().matches(".*card takes .*--precision f32.* takes .*"));
  }

  @Test
  void aDamagedLibraryInTheTemporaryFolderIsNotLoaded(@TempDir Path folder) throws Exception {
    Platform.device();
    // JOCL's own name for the file that it unpacks on Linux, cut off after the first bytes.
    Files.write(folder.resolve("libJOCL_2_0_6-linux-x86_64.so"), new byte[] {0x7f, 'E', 'L', 'F'});
    Path pocl = Path.of("/etc/OpenCL/vendors/pocl.icd");
    if (!Files.exists(pocl)) {
      throw Platform.missing("PoCL is not installed.");
    }
    String driver = Files.readString(pocl);

    assertThat(
            Platform.outputWithDriver(
                driver,
                folder,
                Map.of("JDK_JAVA_OPTIONS", "-Djava.io.tmpdir=" + folder),
                getClass()))
        .contains("opencl 0");
    assertThat(
            Platform.outputWithDriver(
                driver,
                folder,
                Map.of("JDK_JAVA_OPTIONS", "-Djava.io.tmpdir=" + folder.resolve("only.icd/none")),
                getClass()))
        .contains("could not be unpacked")
        .doesNotContain("Install");
  }

  public static void main(String[] args) {
    new OpenClProvider().describe().forEach(System.out::println);
  }

  /** Gives a kernel other coefficients, as faulty memory might. */
  private static void spoilNumbers(cl_command_queue queue, cl_kernel kernel) {
    cl_context context = new cl_context();
    CL.clGetCommandQueueInfo(
        queue, CL.CL_QUEUE_CONTEXT, Sizeof.cl_context, Pointer.to(context), null);
    cl_mem zeros =
        CL.clCreateBuffer(
            context, CL.CL_MEM_COPY_HOST_PTR, 8000, Pointer.to(new double[1000]), null);
    CL.clSetKernelArg(kernel, 0, Sizeof.cl_mem, Pointer.to(zeros));
  }

  @Test
  void theCheckSeesAllThreeFatesAndASmallError() {
    GridRun.Result known = DeviceCheck.onCpu(DeviceCheck.known(), Precision.F64);
    assertThat(IntStream.range(0, known.codes().length).map(known::outcome).distinct())
        .containsExactlyInAnyOrder(0, Ensemble.RUNNING, Ensemble.DIVERGED);
    GridRun.Result off =
        new GridRun.Result(
            known.codes(),
            0,
            known.survivors().stream().map(state -> Matrices.scaled(state, 1 + 1e-8)).toList());
    assertThat(DeviceCheck.difference(off, known, 1e-10)).get().asString().contains("differs");
  }
}
