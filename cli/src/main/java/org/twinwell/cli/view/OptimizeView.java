package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.design.Rival;
import org.twinwell.result.Result;
import org.twinwell.result.summary.DesignEntry;
import org.twinwell.result.summary.OptimizeResults;
import org.twinwell.result.summary.Parameters;
import org.twinwell.store.Csv;
import org.twinwell.util.Matrices;
import picocli.CommandLine.Command;

/** The command {@code optimize}, and how its result is shown. */
@Command(
    header =
        "Find the spring and damper with the most power within limits, and say whether it beats a"
            + " linear absorber.",
    description =
        "Give the waves as --site, as --hm0 and --tp, or as one regular wave, and each free"
            + " parameter as --vary NAME=lo:hi. An interrupted search goes on when given again.%n",
    footer = {
      "%nExamples:",
      "  twinwell optimize --buoy examples/hemisphere.toml --hm0 2 --tp 9 --max-stroke 2.5 --vary"
          + " \\",
      "      k1=0:1.4e6 --vary k3=1e4:2e6 --vary damping=2e4:4e5",
      "  twinwell optimize --buoy examples/oblique.toml --amplitude 0.5 --period 8 --max-stroke 2"
          + " \\",
      "      --vary springs.span=0.9:1.3 --vary damping=2e4:4e5"
    })
final class OptimizeView implements View {
  /**
   * Trials are shown up to so many times the limit, or the winners' stroke; wilder ones would
   * flatten the rest.
   */
  private static final double SHOWN = 1.8;

  private static final int ACROSS = 4;

  /** The marks of trials with one well, two, and three. */
  private static final List<Pen> BY_WELLS =
      List.of(
          Pen.dots(Palette.SKY, 3.5), Pen.dots(Palette.PURPLE, 4.5), Pen.dots(Palette.INK, 4.5));

  @Override
  public boolean chooses() {
    return true;
  }

  @Override
  public void print(Result saved, Printout out) {
    OptimizeResults results = saved.as(OptimizeResults.class);
    DesignEntry linear = results.linearBest();
    DesignText.printChoice(results.best(), results.trials() + " trials", saved.parameters(), out);
    String limits = DesignText.limits(results.best());
    out.line("Limited by %s.%n", limits.isEmpty() ? "nothing" : limits);
    Map<String, @Nullable Rival> rivals = new LinkedHashMap<>();
    rivals.put(DesignText.NO_SPRING, results.noSpring());
    rivals.put(
        DesignText.TUNED,
        new Rival(
            linear.of("k1"),
            linear.of("damping"),
            linear.of("resistance"),
            linear.meanPower(),
            linear.annualEnergyKwh(),
            linear.largestExcursion(),
            linear.largestForce(),
            linear.feasible()));
    rivals.put(DesignText.RETUNED, results.linearRetuned());
    DesignText.printRivals(results.best(), rivals, saved.parameters(), out);
    out.line("%n%s", results.verdict());
    out.line(
        "The figures of the design and the best linear spring are from %s that the search did not"
            + " see. best.toml holds the design.",
        saved.parameters().omega() == null ? "records" : "starts");
  }

  @Override
  public List<Figure> figures(Result saved, boolean allCurves) throws IOException {
    OptimizeResults results = saved.as(OptimizeResults.class);
    Parameters parameters = saved.parameters();
    Csv trials = saved.table("trials.csv");
    Csv linear = saved.table("linear_trials.csv");
    Demand stroke =
        new Demand(
            "largest_excursion",
            "Stroke (m)",
            parameters.maxStroke(),
            DesignEntry::largestExcursion);
    Demand force =
        new Demand(
            "largest_force", "Largest force (N)", parameters.maxForce(), DesignEntry::largestForce);
    Panel first = against(stroke, force, trials, linear, results);
    Figure figure =
        Double.isNaN(force.limit)
            ? new Figure(900).row(440, first.legendBeside())
            : new Figure(1100).row(480, first, against(force, stroke, trials, linear, results));
    List<Panel> panels =
        parameters.varied().stream().map(each -> along(each, trials, results.best())).toList();
    return List.of(figure.rows(240, ACROSS, panels));
  }

  /** Something that a limit bounds. The limit is NaN if none was set. */
  private record Demand(
      String column, String label, double limit, ToDoubleFunction<DesignEntry> of) {}

  private static Panel against(
      Demand shown, Demand other, Csv trials, Csv linear, OptimizeResults results) {
    DesignEntry best = results.best();
    DesignEntry rival = results.linearBest();
    double bestAt = shown.of.applyAsDouble(best);
    double rivalAt = shown.of.applyAsDouble(rival);
    double right =
        SHOWN
            * DoubleStream.of(shown.limit, bestAt, rivalAt)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
    double[][] front = front(trials, shown, other, right);
    double[][] linearFront = front(linear, shown, other, right);
    double top =
        1.12
            * Matrices.largest(
                front[1], linearFront[1], new double[] {best.meanPower(), rival.meanPower()});
    Panel panel = new Panel(shown.label, "Mean power (W)").xRange(0, right).yRange(0, top);
    dots(panel, trials, shown.column, true)
        .add("front, on the search's own waves", front[0], front[1], Pen.line(Palette.BLUE))
        .add(
            "linear front, on those waves",
            linearFront[0],
            linearFront[1],
            Pen.dashed(Palette.INK));
    if (!Double.isNaN(shown.limit)) {
      panel.upright("limit", shown.limit, 0, top, Pen.dotted(Palette.RED, 1.4));
    }
    Pen square = new Pen(Pen.Kind.SQUARE, Color.WHITE, 10);
    // The search favours designs that its own records flatter, so a fresh score may lie below a
    // front.
    panel.point("best linear, on new waves", rivalAt, rival.meanPower(), square);
    return panel.point(
        DesignText.legend(best) + ", on new waves", bestAt, best.meanPower(), DesignText.CHOSEN);
  }

  private static Panel dots(Panel panel, Csv trials, String column, boolean keyed) {
    Csv beyond = trials.where("feasible", "false");
    panel.add(
        keyed && beyond.size() > 0 ? "trial past a limit" : "",
        beyond,
        column,
        "mean_power",
        Pen.dots(Palette.mix(Color.WHITE, Palette.GREY, 0.7), 3.5));
    Csv within = trials.where("feasible", "true");
    // Released results do not count a trial's wells.
    if (!within.has("wells")) {
      return panel.add(
          keyed ? "trial within the limits" : "", within, column, "mean_power", BY_WELLS.get(0));
    }
    for (double count : Arrays.stream(within.numbers("wells")).distinct().sorted().toArray()) {
      int wells = (int) count;
      String name = "trial with " + (wells == 1 ? "one well" : wells + " wells");
      panel.add(
          keyed ? name : "",
          within.where("wells", String.valueOf(wells)),
          column,
          "mean_power",
          BY_WELLS.get(Math.floorMod(wells - 1, BY_WELLS.size())));
    }
    return panel;
  }

  /**
   * Of the trials within the other limit, those that none beats in both power and what is shown.
   */
  private static double[][] front(Csv trials, Demand shown, Demand other, double right) {
    double[] xs = trials.numbers(shown.column);
    double[] powers = trials.numbers("mean_power");
    double[] others = trials.numbers(other.column);
    List<Integer> kept = new ArrayList<>();
    IntStream.range(0, xs.length)
        .filter(i -> xs[i] <= right && powers[i] >= 0 && !(others[i] > other.limit))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> xs[i]))
        .forEach(
            i -> {
              if (kept.isEmpty() || powers[i] > powers[kept.get(kept.size() - 1)]) {
                kept.add(i);
              }
            });
    return new double[][] {
      kept.stream().mapToDouble(i -> xs[i]).toArray(),
      kept.stream().mapToDouble(i -> powers[i]).toArray()
    };
  }

  private static Panel along(Parameters.Varied varied, Csv trials, DesignEntry best) {
    Panel panel = new Panel(Captions.parameter(varied.name(), varied.unit()), "Mean power (W)");
    return dots(panel, trials, varied.name(), false)
        .point("", best.of(varied.name()), best.meanPower(), DesignText.CHOSEN);
  }
}
