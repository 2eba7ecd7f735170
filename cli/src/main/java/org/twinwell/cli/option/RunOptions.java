package org.twinwell.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.Precision;
import org.twinwell.store.Json;
import org.twinwell.study.Settings;
import org.twinwell.util.Require;
import org.twinwell.util.Text;
import picocli.CommandLine.Option;

/** Where and how finely a study is computed. */
public final class RunOptions {
  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "auto, vector, opencl or scalar. auto prefers a GPU, then vectors.")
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

  @Option(
      names = "--steps-per-period",
      paramLabel = "N",
      description = "RK4 steps in a wave period. Default: from the fastest motion.")
  private @Nullable Integer stepsPerPeriod;

  @Option(
      names = "--max-periods",
      paramLabel = "N",
      description = "When an unsettled start is undecided. Default: 32768; in sweeps 8192.")
  private @Nullable Integer maxPeriods;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Places scattered starts and random phases. Default: 1.")
  private long seed = Settings.DEFAULT.seed();

  public BackendChoice backend() {
    return new BackendChoice(backend, precision, device, given("--threads", threads));
  }

  public Settings settings() {
    return new Settings(
        given("--steps-per-period", stepsPerPeriod), given("--max-periods", maxPeriods), seed);
  }

  /**
   * The options that give its results, but for the step and the horizon, where those are not the
   * defaults.
   */
  public List<String> arguments() {
    List<String> words = new ArrayList<>();
    if (precision != Precision.F64) {
      words.add("--precision=" + Text.label(precision));
    }
    if (seed != Settings.DEFAULT.seed()) {
      words.add("--seed=" + seed);
    }
    return words;
  }

  /** The settings' part of the summary. */
  public Map<String, Object> parameters() {
    return Json.object("steps_per_period", stepsPerPeriod, "max_periods", maxPeriods, "seed", seed);
  }

  /** 0 stands for the default inside, so a user may not give it. */
  private static int given(String option, @Nullable Integer value) {
    if (value == null) {
      return 0;
    }
    Require.positive(option, value);
    return value;
  }
}
