package org.twinwell.kernels.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.kernels.step.StepShape;
import org.twinwell.model.Absorber;

/** The 128-bit shapes, in a JVM whose own vectors are that narrow. */
class NarrowVectorTest {
  @Test
  @Timeout(120)
  void bothShapesRunWithoutBoxes() throws Exception {
    assumeTrue(Processor.HERE.bits() > 0, Processor.HERE.obstacle());
    List<String> command = new ArrayList<>(JvmOptions.all());
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:MaxVectorSize=16",
            "-cp",
            System.getProperty("java.class.path"),
            NarrowVectorTest.class.getName()));
    Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
    try {
      assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .contains("128 bits: 4 of 4 kernels are warm");
    } finally {
      java.destroyForcibly();
    }
  }

  public static void main(String[] args) {
    int warm = 0;
    for (VectorUnit unit : List.of(VectorUnit.of("amd64", 128), VectorUnit.of("aarch64", 128))) {
      for (Observers observers : List.of(Observers.NONE, Observers.TANGENT)) {
        warm +=
            WarmUp.of(
                        new KernelSpec(
                            StepShape.of(Absorber.paper()), observers, Precision.F64, unit, true))
                    .isPresent()
                ? 1
                : 0;
      }
    }
    System.out.println(Processor.HERE.bits() + " bits: " + warm + " of 4 kernels are warm");
  }
}
