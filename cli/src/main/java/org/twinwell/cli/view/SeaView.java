package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.cli.figure.Raster;
import org.twinwell.design.Rival;
import org.twinwell.result.Result;
import org.twinwell.result.summary.DesignEntry;
import org.twinwell.result.summary.Parameters;
import org.twinwell.result.summary.SeaResults;
import org.twinwell.store.Csv;
import org.twinwell.util.Indices;
import org.twinwell.util.Matrices;
import picocli.CommandLine.Command;

/** The command {@code sea}, and how its result is shown. */
@Command(
    header = "Find a buoy's power and annual energy in irregular seas, beside a linear absorber's.",
    description =
        "Give --site, or --hm0 and --tp for a power matrix (default 0.5:6:12 and 4:16:13, or less"
            + " for a small buoy). Ranges are lo:hi:count.%n",
    footer = {
      "%nExamples:",
      "  twinwell sea --buoy examples/hemisphere.toml --hm0 0.5:6:12 --tp 4:16:13",
      "  twinwell sea --buoy examples/hemisphere.toml --site examples/site.csv --vary"
          + " k1=8e5:1.4e6:7 \\",
      "      --max-stroke 3"
    })
final class SeaView implements View {
  /** Ratios beyond this take the colour of the scale's end. */
  private static final double WIDEST_RATIO = 4;

  @Override
  public boolean chooses() {
    return true;
  }

  @Override
  public void print(Result saved, Printout out) {
    SeaResults results = saved.as(SeaResults.class);
    DesignEntry best = saved.as(DesignEntry.class);
    SeaResults.SiteUsed site = results.site();

    if (site == null) {
      out.line("No site was given, so every sea state counts the same.");
    } else {
      out.line(
          "Site (%s%s): %d records used, %d skipped; mean Hm0 %s m, Te %s s.",
          site.format(),
          site.span() == null ? "" : ", from " + site.span().replace('T', ' ').replace("/", " to "),
          site.records(),
          site.skipped(),
          site.meanHm0(),
          site.meanTe());
    }
    if (best.of("among") > 1) {
      DesignText.printChoice(best, (int) best.of("among") + " designs", saved.parameters(), out);
    }
    String limits = DesignText.limits(best);
    if (!limits.isEmpty()) {
      out.line("Limited by %s.", limits);
    }
    Map<String, @Nullable Rival> rivals = new LinkedHashMap<>();
    rivals.put("no spring, same take-off", results.linear());
    rivals.put(DesignText.NO_SPRING, results.linearBest());
    rivals.put(DesignText.TUNED, results.linearTuned());
    rivals.put(DesignText.RETUNED, results.linearRetuned());
    DesignText.printRivals(best, rivals, saved.parameters(), out);
    out.line(
        "Capture width %.3s m of a wave flux of %s W/m.",
        results.captureWidth(), results.meanFlux());
  }

  @Override
  public List<Figure> figures(Result saved, boolean allCurves) throws IOException {
    SeaResults results = saved.as(SeaResults.class);
    DesignEntry best = saved.as(DesignEntry.class);
    Figure figure =
        results.site() == null
            ? matrix(saved, results)
            : new Figure(760).rows(330, 1, new SiteTables(saved.table("power.csv")).panels());
    Csv designs = saved.table("designs.csv");
    List<Panel> panels =
        saved.parameters().varied().stream()
            .filter(each -> each.count() > 1)
            .map(each -> designs(designs, each, best, results.linearBest().meanPower()))
            .toList();
    return List.of(figure.rows(300, panels.size(), panels));
  }

  private static Figure matrix(Result saved, SeaResults results) throws IOException {
    Matrix table =
        new Matrix(
            saved.table("power.csv"),
            saved.axes().stream().anyMatch(axis -> axis.name().equals("te")));
    double[] power = table.seas.numbers("power");
    boolean damped = results.linear().meanPower() > 0;
    double[] linear = table.seas.numbers(damped ? "power_linear" : "power_linear_best");
    double top = Matrices.largest(power, linear) / 1e3;
    Panel own = table.powers("This design", power, top);
    Panel beside =
        table.powers(
            damped ? "No spring, same take-off" : "No spring, each sea's best damper", linear, top);
    List<Panel> ratios = new ArrayList<>();
    for (boolean tuned : damped ? List.of(false, true) : List.of(true)) {
      double[] ratio = ratio(power, tuned ? table.seas.numbers("power_linear_best") : linear);
      double widest = Matrices.largest(ratio, Arrays.stream(ratio).map(each -> 1 / each).toArray());
      double most = Math.min(WIDEST_RATIO, Math.max(1.1, widest));
      String title =
          "Against no spring, with " + (tuned ? "each sea's best damper" : "the same take-off");
      DoubleFunction<Color> colour =
          value -> Palette.diverging(0.5 + Math.log(value) / Math.log(most) / 2);
      ratios.add(
          table.cells(title, ratio, colour).ratioBar("Ratio of powers (gain above 1)", most));
    }
    return new Figure(1000).row(370, own, beside).row(370, ratios.toArray(Panel[]::new));
  }

  private static double[] ratio(double[] over, double[] under) {
    return Indices.map(over.length, i -> over[i] / under[i]);
  }

  /**
   * The table of the seas.
   *
   * @param energy whether they are known by their energy period
   */
  private record Matrix(Csv seas, boolean energy) {
    /** Powers in watts, whose colours reach up to so many kilowatts. */
    Panel powers(String title, double[] watts, double top) throws IOException {
      return cells(title, Matrices.scaled(watts, 1e-3), value -> Palette.scale(value / top))
          .colourBar("Mean power (kW)", 0, top);
    }

    Panel cells(String title, double[] values, DoubleFunction<Color> colour) throws IOException {
      Panel panel = SiteTables.ofSeas(title, energy);
      double[] heights = seas.numbers("hm0");
      double[] periods = seas.numbers(energy ? "te" : "tp");

      double[] across = Arrays.stream(periods).distinct().toArray();
      return panel.add(
          Raster.of(
              across,
              Arrays.stream(heights).distinct().toArray(),
              row -> Arrays.copyOfRange(values, row * across.length, (row + 1) * across.length),
              colour));
    }
  }

  private static Panel designs(
      Csv designs, Parameters.Varied varied, DesignEntry best, double linear) {
    Panel panel = new Panel(Captions.parameter(varied.name(), varied.unit()), "Mean power (W)");
    boolean judged = best.feasible() != null;
    Csv within = judged ? designs.where("feasible", "true") : designs;
    if (within.size() < designs.size()) {
      Csv beyond = designs.where("feasible", "false");
      panel.add("past a limit", beyond, varied.name(), "mean_power", Pen.dots(Palette.GREY, 4));
    }

    return panel
        .add("designs", within, varied.name(), "mean_power", Pen.dots(Palette.BLUE, 5))
        .point(DesignText.legend(best), best.of(varied.name()), best.meanPower(), DesignText.CHOSEN)
        .level(DesignText.NO_SPRING, varied.lo(), varied.hi(), linear, Pen.dashed(Palette.INK));
  }
}
