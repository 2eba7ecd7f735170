package org.twinwell.cli.option;

import org.jspecify.annotations.Nullable;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.Precision;
import org.twinwell.util.Require;
import picocli.CommandLine.Option;

/** Where a study is computed. */
public final class BackendOptions {
  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "auto, vector, opencl or scalar. Default: auto, the fastest for the job.")
  private BackendChoice.Kind backend = BackendChoice.Kind.AUTO;

  @Option(
      names = "--device",
      paramLabel = "D",
      description = "An OpenCL device: its index, part of its name, or all.")
  private String device = "";

  @Option(names = "--precision", paramLabel = "P", description = "f64 or f32. Default: f64.")
  private Precision precision = Precision.F64;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  private @Nullable Integer threads;

  /** Inside, 0 threads stand for all cores, so a user may not give that. */
  public BackendChoice choice() {
    return new BackendChoice(
        backend,
        precision,
        device,
        threads == null ? 0 : (int) Require.positive("--threads", threads));
  }
}
