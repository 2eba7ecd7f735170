package org.twinwell.cli.view;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.attractor.Regime;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.orbit.Bifurcation;
import org.twinwell.orbit.Method;
import org.twinwell.result.summary.BranchesResults;
import org.twinwell.result.summary.RegimeStyle;
import org.twinwell.store.Csv;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;

/**
 * Marks bifurcations on a diagram, and names them and the branches as the paper does.
 *
 * @param principal the wide stable stretches of exact orbits of period 1
 */
record BranchNames(Panel panel, Diagram diagram, List<Stretch> principal) {
  /** An attractor of the diagram is this orbit if their powers are this near. */
  private static final double SAME_POWER = 0.05;

  /** A bifurcation ends a stretch if it is this near its end, as a share of the sweep. */
  private static final double AT_END = 0.006;

  /**
   * The kind of a stable stretch: that of the diagram's attractor on it, nearest its middle. Only
   * the census tells a large orbit from a small one, so a symmetric stretch across the wells that
   * no start reached has none.
   */
  static Optional<Regime> regime(Stretch stretch, Diagram diagram) {
    if (stretch.period() > 1) {
      return Optional.of(Regime.SUBHARMONIC);
    }
    Csv found = diagram.attractors.where("period", "1");
    double[] places = found.numbers(diagram.axis);
    double[] powers = found.numbers("power");
    Csv curve = stretch.curve();
    Comparator<Integer> fromMiddle =
        Comparator.comparingInt(row -> Math.abs(row - stretch.middle()));
    for (int row : stretch.rows().boxed().sorted(fromMiddle).toList()) {
      double at = curve.number(row, diagram.axis);
      double power = curve.number(row, "power");
      Optional<Regime> met =
          IntStream.range(0, places.length)
              .filter(
                  i ->
                      Math.abs(places[i] - at) <= 2 * diagram.range.spacing()
                          && Math.abs(powers[i] / power - 1) < SAME_POWER)
              .boxed()
              .min(Comparator.comparingDouble(i -> Math.abs(powers[i] - power)))
              .flatMap(
                  i -> RegimeStyle.parts((int) found.number(i, "regime")).stream().findFirst());
      if (met.isPresent()) {
        return met;
      }
    }
    return !curve.text(0, "branch").equals("inter-well")
        ? Optional.of(Regime.SMALL_ORBIT)
        : curve.text(stretch.middle(), "symmetric").equals("true")
            ? Optional.empty()
            : Optional.of(Regime.ASYMMETRIC);
  }

  private boolean isLarge(Stretch stretch) {
    return regime(stretch, diagram).equals(Optional.of(Regime.LARGE_ORBIT));
  }

  void add(BranchesResults results, boolean all) {
    List<BranchesResults.Point> points =
        Stream.concat(results.bifurcations().stream(), results.remoteBifurcations().stream())
            .filter(each -> each.period() <= 2)
            .toList();
    Set<String> named = new HashSet<>();
    for (BranchesResults.Point found : points) {
      Optional<Stretch> ended =
          found.method() == Method.EXACT && found.period() == 1
              ? principal.stream().filter(stretch -> ends(stretch, found)).findFirst()
              : Optional.empty();
      // Only a sweep of frequency has so many that they would bury the diagram.
      if (all || ended.isPresent() || (found.period() == 1 && !diagram.axis.equals("omega"))) {
        mark(found);
      }
      // Exact points come by falling frequency, so the first of a name is the paper's.
      ended
          .map(stretch -> name(found, stretch, named))
          .filter(name -> !name.isEmpty())
          .ifPresent(
              name -> panel.label(found.along(), Arrays.stream(found.y()).max().orElse(0), name));
    }
    principal.stream()
        .filter(this::isLarge)
        .max(Comparator.comparingDouble(stretch -> stretch.hi() - stretch.lo()))
        .ifPresent(stretch -> label(stretch, row -> true, "$B_L$"));
    for (Stretch stretch : Lists.filter(principal, this::isInWell)) {
      // Below the resonance the buoy moves with the force, so the twins' mean strobe is positive.
      IntPredicate below = row -> stretch.number(row, "y1") + stretch.number(row, "y2") > 0;
      label(stretch, below, "$B_n$");
      label(stretch, below.negate(), "$B_r$");
    }
  }

  /** Whether it lies on the branch of twins that fast waves give in the wells. */
  private boolean isInWell(Stretch stretch) {
    Csv curve = stretch.curve();
    return diagram.axis.equals("omega")
        && curve.text(0, "branch").equals("intra-well")
        && !Double.isNaN(curve.number(0, "y2"))
        && Arrays.stream(curve.numbers("omega")).max().orElse(0)
            > diagram.range.hi() - diagram.range.spacing();
  }

  private boolean ends(Stretch stretch, BranchesResults.Point found) {
    double near = AT_END * (diagram.range.hi() - diagram.range.lo());
    return IntStream.of(stretch.first(), stretch.last())
        .flatMap(end -> IntStream.rangeClosed(Math.max(0, end - 1), end))
        .anyMatch(
            row ->
                Math.abs(stretch.number(row, diagram.axis) - found.along()) < near
                    && Math.abs(stretch.number(row, "first_harmonic") / found.firstHarmonic() - 1)
                        < SAME_POWER);
  }

  private void mark(BranchesResults.Point found) {
    Pen.Kind shape =
        switch (found.kind()) {
          case FOLD -> Pen.Kind.CIRCLE;
          case PERIOD_DOUBLING -> Pen.Kind.TRIANGLE;
          case SYMMETRY_BREAK -> Pen.Kind.SQUARE;
          case TORUS -> Pen.Kind.DIAMOND;
        };
    double[] along = new double[found.y().length];
    Arrays.fill(along, found.along());
    Color fill = found.method() == Method.EXACT ? Color.WHITE : Palette.GREY;
    panel.add(along, found.y(), new Pen(shape, fill, found.period() > 1 ? 4 : 7));
    panel.key(meaning(found.kind()), new Pen(shape, Color.WHITE, 8));
  }

  static String meaning(Bifurcation.Kind kind) {
    return switch (kind) {
      case FOLD -> "Cf: cyclic fold";
      case PERIOD_DOUBLING -> "pd: period doubling";
      case SYMMETRY_BREAK -> "SB: symmetry break";
      case TORUS -> "torus bifurcation";
    };
  }

  /** Along a parameter the paper's numbers have no meaning, and are left off. */
  private String name(BranchesResults.Point found, Stretch ended, Set<String> named) {
    boolean large = isLarge(ended);
    boolean numbered = diagram.axis.equals("omega");
    return switch (found.kind()) {
      case FOLD ->
          !numbered
              ? "Cf"
              : large && named.add("Cf1")
                  ? "${Cf}_1$"
                  : !isInWell(ended)
                      ? "Cf"
                      : found.along() < (ended.lo() + ended.hi()) / 2 ? "${Cf}_3$" : "${Cf}_2$";
      case SYMMETRY_BREAK ->
          !numbered || !large
              ? "SB"
              : named.add("SB1") ? "${SB}_1$" : named.add("SB2") ? "${SB}_2$" : "SB";
      case PERIOD_DOUBLING -> "pd";
      case TORUS -> "";
    };
  }

  private void label(Stretch stretch, IntPredicate named, String name) {
    int[] own = stretch.rows().filter(named).toArray();
    if (own.length > (stretch.last() - stretch.first()) / 5) {
      int row = own[own.length / 2];
      double[] ys = {stretch.number(row, "y1"), stretch.number(row, "y2")};
      panel.label(stretch.number(row, diagram.axis), Matrices.largest(ys), name);
    }
  }
}
