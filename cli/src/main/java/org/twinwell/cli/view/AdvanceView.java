package org.twinwell.cli.view;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.twinwell.cli.figure.Figure;
import org.twinwell.model.Text;
import org.twinwell.store.Node;

final class AdvanceView implements View {
  @Override
  public List<String> pictures() {
    return List.of();
  }

  @Override
  public void print(Node summary, PrintWriter out) {
    Words words = Words.of(summary);
    out.println(
        Text.format(
            "Advanced %d x %d starts by %s periods; %s diverged.",
            words.range("y").count(),
            words.range("v").count(),
            words.parameters().get("periods").value(),
            Text.percent(summary.number("diverged"))));
  }

  @Override
  public List<Figure> figures(Path folder, Node summary) {
    return List.of();
  }
}
