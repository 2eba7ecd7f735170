package org.twinwell.cli.option;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where results go, and how much is shown. */
public final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder. Default: one under results/.")
  public @Nullable Path out;

  @Option(names = "--no-plot", description = "Save the numbers only.")
  public boolean noPlot;

  @Option(names = "--export", description = "Also write result.nc, as the command export does.")
  public boolean export;

  /**
   * For a program that runs Twinwell: progress and the result's folder as lines of JSON on standard
   * error.
   */
  @Option(names = "--events", hidden = true)
  public boolean events;

  @Option(names = "--quiet", description = "Print only warnings and errors.")
  public boolean quiet;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Options in a TOML file; the command line wins.")
  @Nullable Path config;
}
