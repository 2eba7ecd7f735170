package org.twinwell.cli.view;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.model.Text;
import org.twinwell.store.Node;
import org.twinwell.store.ResultFolder;

final class MapView implements View {
  private static final int ACROSS = 3;

  @Override
  public List<String> pictures() {
    return List.of("map", "power");
  }

  @Override
  public void print(Node summary, PrintWriter out) {
    Words words = Words.of(summary);
    TextTable table = new TextTable("gamma", "escape", "band opens", "chaos limits");
    for (Node map : summary.has("maps") ? summary.items("maps") : List.of(summary)) {
      Node critical = map.get("critical_amplitudes");
      table.add(
          (map.has("gamma") ? map : words.parameters()).number("gamma"),
          words.levelValue(critical.number("escape")),
          words.levelValue(critical.number("band_opens")),
          words.levelValue(critical.number("chaos_limits")));
    }
    out.println("Critical amplitudes (a dash where the map does not bracket one):");
    table.print(out);
    if (summary.has("undecided_cells")) {
      out.println(
          "Undecided in " + Text.percent(summary.number("undecided_cells")) + " of the cells.");
    }
  }

  @Override
  public List<Figure> figures(Path folder, Node summary) throws IOException {
    if (summary.has("maps")) {
      return compared(
          summary.items("maps").stream()
              .map(entry -> folder.resolve(entry.text("folder")))
              .toList());
    }
    MapPanels panels = new MapPanels(folder, summary);
    Panel map =
        panels.outline(
            panels.regimes(1, true).title("Kinds of motion").legendBeside(),
            summary,
            Pen.line(Palette.INK),
            true);
    double top = Math.max(panels.largest("power.npy"), panels.largest("power_expected.npy"));
    return List.of(
        new Figure(900).row(600, panels.marks(map, summary.get("critical_amplitudes"))),
        new Figure(1200)
            .row(
                480,
                panels.power("power.npy", top).title("Power from rest"),
                panels.power("power_expected.npy", top).title("Power expected over the basins")));
  }

  /** The kinds of motion, then the powers, of several maps side by side. */
  static List<Figure> compared(List<Path> folders) throws IOException {
    Map<Node, MapPanels> parts = new LinkedHashMap<>();
    double top = 0;
    for (Path part : folders) {
      Node own = ResultFolder.summary(part);
      MapPanels panels = new MapPanels(part, own);
      parts.put(own, panels);
      top = Math.max(top, panels.largest("power.npy"));
    }
    List<Panel> maps = new ArrayList<>();
    List<Panel> powers = new ArrayList<>();
    for (Map.Entry<Node, MapPanels> part : parts.entrySet()) {
      String gamma = "γ = " + Text.number(part.getKey().get("parameters").number("gamma"));
      maps.add(
          part.getValue()
              .outline(
                  part.getValue().regimes(1, true).title(gamma).legendBeside(),
                  part.getKey(),
                  Pen.line(Palette.INK),
                  false));
      powers.add(part.getValue().power("power.npy", top).title("Power from rest, " + gamma));
    }
    return List.of(abreast(maps), abreast(powers));
  }

  private static Figure abreast(List<Panel> panels) {
    Figure figure = new Figure(560 * Math.min(ACROSS, panels.size()));
    for (int from = 0; from < panels.size(); from += ACROSS) {
      figure.row(
          440, panels.subList(from, Math.min(panels.size(), from + ACROSS)).toArray(Panel[]::new));
    }
    return figure;
  }
}
