package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.twinwell.attractor.Regime;
import org.twinwell.basin.Basins;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.cli.figure.Raster;
import org.twinwell.result.Result;
import org.twinwell.result.summary.AttractorEntry;
import org.twinwell.result.summary.BasinsResults;
import org.twinwell.result.summary.RegimeStyle;
import org.twinwell.store.Npy;
import org.twinwell.util.Text;
import picocli.CommandLine.Command;

/** The command {@code basins}, and how its result is shown. */
@Command(
    header = "Find the attractors under one wave, and which start goes to which.",
    description =
        "--y and --v take lo:hi:count. Default: 512 x 512 starts around both wells, under"
            + " --amplitude 0.04 --omega 0.55.%n",
    footer = {
      "%nExamples:",
      "  twinwell basins --amplitude 0.04 --omega 0.55 --y -0.3:0.3:1024 --v -0.3:0.3:1024",
      "  twinwell basins --delta1 0 --omega-n 0 --gamma 1 --delta2 0.08 --force 0.2 --omega 1"
    })
final class BasinsView implements View {
  private static final int LONGEST_LEGEND = 22;

  @Override
  public void print(Result saved, Printout out) {
    BasinsResults results = saved.as(BasinsResults.class);
    boolean si = saved.parameters().si();
    List<List<Object>> rows = new ArrayList<>();
    for (AttractorEntry a : results.attractors()) {
      String share = Text.percent(a.fraction());
      rows.add(
          List.of(a.id(), a.name(), share, a.power(), a.cwr(), a.lyapunov(), a.yMin(), a.yMax()));
    }
    String power = si ? "power (W)" : "power";
    String growth = si ? "Lyapunov (1/s)" : "Lyapunov";
    String from = si ? "y from (m)" : "Y from";
    out.table(List.of("id", "attractor", "basin", power, "CWR", growth, from, "to"), rows);
    for (AttractorEntry a : results.attractors()) {
      if (a.survivedPeriods() != null) {
        out.line(
            "Attractor %d was followed for %,d wave periods in all, and never settled.",
            a.id(), a.survivedPeriods());
      }
    }
    out.line(
        "%nUndecided %s, diverged %s.",
        Text.percent(results.undecided()), Text.percent(results.diverged()));
    Basins.Audit audit = results.audit();
    if (audit != null && audit.starts() > 0) {
      out.line(
          "%s of the labels are inferred from the starts around them; --every-start runs them"
              + " all.%nAs an audit, %,d of those starts were run too. %s",
          Text.percent(results.inferred()),
          audit.starts(),
          audit.wrong() == 0
              ? "All agreed."
              : "That corrected " + Text.count(audit.wrong(), "label") + ".");
    }
    out.line(
        "Basin entropy %.3s, boundary entropy %.3s, uncertainty exponent %.3s.",
        results.basinEntropy(), results.boundaryEntropy(), results.uncertaintyExponent());
  }

  @Override
  public List<Figure> figures(Result saved, boolean allCurves) throws IOException {
    BasinsResults results = saved.as(BasinsResults.class);
    Captions captions = Captions.of(saved);
    List<AttractorEntry> attractors = results.attractors();
    List<Color> fills =
        new ArrayList<>(List.of(Palette.of(Regime.DIVERGED), Palette.of(Regime.UNDECIDED)));
    fills.addAll(Palette.of(attractors));
    Panel panel =
        new Panel(captions.y(), captions.v()).title("Basins of attraction").legendBeside();
    try (Npy labels = Npy.open(saved.folder().resolve("labels.npy"))) {
      panel.add(
          Raster.of(
              saved.axes().get(1).values(),
              saved.axes().get(0).values(),
              labels::row,
              label -> fills.get(Math.floorMod((int) label + 2, fills.size()))));
    }
    for (AttractorEntry each : attractors.subList(0, Math.min(LONGEST_LEGEND, attractors.size()))) {
      String name = RegimeStyle.name(each, saved.parameters().wellCount());
      panel.key(
          "[" + each.id() + "] " + name + " (" + Text.percent(each.fraction()) + ")",
          Pen.patch(fills.get(each.id() + 2)));
    }
    if (attractors.size() > LONGEST_LEGEND) {
      panel.key("and " + (attractors.size() - LONGEST_LEGEND) + " more", Pen.dots(Color.WHITE, 1));
    }
    if (results.undecided() > 0) {
      panel.key("undecided (" + Text.percent(results.undecided()) + ")", Pen.patch(fills.get(1)));
    }
    if (results.diverged() > 0) {
      panel.key("diverged (" + Text.percent(results.diverged()) + ")", Pen.patch(fills.get(0)));
    }
    for (int id = attractors.size() - 1; id >= 0; id--) {
      overlay(panel, attractors.get(id), fills.get(id + 2));
    }
    return List.of(new Figure(900).row(600, panel));
  }

  private static void overlay(Panel panel, AttractorEntry attractor, Color fill) {
    double[] ys = Stream.of(attractor.strobe()).mapToDouble(point -> point[0]).toArray();
    double[] vs = Stream.of(attractor.strobe()).mapToDouble(point -> point[1]).toArray();
    if (attractor.period() == 0) {
      panel.add("strobe points, never repeating", ys, vs, Pen.dots(Palette.INK, 1.4));
    } else {
      panel
          .add("strobe point of an orbit", ys, vs, Pen.circles(Color.WHITE, 9))
          .add(ys, vs, Pen.dots(fill, 4.5));
    }
  }
}
