package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.model.Text;
import org.twinwell.store.Csv;
import org.twinwell.store.Node;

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
  public void print(Node summary, PrintWriter out) {
    Node crossings = summary.get("crossings");
    for (String method : crossings.keys()) {
      for (String name : crossings.get(method).keys()) {
        Node level = crossings.get(method).get(name);
        out.println(
            Text.format(
                "%-10s  %s  %s",
                method,
                name,
                level.isNull()
                    ? "none: " + MISSING.get(name)
                    : Words.of(summary).levelValue(level.number())));
      }
    }
  }

  @Override
  public List<Figure> figures(Path folder, Node summary) throws IOException {
    MapPanels panels = new MapPanels(folder, summary);
    String spring =
        Words.of(summary).si()
            ? ""
            : ", γ = " + Text.number(summary.get("parameters").number("gamma"));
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
    Map<String, Object> levels = new LinkedHashMap<>();
    for (String method : summary.get("crossings").keys()) {
      for (String name : summary.get("crossings").get(method).keys()) {
        levels.put(name + " " + method, summary.get("crossings").get(method).number(name));
      }
    }
    return List.of(new Figure(980).row(640, panels.marks(panel, new Node("crossings", levels))));
  }
}
