package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Panel;
import org.twinwell.result.Axis;
import org.twinwell.result.Result;
import org.twinwell.result.summary.MapComparison;
import org.twinwell.result.summary.MapResults;
import org.twinwell.sweep.StepCheck;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;
import picocli.CommandLine.Command;

/** The command {@code map}, and how its result is shown. */
@Command(
    header =
        "Map the kinds of motion and the power over amplitude and frequency, or any parameters.",
    description =
        "Default: --amplitude 0.005:0.2:128 --omega 0.2:1.6:128 --starts 16. An interrupted run"
            + " goes on when given again.%n",
    footer = {
      "%nExamples:",
      "  twinwell map --amplitude 0.005:0.2:256 --omega 0.2:1.6:256 --starts 16",
      "  twinwell map --gamma 30 --gamma 50 --gamma 90",
      "  twinwell map --vary delta2=0.03:0.4:64 --amplitude 0.1 --omega 0.3:1.6:128"
    })
final class MapView implements View {
  private static final int ACROSS = 3;

  @Override
  public void print(Result saved, Printout out) {
    Captions captions = Captions.of(saved);
    List<MapComparison.Entry> compared = saved.as(MapComparison.class).maps();
    if (saved.parameters().varied().isEmpty()) {
      List<List<Object>> rows = new ArrayList<>();
      if (compared == null) {
        MapResults.CriticalAmplitudes critical = saved.as(MapResults.class).criticalAmplitudes();
        rows.add(row(saved.parameters().firstGamma(), critical, captions));
      } else {
        compared.forEach(map -> rows.add(row(map.gamma(), map.criticalAmplitudes(), captions)));
      }
      out.line("Critical amplitudes (a dash where the map does not bracket one):");
      // A buoy has no gamma that its user would know.
      int first = captions.si() ? 1 : 0;
      out.table(
          List.of("gamma", "escape", "band opens", "chaos limits").subList(first, 4),
          Lists.map(rows, row -> row.subList(first, 4)));
    } else {
      String columns = saved.axes().get(1).name();
      out.line(
          "Rows: %s. Columns: %s.",
          saved.axes().get(0).name(),
          columns.equals("omega") && captions.byPeriod() ? "period" : columns);
    }
    if (compared == null) {
      MapResults.Best best = saved.as(MapResults.class).best();
      if (best != null) {
        out.line(
            "The most power, expected over the basins, is %s at %s and %s.",
            captions.value(best.power(), "W"),
            place(saved.axes().get(0), best.row(), captions),
            place(saved.axes().get(1), best.column(), captions));
      }
      out.line("Undecided in %s of the cells.", Text.percent(saved.number("undecided_cells")));
      StepCheck check = saved.as(MapResults.class).stepCheck();
      if (check != null) {
        out.line(
            "In a sample of %d cells, %s change at half the step%s.",
            check.cells(),
            Text.percent(check.changed()),
            check.halvings() == 0
                ? ""
                : ". The map was run with "
                    + (1 << check.halvings())
                    + " times the usual steps to reach that");
      }
    }
  }

  private static String place(Axis axis, double value, Captions captions) {
    return axis.name().equals("omega") && captions.byPeriod()
        ? "period " + captions.value(2 * Math.PI / value, "s")
        : axis.name()
            + " "
            + (axis.unit().matches("1?") ? Text.number(value) : captions.value(value, axis.unit()));
  }

  private static List<Object> row(
      double gamma, MapResults.CriticalAmplitudes critical, Captions captions) {
    return List.of(
        gamma,
        captions.levelValue(critical.escape()),
        captions.levelValue(critical.bandOpens()),
        captions.levelValue(critical.chaosLimits()));
  }

  @Override
  public List<Figure> figures(Result saved, boolean allCurves) throws IOException {
    List<MapComparison.Entry> maps = saved.as(MapComparison.class).maps();
    if (maps != null) {
      List<Result> parts = new ArrayList<>();
      for (MapComparison.Entry map : maps) {
        parts.add(Result.read(saved.folder().resolve(map.folder())));
      }
      return compared(parts);
    }
    MapPanels panels = new MapPanels(saved);
    Captions captions = Captions.of(saved);
    Panel map = panels.wells(panels.outlined().title("Kinds of motion").legendBeside());
    MapResults.CriticalAmplitudes critical = saved.as(MapResults.class).criticalAmplitudes();
    panels.levels(
        map,
        List.of("escape from a well", "band opens", "chaos limits it"),
        new double[] {critical.escape(), critical.bandOpens(), critical.chaosLimits()},
        Color.WHITE);
    List<Panel> powers = new ArrayList<>();
    powers.add(
        panels
            .values("power_expected.npy", captions.power())
            .title("Power expected over the basins"));
    if (!captions.isForce() && saved.files().containsKey("cwr.npy")) {
      powers.add(
          panels
              .values("cwr.npy", "Capture width ratio")
              .title("Capture width over the buoy's width"));
    }
    for (Panel each : powers) {
      panels.wells(each);
    }
    return List.of(
        new Figure(900).row(600, map), new Figure(500 * powers.size()).rows(420, 2, powers));
  }

  /** The kinds of motion, then the powers, of several maps side by side. */
  static List<Figure> compared(List<Result> maps) throws IOException {
    double top = 0;
    for (Result map : maps) {
      top = Math.max(top, new MapPanels(map).largest("power.npy"));
    }
    List<Panel> kinds = new ArrayList<>();
    List<Panel> powers = new ArrayList<>();
    for (Result map : maps) {
      MapPanels panels = new MapPanels(map);
      String gamma = "$γ$ = " + Text.number(map.parameters().firstGamma());
      kinds.add(panels.outlined().title(gamma));
      powers.add(
          panels
              .values("power.npy", Captions.of(map).power(), top)
              .title("Power from rest, " + gamma));
    }
    return List.of(abreast(kinds), abreast(powers));
  }

  private static Figure abreast(List<Panel> panels) {
    return new Figure((panels.size() > 2 ? 400 : 500) * Math.min(ACROSS, panels.size()))
        .rows(panels.size() > 2 ? 340 : 420, ACROSS, panels);
  }
}
