package org.twinwell.kernels.cpu;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.BackendException;
import org.twinwell.backend.BackendProvider;
import org.twinwell.backend.Demand;
import org.twinwell.backend.PassedOver;

/** Offers the vector back end, or the scalar one with the reason. */
public final class CpuProvider implements BackendProvider {
  // What a scalar core does in the time of a warm-up.
  private static final double SMALL_JOB = 6e7;

  @Override
  public int rank() {
    return 1;
  }

  @Override
  public Optional<Backend> open(BackendChoice choice, Demand demand, List<PassedOver> passedOver) {
    if (choice.kind() == BackendChoice.Kind.OPENCL || !choice.device().isEmpty()) {
      return Optional.empty();
    }
    if (choice.kind() == BackendChoice.Kind.SCALAR) {
      return Optional.of(new CpuBackend(choice, CpuBackend.Vectors.NEVER, "as asked"));
    }
    Processor here = Processor.HERE;
    if (choice.kind() == BackendChoice.Kind.VECTOR) {
      if (here.bits() == 0) {
        throw BackendException.unavailable(
            "The vector back end is unavailable: "
                + here.obstacle()
                + ". --backend scalar works anywhere.");
      }
      return Optional.of(new CpuBackend(choice, CpuBackend.Vectors.FIRST, "as asked"));
    }
    if (here.bits() == 0) {
      return Optional.of(new CpuBackend(choice, CpuBackend.Vectors.NEVER, here.obstacle()));
    }
    return Optional.of(
        demand.steps() < SMALL_JOB
            ? new CpuBackend(
                choice,
                CpuBackend.Vectors.IF_LONG,
                "the job is too small to repay the vector kernel's warm-up")
            : new CpuBackend(choice, CpuBackend.Vectors.MEANWHILE, whyNoGpu(passedOver)));
  }

  private static String whyNoGpu(List<PassedOver> passedOver) {
    return passedOver.isEmpty()
        ? "the OpenCL module is not on the class path"
        : passedOver.stream().map(PassedOver::reason).collect(Collectors.joining("; "));
  }

  /** The CPU beside a device, for work that is too narrow for it. */
  public static Backend besideDevice(BackendChoice choice) {
    return new CpuBackend(
        choice,
        Processor.HERE.bits() == 0 ? CpuBackend.Vectors.NEVER : CpuBackend.Vectors.IF_LONG,
        "");
  }

  @Override
  public List<String> describe() {
    Processor here = Processor.HERE;
    String cores = Runtime.getRuntime().availableProcessors() + " threads, f64 and f32";
    return List.of(
        "vector    "
            + (here.bits() > 0 ? here.name() + ", " + cores : "unusable: " + here.obstacle()),
        "scalar    " + cores);
  }
}
