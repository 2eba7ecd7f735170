package org.twinwell.cli.run;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.twinwell.cli.option.Model;
import org.twinwell.cli.view.LawView;
import org.twinwell.store.ResultFolder;

/**
 * What a command will do, with its input already checked.
 *
 * @param parameters all that the results depend on besides the back end
 * @param files the data files that it writes
 * @param expectedSteps a rough count of RK4 steps, to choose a back end by
 * @param inputs a digest of the files that were read; empty if none were
 */
public record Plan(
    String command,
    Map<String, Object> parameters,
    List<String> warnings,
    List<String> files,
    double expectedSteps,
    Work work,
    String inputs) {
  public Plan(
      String command,
      Map<String, Object> parameters,
      List<String> warnings,
      List<String> files,
      double expectedSteps,
      Work work) {
    this(command, parameters, warnings, files, expectedSteps, work, "");
  }

  /** The same, having read files with this digest too. */
  public Plan reading(String digest) {
    return new Plan(command, parameters, warnings, files, expectedSteps, work, inputs + digest);
  }

  /** The same for a model: with its files' digest, and its force and potential if it has a law. */
  public Plan of(Model model) {
    return (!model.hasLaw()
            ? this
            : new Plan(
                command,
                parameters,
                warnings,
                Stream.concat(files.stream(), Stream.of(LawView.TABLE)).toList(),
                expectedSteps,
                job -> {
                  List<Record> results = work.run(job);
                  LawTable.save(Objects.requireNonNullElse(job.winner, model), job);
                  return results;
                },
                inputs))
        .reading(model.inputs());
  }

  boolean showsLaw() {
    return files.contains(LawView.TABLE);
  }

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
