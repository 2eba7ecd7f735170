package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.result.Result;
import org.twinwell.result.summary.HydroResults;
import org.twinwell.result.summary.Parameters;
import org.twinwell.store.Csv;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;
import org.twinwell.util.Text;
import picocli.CommandLine.Command;

/** The command {@code hydro}, and how its result is shown. */
@Command(
    header = "Fit a radiation model to boundary-element results, and show data against fit.",
    description =
        "Reads WAMIT, HAMS, NEMOH, AQWA, BEMIO, Capytaine and CSV, in SI units. Give FILE, or"
            + " --buoy; with neither it fits the dimensionless hemisphere.%n",
    footer = {
      "%nExamples:",
      "  twinwell hydro --order 5",
      "  twinwell hydro rm3.out --density 1025 --body 1"
    })
final class HydroView implements View {
  // A thin fit lies on broad, pale data, so that both show where they agree.
  private static final Pen DATA = Pen.line(Palette.SKY).sized(4);
  private static final Pen FIT = Pen.line(Palette.INK).sized(1);
  private static final int MOST_MARKS = 100;

  @Override
  public void print(Result saved, Printout out) {
    HydroResults results = saved.as(HydroResults.class);
    Captions captions = Captions.of(saved);
    HydroResults.Fit fit = results.fit();
    double stiffness = results.hydrostaticStiffness();
    out.line("Source: %s.", String.valueOf(saved.parameters().source()));
    out.line(
        "Added mass at infinite frequency: %s. Hydrostatic stiffness: %s.",
        captions.value(results.addedMassInfinite(), "kg"),
        Double.isNaN(stiffness) ? "not in the file" : captions.value(stiffness, "N/m"));
    if (saved.parameters().si() && results.displacedMass() > 0) {
      out.line(
          "Displaced mass: %s kg.%s",
          results.displacedMass(),
          results.draft() > 0
              ? Text.message(
                  results.draftEstimated()
                      ? " The draft is estimated at %.3s m, as the displaced volume over the"
                          + " waterplane's area."
                      : " Draft: %.3s m.",
                  results.draft())
              : "");
    }
    out.line(
        "%s of order %d: r^2 = %.7s, %sstable, %spassive.",
        results.reduced() == null ? "Fit" : "The hull alone has a fit",
        fit.order(),
        fit.r2(),
        fit.stable() ? "" : "not ",
        fit.passive() ? "" : "not ");
    List<String> poles =
        fit.poles().stream()
            .filter(pole -> pole[1] >= 0)
            .map(pole -> Text.message(pole[1] > 0 ? "%s +/- %si" : "%s", pole[0], pole[1]))
            .toList();
    out.line("Poles: %s%s.", String.join(", ", poles), captions.si() ? " (1/s)" : "");
    HydroResults.Reduced reduced = results.reduced();
    if (reduced != null) {
      Parameters.Reaction second = Objects.requireNonNull(saved.parameters().reaction());
      out.line(
          "%nThe %s has %s kg and a hydrostatic stiffness of %s N/m.",
          second.body() == null ? "inner mass" : "second body",
          second.mass(),
          second.hydrostaticStiffness());
      out.line(
          "The spring feels the two bodies as %s kg on %s N/m. The fit to that has order %d and"
              + " an error of %s.",
          reduced.mass(),
          reduced.stiffness(),
          reduced.order(),
          Text.percent(Math.rint(1e5 * reduced.error()) / 1e5));
      reduced
          .lockedModes()
          .forEach(
              mode ->
                  out.line(
                      "With its take-off locked, the device resonates at %s rad/s (%.3s s), with"
                          + " %.2s%% of critical damping.",
                      mode.omega(), 2 * Math.PI / mode.omega(), 100 * mode.dampingRatio()));
    }
    List<HydroResults.Well> wells = results.wells();
    if (wells != null) {
      out.line(
          "%nWithout a spring, the natural period is %s. The buoy has %s:",
          captions.value(results.periodWithoutSpring(), "s"), Text.count(wells.size(), "well"));
      out.table(
          List.of("well at (m)", "barrier (J)", "natural period (s)"),
          Lists.map(wells, each -> List.of(each.y(), each.barrier(), each.naturalPeriod())));
    }
  }

  @Override
  public List<Figure> figures(Result saved, boolean allCurves) throws IOException {
    HydroResults results = saved.as(HydroResults.class);
    Captions captions = Captions.of(saved);
    boolean si = captions.si();
    Csv table = saved.table("coefficients.csv");
    String fit = "fit of order " + results.fit().order();
    double[] omega = table.numbers("omega");
    double infinite = results.addedMassInfinite();
    Panel mass =
        coefficient(table, "added_mass", si ? "Added mass (kg)" : "Added mass over $M$", captions)
            .add(fit, omega, table.numbers("added_mass_fit"), FIT)
            .level(
                "at infinite frequency",
                omega[0],
                omega[omega.length - 1],
                infinite,
                Pen.dotted(Palette.INK, 1));
    Panel damping =
        coefficient(table, "damping", si ? "Damping (N·s/m)" : "Damping over $M√(g/R)$", captions)
            .add(fit, omega, table.numbers("damping_fit"), FIT);
    double[] singular = results.singularValues();
    singular = Matrices.scaled(singular, 1 / singular[0]);
    double[] index = IntStream.rangeClosed(1, singular.length).asDoubleStream().toArray();
    int order = results.fit().order();
    Panel values =
        new Panel("Index", "Singular value over the first")
            .logY()
            .add("left out", index, singular, Pen.circles(Color.WHITE, 6))
            .add("kept", Arrays.copyOf(index, order), singular, Pen.circles(Palette.RED, 6));
    Panel force =
        coefficient(
            table, "excitation", si ? "Wave force (N/m)" : "Wave force over $Mg/R$", captions);
    Figure figure =
        new Figure(1000).row(340, damping, mass).row(300, force, values).row(280, kernel(saved));
    HydroResults.Reduced reduced = results.reduced();
    return List.of(
        reduced == null
            ? figure
            : figure.row(340, impedance(saved.table("impedance.csv"), captions, reduced)));
  }

  /** What the spring feels of two bodies. A locked mode is a peak of many decades. */
  private static Panel[] impedance(Csv table, Captions captions, HydroResults.Reduced reduced) {
    double[] omega = table.numbers("omega");
    Function<String, double[]> modulus =
        ending -> {
          double[] real = table.numbers("impedance_real" + ending);
          double[] imaginary = table.numbers("impedance_imaginary" + ending);
          return Indices.map(omega.length, i -> Math.hypot(real[i], imaginary[i]));
        };
    return new Panel[] {
      new Panel(captions.omega(), "Impedance at the spring (N·s/m)")
          .logY()
          .add("both bodies' data", omega, modulus.apply(""), DATA)
          .add("their fit of order " + reduced.order(), omega, modulus.apply("_fit"), FIT),
      new Panel(captions.omega(), "Force on a lock (N/m)")
          .logY()
          .add(omega, table.numbers("blocked_force"), Pen.line(Palette.BLUE).sized(2))
    };
  }

  private static Panel coefficient(Csv table, String column, String quantity, Captions captions) {
    double[] used = table.numbers(column);
    DoubleSummaryStatistics range = Arrays.stream(used).summaryStatistics();
    double margin = range.getMax() - range.getMin();
    // A spike may be far taller than the curve; its marks are kept at the edge.
    DoubleUnaryOperator inView =
        value ->
            Math.max(range.getMin() - 0.2 * margin, Math.min(range.getMax() + 0.2 * margin, value));
    Panel panel =
        new Panel(captions.omega(), quantity)
            .add(
                "data as used",
                table.numbers("omega"),
                used,
                used.length > MOST_MARKS ? DATA : Pen.circles(Palette.SKY, 5));
    for (String cause :
        column.equals("damping") ? List.of("spike", "negative") : List.of("spike")) {
      Csv mended = table.where("repair", cause);
      if (mended.size() > 0) {
        panel.add(
            cause + " in the file",
            mended.numbers("omega"),
            Arrays.stream(mended.numbers(column + "_raw")).map(inView).toArray(),
            Pen.dots(cause.equals("spike") ? Palette.ORANGE : Palette.PURPLE, 3.5));
      }
    }
    return panel;
  }

  static Panel kernel(Result saved) throws IOException {
    HydroResults results = saved.as(HydroResults.class);
    Captions captions = Captions.of(saved);
    Csv kernel = saved.table("kernel.csv");

    String fit =
        Text.message("fit of order %d, $r²$ = %.6s", results.fit().order(), results.fit().r2());
    Panel panel =
        new Panel(captions.time(), "Radiation kernel $h$" + (captions.si() ? " (N/m)" : ""))
            .add("from the damping", kernel, "t", "kernel", DATA)
            .add(fit, kernel, "t", "kernel_fit", FIT);
    String paper = Text.message("the paper's fit, $r²$ = %.3s", results.paperR2());
    return Double.isNaN(results.paperR2())
        ? panel
        : panel.add(paper, kernel, "t", "kernel_paper", Pen.dotted(Palette.INK, 1.4));
  }
}
