package org.twinwell.cli.view;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.cli.figure.Raster;
import org.twinwell.cli.summary.SeaResults;
import org.twinwell.cli.summary.Summary;
import org.twinwell.model.Matrices;
import org.twinwell.model.Text;
import org.twinwell.store.Csv;

final class SeaView implements View {
  private static final Map<String, String> AXES =
      Map.of("k1", "k1 (kN/m)", "k3", "k3 (kN/m³)", "damping", "Damping (kN·s/m)");

  @Override
  public List<String> pictures() {
    return List.of("sea");
  }

  @Override
  public void print(Summary summary, PrintWriter out) {
    SeaResults results = summary.as(SeaResults.class);
    SeaResults.SiteUsed site = results.site();
    SeaResults.Design design = results.design();
    out.println(
        site == null
            ? "No site was given, so every sea state counts the same."
            : "Site ("
                + site.format()
                + "): "
                + site.records()
                + " records used, "
                + site.skipped()
                + " skipped; mean Hm0 "
                + Text.number(site.meanHm0())
                + " m, Te "
                + Text.number(site.meanTe())
                + " s.");
    if (design.among() > 1) {
      out.println(
          "Best of "
              + design.among()
              + " designs: k1 = "
              + Text.number(design.k1())
              + " N/m, k3 = "
              + Text.number(design.k3())
              + " N/m^3.");
    }
    TextTable table =
        new TextTable(
            "absorber",
            "damper (N s/m)",
            "mean power (W)",
            "energy (kWh a year)",
            "the spring gains");
    table.add(
        "with the spring",
        design.damping(),
        Text.number(results.meanPower()) + " +/- " + Text.number(results.meanPowerError(), 2),
        results.annualEnergyKwh(),
        "");
    // A buoy that harvests by another force may have no damper to compare with.
    for (boolean tuned : design.damping() > 0 ? List.of(false, true) : List.of(true)) {
      SeaResults.Linear linear = tuned ? results.linearBest() : results.linear();
      table.add(
          tuned ? "linear, best damper" : "linear, same damper",
          linear.damping(),
          linear.meanPower(),
          linear.annualEnergyKwh(),
          Text.percent(results.meanPower() / linear.meanPower() - 1));
    }
    table.print(out);
    out.println(
        "Capture width "
            + Text.number(results.captureWidth(), 3)
            + " m of a wave flux of "
            + Text.number(results.meanFlux())
            + " W/m. Largest excursion "
            + Text.number(results.largestExcursion(), 3)
            + " m.");
  }

  @Override
  public List<Figure> figures(Path folder, Summary summary) throws IOException {
    SeaResults results = summary.as(SeaResults.class);
    Csv table = Csv.read(folder.resolve("power.csv"));
    boolean site = results.site() != null;
    double[] power = table.numbers("power");
    boolean damped = results.design().damping() > 0;
    double[] linear = table.numbers(damped ? "power_linear" : "power_linear_best");
    double top = largest(power, site ? power : linear) / 1e3;
    Panel own =
        cells(table, site, "With the spring", "Mean power (kW)", Matrices.scaled(power, 1e-3), top);
    double[] percent = Matrices.scaled(table.numbers("weight"), 100);
    Panel beside =
        site
            ? cells(table, true, "The site", "Share of the time (%)", percent, largest(percent))
            : cells(
                table,
                false,
                damped ? "Linear, same damper" : "Linear, each sea's best damper",
                "Mean power (kW)",
                Matrices.scaled(linear, 1e-3),
                top);
    List<Panel> ratios = new ArrayList<>();
    for (boolean tuned : damped ? List.of(false, true) : List.of(true)) {
      double[] ratio = ratio(power, tuned ? table.numbers("power_linear_best") : linear);
      ratios.add(
          cells(
              table,
              site,
              "With the spring, over linear with "
                  + (tuned ? "each sea's best damper" : "the same damper"),
              "Ratio of powers",
              ratio,
              largest(ratio)));
    }
    Figure figure = new Figure(1150).row(400, own, beside).row(400, ratios.toArray(Panel[]::new));
    Csv designs = Csv.read(folder.resolve("designs.csv"));
    Panel[] panels =
        Stream.of("k1", "k3", "damping")
            .filter(key -> designs.split(key).size() > 1)
            .map(key -> designs(designs, key, results))
            .toArray(Panel[]::new);
    return List.of(panels.length == 0 ? figure : figure.row(360, panels));
  }

  private static double[] ratio(double[] over, double[] under) {
    return IntStream.range(0, over.length).mapToDouble(i -> over[i] / under[i]).toArray();
  }

  /** A matrix as cells; a site's sea states, which lie on no grid, as marks. */
  private static Panel cells(
      Csv table, boolean site, String title, String quantity, double[] values, double top)
      throws IOException {

    Panel panel =
        new Panel(
                site ? "Energy period Te (s)" : "Peak period Tp (s)", "Significant height Hm0 (m)")
            .title(title)
            .colourBar(quantity, 0, top);
    double[] heights = table.numbers("hm0");
    double[] periods = table.numbers(site ? "te" : "tp");
    if (site) {
      for (int i = 0; i < values.length; i++) {
        panel.add(
            new double[] {periods[i]},
            new double[] {heights[i]},
            new Pen(Pen.Kind.CIRCLE, Palette.scale(values[i] / top), values.length > 60 ? 11 : 15));
      }
      return panel;
    }
    double[] across = Arrays.stream(periods).distinct().toArray();
    return panel.add(
        new Raster(
            across,
            Arrays.stream(heights).distinct().toArray(),
            row -> Arrays.copyOfRange(values, row * across.length, (row + 1) * across.length),
            value -> Palette.scale(value / top)));
  }

  private static Panel designs(Csv designs, String key, SeaResults results) {
    SeaResults.Design best = results.design();
    double chosen = key.equals("k1") ? best.k1() : key.equals("k3") ? best.k3() : best.damping();
    double[] along = Matrices.scaled(designs.numbers(key), 1e-3);
    double[] ends = {along[0], along[along.length - 1]};
    double linear = results.linearBest().annualEnergyKwh() / 1e3;
    return new Panel(AXES.getOrDefault(key, key), "Annual energy (MWh)")
        .add(
            "designs",
            along,
            Matrices.scaled(designs.numbers("annual_energy_kwh"), 1e-3),
            Pen.dots(Palette.BLUE, 5))
        .add(
            "best",
            new double[] {chosen / 1e3},
            new double[] {results.annualEnergyKwh() / 1e3},
            new Pen(Pen.Kind.DIAMOND, Palette.ORANGE, 10))
        .add("linear, best damper", ends, new double[] {linear, linear}, Pen.dashed(Palette.INK));
  }

  private static double largest(double[]... arrays) {
    return Arrays.stream(arrays)
        .flatMapToDouble(Arrays::stream)
        .filter(Double::isFinite)
        .max()
        .orElse(1);
  }
}
