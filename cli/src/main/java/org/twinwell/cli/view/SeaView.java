package org.twinwell.cli.view;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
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
import org.twinwell.model.Matrices;
import org.twinwell.model.Text;
import org.twinwell.store.Csv;
import org.twinwell.store.Node;

final class SeaView implements View {
  private static final Map<String, String> AXES =
      Map.of("k1", "k1 (kN/m)", "k3", "k3 (kN/m³)", "damping", "Damping (kN·s/m)");

  @Override
  public List<String> pictures() {
    return List.of("sea");
  }

  @Override
  public void print(Node summary, PrintWriter out) {
    Node site = summary.get("site");
    Node design = summary.get("design");
    out.println(
        site.isNull()
            ? "No site was given, so every sea state counts the same."
            : "Site ("
                + site.text("format")
                + "): "
                + site.get("records").value()
                + " records used, "
                + site.get("skipped").value()
                + " skipped; mean Hm0 "
                + Text.number(site.number("mean_hm0"))
                + " m, Te "
                + Text.number(site.number("mean_te"))
                + " s.");
    if (design.number("among") > 1) {
      out.println(
          "Best of "
              + design.get("among").value()
              + " designs: k1 = "
              + Text.number(design.number("k1"))
              + " N/m, k3 = "
              + Text.number(design.number("k3"))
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
        design.number("damping"),
        Text.number(summary.number("mean_power"))
            + " +/- "
            + Text.number(summary.number("mean_power_error"), 2),
        summary.number("annual_energy_kwh"),
        "");
    for (String key : List.of("linear", "linear_best")) {
      Node linear = summary.get(key);
      table.add(
          key.equals("linear") ? "linear, same damper" : "linear, best damper",
          linear.number("damping"),
          linear.number("mean_power"),
          linear.number("annual_energy_kwh"),
          Text.percent(summary.number("mean_power") / linear.number("mean_power") - 1));
    }
    table.print(out);
    out.println(
        "Capture width "
            + Text.number(summary.number("capture_width"), 3)
            + " m of a wave flux of "
            + Text.number(summary.number("mean_flux"))
            + " W/m. Largest excursion "
            + Text.number(summary.number("largest_excursion"), 3)
            + " m.");
  }

  @Override
  public List<Figure> figures(Path folder, Node summary) throws IOException {
    Csv table = Csv.read(folder.resolve("power.csv"));
    boolean site = summary.has("site");
    double[] power = table.numbers("power");
    double[] linear = table.numbers("power_linear");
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
                "Linear, same damper",
                "Mean power (kW)",
                Matrices.scaled(linear, 1e-3),
                top);
    double[] overSame = ratio(power, linear);
    double[] overBest = ratio(power, table.numbers("power_linear_best"));
    Figure figure =
        new Figure(1150)
            .row(400, own, beside)
            .row(
                400,
                cells(
                    table,
                    site,
                    "With the spring, over linear with the same damper",
                    "Ratio of powers",
                    overSame,
                    largest(overSame)),
                cells(
                    table,
                    site,
                    "With the spring, over linear with each sea's best damper",
                    "Ratio of powers",
                    overBest,
                    largest(overBest)));
    Csv designs = Csv.read(folder.resolve("designs.csv"));
    Panel[] panels =
        Stream.of("k1", "k3", "damping")
            .filter(key -> designs.split(key).size() > 1)
            .map(key -> designs(designs, key, summary))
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

  private static Panel designs(Csv designs, String key, Node summary) {
    double[] along = Matrices.scaled(designs.numbers(key), 1e-3);
    double[] ends = {along[0], along[along.length - 1]};
    double linear = summary.get("linear_best").number("annual_energy_kwh") / 1e3;
    return new Panel(AXES.getOrDefault(key, key), "Annual energy (MWh)")
        .add(
            "designs",
            along,
            Matrices.scaled(designs.numbers("annual_energy_kwh"), 1e-3),
            Pen.dots(Palette.BLUE, 5))
        .add(
            "best",
            new double[] {summary.get("design").number(key) / 1e3},
            new double[] {summary.number("annual_energy_kwh") / 1e3},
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
