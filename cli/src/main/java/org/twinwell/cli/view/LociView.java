package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.cli.summary.LociResults;
import org.twinwell.cli.summary.Summary;
import org.twinwell.model.Text;
import org.twinwell.orbit.Method;
import org.twinwell.store.Csv;

final class LociView implements View {
  private static final Map<String, String> MISSING =
      Map.of(
          "cr1",
          "the curves of Cf1 and the highest symmetry break do not cross in this map",
          "cr2",
          "the curves of Cf1 and period doubling do not cross in this map",
          "cr3",
          "the map does not hold the lowest bifurcation");
  private static final Map<String, Color> COLOURS =
      Map.of(
          "fold",
          Palette.INK,
          "period-doubling",
          new Color(0xb2182b),
          "symmetry-break",
          new Color(0x1f3fbf),
          "torus",
          new Color(0x00794f));

  @Override
  public List<String> pictures() {
    return List.of("loci");
  }

  @Override
  public void print(Summary summary, PrintWriter out) {
    for (Method method : Method.values()) {
      levels(summary, method)
          .forEach(
              (name, level) ->
                  out.println(
                      Text.format(
                          "%-10s  %s  %s",
                          Text.label(method),
                          name,
                          level.isNaN()
                              ? "none: " + MISSING.get(name)
                              : Captions.of(summary).levelValue(level))));
    }
  }

  private static Map<String, Double> levels(Summary summary, Method method) {
    LociResults.Levels levels = summary.as(LociResults.class).crossings().by(method);
    return new TreeMap<>(Map.of("cr1", levels.cr1(), "cr2", levels.cr2(), "cr3", levels.cr3()));
  }

  @Override
  public List<Figure> figures(Path folder, Summary summary) throws IOException {
    MapPanels panels = new MapPanels(folder, summary);
    String spring =
        Captions.of(summary).si() || Double.isNaN(summary.parameters().firstGamma())
            ? ""
            : ", γ = " + Text.number(summary.parameters().firstGamma());
    Panel panel =
        panels
            .regimes(0.4, true)
            .title("Bifurcation curves over the kinds of motion" + spring)
            .legendBeside();
    for (Csv curve : Csv.read(folder.resolve("loci.csv")).split("curve")) {
      Color colour = COLOURS.getOrDefault(curve.text(0, "kind"), Palette.GREY);
      Pen pen =
          curve.text(0, "method").equals("exact")
              ? Pen.line(colour).sized(1.2)
              : Pen.dashed(colour);
      panel.add(
          curve.text(0, "kind") + ", " + curve.text(0, "method"),
          curve.numbers("omega"),
          curve.numbers("amplitude"),
          pen);
    }
    Map<String, Double> levels = new HashMap<>();
    for (Method method : Method.values()) {
      levels(summary, method)
          .forEach((name, level) -> levels.put(name + " " + Text.label(method), level));
    }
    return List.of(new Figure(980).row(640, panels.marks(panel, levels)));
  }
}
