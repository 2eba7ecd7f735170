package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.summary.MapComparison;
import org.twinwell.cli.summary.MapResults;
import org.twinwell.cli.summary.Summary;
import org.twinwell.cli.summary.SweepResults;
import org.twinwell.util.Text;

final class MapView implements View {
  private static final int ACROSS = 3;

  @Override
  public List<String> pictures() {
    return List.of("map", "power");
  }

  @Override
  public void print(Summary summary, PrintWriter out) {
    Captions captions = Captions.of(summary);
    TextTable table = new TextTable("gamma", "escape", "band opens", "chaos limits");
    List<MapComparison.Entry> compared = summary.as(MapComparison.class).maps();
    for (MapComparison.Entry map :
        compared != null
            ? compared
            : List.of(
                new MapComparison.Entry(
                    summary.parameters().firstGamma(),
                    "",
                    summary.as(MapResults.class).criticalAmplitudes()))) {
      MapResults.CriticalAmplitudes critical = map.criticalAmplitudes();
      table.add(
          map.gamma(),
          captions.levelValue(critical.escape()),
          captions.levelValue(critical.bandOpens()),
          captions.levelValue(critical.chaosLimits()));
    }
    if (summary.parameters().varied().isEmpty()) {
      out.println("Critical amplitudes (a dash where the map does not bracket one):");
      table.print(out);
    } else {
      out.println(
          "Rows: "
              + summary.axes().get(0).name()
              + ". Columns: "
              + summary.axes().get(1).name()
              + ".");
    }
    if (compared == null) {
      out.println(
          "Undecided in "
              + Text.percent(summary.as(SweepResults.class).undecidedCells())
              + " of the cells.");
    }
  }

  @Override
  public List<Figure> figures(Path folder, Summary summary) throws IOException {
    List<MapComparison.Entry> maps = summary.as(MapComparison.class).maps();
    if (maps != null) {
      return compared(maps.stream().map(entry -> folder.resolve(entry.folder())).toList());
    }
    MapPanels panels = new MapPanels(folder, summary);
    Panel map = panels.outline(panels.regimes(1).title("Kinds of motion").legendBeside(), summary);
    MapResults.CriticalAmplitudes critical = summary.as(MapResults.class).criticalAmplitudes();
    double top = Math.max(panels.largest("power.npy"), panels.largest("power_expected.npy"));
    return List.of(
        new Figure(900)
            .row(
                600,
                panels.levels(
                    map,
                    List.of(
                        "motion first leaves a well",
                        "the bandwidth opens",
                        "chaos begins to limit it"),
                    new double[] {critical.escape(), critical.bandOpens(), critical.chaosLimits()},
                    Color.WHITE)),
        new Figure(1000)
            .row(
                420,
                panels.power("power.npy", top).title("Power from rest"),
                panels.power("power_expected.npy", top).title("Power expected over the basins")));
  }

  /** The kinds of motion, then the powers, of several maps side by side. */
  static List<Figure> compared(List<Path> folders) throws IOException {
    Map<Summary, MapPanels> parts = new LinkedHashMap<>();
    double top = 0;
    for (Path part : folders) {
      Summary own = Summary.read(part);
      MapPanels panels = new MapPanels(part, own);
      parts.put(own, panels);
      top = Math.max(top, panels.largest("power.npy"));
    }
    List<Panel> maps = new ArrayList<>();
    List<Panel> powers = new ArrayList<>();
    for (Map.Entry<Summary, MapPanels> part : parts.entrySet()) {
      String gamma = "$γ$ = " + Text.number(part.getKey().parameters().firstGamma());
      maps.add(part.getValue().outline(part.getValue().regimes(1).title(gamma), part.getKey()));
      powers.add(part.getValue().power("power.npy", top).title("Power from rest, " + gamma));
    }
    return List.of(abreast(maps), abreast(powers));
  }

  private static Figure abreast(List<Panel> panels) {
    Figure figure = new Figure((panels.size() > 2 ? 400 : 500) * Math.min(ACROSS, panels.size()));
    for (int from = 0; from < panels.size(); from += ACROSS) {
      figure.row(
          panels.size() > 2 ? 340 : 420,
          panels.subList(from, Math.min(panels.size(), from + ACROSS)).toArray(Panel[]::new));
    }
    return figure;
  }
}
