package org.twinwell.cli.view;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.summary.AdvanceResults;
import org.twinwell.cli.summary.Summary;
import org.twinwell.util.Text;

final class AdvanceView implements View {
  @Override
  public List<String> pictures() {
    return List.of();
  }

  @Override
  public void print(Summary summary, PrintWriter out) {
    AdvanceResults results = summary.as(AdvanceResults.class);
    Captions captions = Captions.of(summary);
    out.println(
        Text.format(
            "Advanced %d x %d starts by %s periods; %s diverged.",
            captions.parameters().displacements().count(),
            captions.parameters().velocities().count(),
            captions.parameters().periods(),
            Text.percent(results.diverged())));
  }

  @Override
  public List<Figure> figures(Path folder, Summary summary) {
    return List.of();
  }
}
