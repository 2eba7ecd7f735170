package org.twinwell.cli.run;

import java.io.IOException;
import java.util.List;
import java.util.Map;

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
  /** Computes, writes the files, and returns the command's keys of the summary. */
  public interface Work {
    Map<String, Object> run(Job job) throws IOException;
  }
}
