package org.twinwell.cli.option;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whether tiles run on Spark. */
public final class ClusterOptions {
  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      arity = "0..1",
      fallbackValue = "",
      description = "Run the tiles on Apache Spark. Default master: local[2].")
  public @Nullable String master;
}
