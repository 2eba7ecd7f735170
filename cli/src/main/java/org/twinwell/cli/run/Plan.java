package org.twinwell.cli.run;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.twinwell.store.ResultFolder;

/**
 * What a command will do, with its input already checked.
 *
 * @param parameters all that the results depend on besides the back end
 * @param files the data files that it writes
 * @param expectedSteps a rough count of RK4 steps, to choose a back end by
 */
public record Plan(
    String command,
    Map<String, Object> parameters,
    List<String> warnings,
    List<String> files,
    double expectedSteps,
    Work work) {
  /** The engine revision that last changed what its tiles hold. Plain trajectories never have. */
  int tileFormat() {
    return command.equals("advance") || command.equals("sea") ? 1 : ResultFolder.ENGINE;
  }

  /**
   * Computes, writes the files, and returns the records that hold the command's keys of the
   * summary.
   */
  public interface Work {
    List<Record> run(Job job) throws IOException;
  }
}
