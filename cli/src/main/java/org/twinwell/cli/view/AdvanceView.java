package org.twinwell.cli.view;

import org.twinwell.result.Result;
import org.twinwell.result.summary.Parameters;
import org.twinwell.util.Text;
import picocli.CommandLine.Command;

/** The command {@code advance}, and how its result is shown. */
@Command(
    header = "Carry a grid of starts forward by whole periods.",
    description =
        "--y and --v take lo:hi:count. Default: 100 periods for 64 x 64 starts around both wells,"
            + " under --amplitude 0.04 --omega 0.55.%n",
    footer = {
      "%nExample:",
      "  twinwell advance --force 0.04 --omega 0.9 --y -0.3:0.3:256 --v 0 --periods 100"
    })
final class AdvanceView implements View {
  @Override
  public void print(Result saved, Printout out) {
    Parameters given = saved.parameters();
    out.line(
        "Advanced %d x %d starts by %d periods; %s diverged.",
        given.displacements().count(),
        given.velocities().count(),
        given.periods(),
        Text.percent(saved.number("diverged")));
  }
}
