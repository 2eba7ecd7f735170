package org.twinwell.cli.option;

import picocli.CommandLine.Option;

/** Which curves the pictures of branches and loci show. */
public final class CurveOptions {
  @Option(
      names = "--all-curves",
      description = "Draw every branch or locus, not only the principal ones.")
  public boolean all;
}
