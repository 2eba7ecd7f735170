package org.twinwell.gpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.BackendException;
import org.twinwell.backend.Precision;
import org.twinwell.kernels.cpu.CpuProvider;

/** Decides what a missing OpenCL platform means: a skip, or under CI a failure. */
final class Platform {
  private Platform() {}

  static Device device() {
    try {
      return Collections.max(Drivers.devices(), Device.PREFERENCE);
    } catch (BackendException e) {
      throw missing(e.getMessage());
    }
  }

  /** The same device, taken for another kind with other limits. A GPU's work item has one lane. */
  static Device as(
      Device real,
      String name,
      Device.Type type,
      int vectorBytes,
      long mostBytes,
      long constantBytes) {
    return new Device(
        real.index(),
        real.platform(),
        real.id(),
        name,
        type,
        "",
        new Device.Abilities(
            real.abilities().fp64(),
            real.abilities().fused(),
            real.abilities().exactDivision(),
            1,
            vectorBytes),
        new Device.Limits(real.limits().memory(), mostBytes, constantBytes));
  }

  static Device asGpu(Device real, String name) {
    return as(real, name, Device.Type.DISCRETE_GPU, 4, real.limits().mostBytes(), 60_000);
  }

  /** A back end that leaves nothing to the CPU. */
  static Backend open(List<Device> devices, Precision precision, DeviceQueue.Launcher launcher) {
    BackendChoice choice = BackendChoice.of(BackendChoice.Kind.OPENCL, precision);
    return new OpenClBackend(
        devices.stream().map(device -> new DeviceContext(device, precision, launcher)).toList(),
        CpuProvider.besideDevice(choice),
        choice,
        "",
        OpenClBackend.Threshold.NONE);
  }

  /** What a class prints in a JVM that sees one driver. */
  static String outputWithDriver(
      String library, Path folder, Map<String, String> environment, Class<?> main)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("only.icd"), library);
    Path output = folder.resolve("output");
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--enable-native-access=ALL-UNNAMED",
            "-Dtwinwell.root=" + System.getProperty("twinwell.root"),
            "-cp",
            System.getProperty("java.class.path"),
            main.getName());
    java.environment().putAll(environment);
    java.environment().put("OCL_ICD_VENDORS", folder.toString());
    java.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = java.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(output).strip();
  }

  static RuntimeException missing(String why) {
    if ("true".equals(System.getenv("CI"))) {
      return new IllegalStateException("CI must run the OpenCL tests. " + why);
    }
    return new org.opentest4j.TestAbortedException(why);
  }

  /** Names each skipped test, which Maven only counts. */
  static final class SkipReport implements org.junit.jupiter.api.extension.TestWatcher {
    @Override
    public void testAborted(
        org.junit.jupiter.api.extension.ExtensionContext test, Throwable cause) {
      System.err.println(
          "Skipped "
              + test.getRequiredTestClass().getSimpleName()
              + "."
              + test.getRequiredTestMethod().getName()
              + " "
              + test.getDisplayName()
              + ": "
              + cause.getMessage());
    }
  }
}
