package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.orbit.Method;
import org.twinwell.result.Result;
import org.twinwell.result.summary.LociResults;
import org.twinwell.store.Csv;
import org.twinwell.util.Indices;
import org.twinwell.util.Text;
import picocli.CommandLine.Command;

/** The command {@code loci}, and how its result is shown. */
@Command(
    header = "Follow bifurcations as curves in amplitude and frequency, over the design map.",
    description =
        "Reports the paper's critical amplitudes. Default: --amplitude 0.005:0.2:80 --omega"
            + " 0.3:1.6:105 --starts 16.%n",
    footer = {"%nExample:", "  twinwell loci --gamma 30"})
final class LociView implements View {
  /** Why cr1, cr2 or cr3 may be missing. */
  private static final List<String> MISSING =
      List.of(
          "the curves of Cf1 and the highest symmetry break do not cross in this map",
          "the curves of Cf1 and period doubling do not cross in this map",
          "the map does not hold the lowest bifurcation");

  /**
   * A curve that the paper names: of those of its kind and family, the one that reaches the highest
   * frequency. Its name stands at a share of its top level.
   */
  private record Named(
      String symbol,
      String meaning,
      String kind,
      Predicate<Csv> family,
      double share,
      Color colour) {}

  private static final Predicate<Csv> IN_WELL =
      curve -> curve.text(0, "branch").equals("intra-well");
  private static final List<Named> PRINCIPAL =
      List.of(
          new Named(
              "${Cf}_1$",
              "fold of $B_L$",
              "fold",
              curve -> curve.text(0, "symmetric").equals("true"),
              0.7,
              Palette.BLUE),
          new Named(
              "${SB}_1$",
              "symmetry break of $B_L$",
              "symmetry-break",
              IN_WELL.negate(),
              0.7,
              Palette.GREEN),
          new Named("pd", "period doubling", "period-doubling", IN_WELL, 0.7, Palette.RED),
          new Named(
              "${Cf}_2$, ${Cf}_3$",
              "folds in a well",
              "fold",
              IN_WELL.and(curve -> !curve.text(0, "symmetric").equals("true")),
              Double.NaN,
              Palette.INK));

  @Override
  public void print(Result saved, Printout out) {
    for (Method method : Method.values()) {
      double[] levels = levels(saved, method);
      for (int i = 0; i < levels.length; i++) {
        String value =
            Double.isNaN(levels[i])
                ? "none: " + MISSING.get(i)
                : Captions.of(saved).levelValue(levels[i]);
        out.line("%-10s  cr%d  %s", Text.label(method), i + 1, value);
      }
    }
  }

  private static double[] levels(Result saved, Method method) {
    LociResults.Levels levels = saved.as(LociResults.class).crossings().by(method);
    return new double[] {levels.cr1(), levels.cr2(), levels.cr3()};
  }

  @Override
  public List<Figure> figures(Result saved, boolean allCurves) throws IOException {
    MapPanels panels = new MapPanels(saved);
    Panel panel =
        panels.regimes(0.35).title("Bifurcations over the kinds of motion").legendBeside();
    Csv table = saved.table("loci.csv");
    if (allCurves) {
      for (Csv curve : table.split("curve")) {
        Pen pen = Pen.line(Palette.mix(Color.WHITE, Palette.INK, 0.6)).sized(0.6);
        Pen own =
            curve.text(0, "method").equals("exact") ? pen : Pen.dashed(pen.colour()).sized(0.6);
        panel.key("other bifurcations", pen).add("", curve, "omega", "amplitude", own);
      }
    }
    for (Named named : PRINCIPAL) {
      for (Method method : List.of(Method.ASYMPTOTIC, Method.EXACT)) {
        table.where("method", Text.label(method)).where("kind", named.kind).split("curve").stream()
            .filter(named.family)
            .max(Comparator.comparingDouble(curve -> curve.number(peak(curve), "omega")))
            .ifPresent(curve -> draw(panel, curve, named, method));
      }
    }
    if (table.where("method", "asymptotic").size() > 0) {
      panel.key("dashed: asymptotic theory", Pen.dashed(Palette.GREY).sized(1));
    }
    for (Method method : Method.values()) {
      String by = method == Method.EXACT ? "" : ", asymptotic";
      panels.levels(
          panel,
          List.of("${cr}_1$" + by, "${cr}_2$" + by, "${cr}_3$" + by),
          levels(saved, method),
          method == Method.EXACT ? Color.WHITE : Palette.GREY);
    }
    return List.of(new Figure(900).row(600, panel));
  }

  private static int peak(Csv curve) {
    return Indices.ofLargest(curve.size(), row -> curve.number(row, "omega"));
  }

  private static void draw(Panel panel, Csv curve, Named named, Method method) {
    double[] omegas = curve.numbers("omega");
    double[] levels = curve.numbers("amplitude");
    if (method == Method.ASYMPTOTIC) {
      panel.add(omegas, levels, Pen.dashed(named.colour).sized(1));
      return;
    }
    // The name stands on the leg that comes down from the highest frequency, or at that tip.
    int row = peak(curve);
    int step = row + 1 < levels.length && levels[row + 1] < levels[row] ? 1 : -1;
    double height = named.share * levels[row];
    while (levels[row] > height && row + step >= 0 && row + step < levels.length) {
      row += step;
    }
    panel
        .add(named.symbol + ": " + named.meaning, omegas, levels, Pen.line(named.colour).sized(2))
        .label(omegas[row], levels[row], named.symbol);
  }
}
