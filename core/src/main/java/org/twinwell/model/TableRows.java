package org.twinwell.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;

/**
 * The rows of a force table, and how closely they tell the force.
 *
 * @param points (displacement, force), ascending
 * @param noise the standard deviation of a force about the smooth curve; 0 if none can be seen
 */
record TableRows(List<double[]> points, double noise) {
  /** Longer tables are averaged into so many groups of rows. */
  private static final int MOST_POINTS = 1000;

  /** Differences of this order take a smooth curve away, and leave its noise. */
  private static final int ORDER = 6;

  /** Fewer differences than this cannot tell noise from a bend. */
  private static final int FEWEST_DIFFERENCES = 8;

  /** Such differences of noise change sign five times in six, and those of a curve rarely. */
  private static final double ALTERNATING = 0.6;

  /** The lower quartile of the size of a standard normal number. */
  private static final double QUARTILE = 0.3186;

  /** A miss of so many standard deviations is not noise. */
  private static final double BEYOND_NOISE = 4;

  /** A fit is close enough within this share of the force that a buoy has met on its way there. */
  private static final double CLOSE = 2e-4;

  /** That force counts as at least this share of the peak, so that no tolerance is zero. */
  private static final double LEAST_FORCE = 1e-5;

  /** The rows tell the force if they leave less than this share of it in doubt. */
  private static final double DOUBT = 0.05;

  /** A force that merely passes through zero does so within fewer rows. */
  private static final int FEWEST_IN_PLAY = 4;

  /** Rows with six digits cancel a force to this share. */
  private static final double ROUNDING = 1e-5;

  static TableRows of(List<double[]> rows) {
    List<double[]> points = averaged(rows);
    return new TableRows(points, noise(points));
  }

  /** The rows of an odd force, all on the positive side. */
  TableRows folded() {
    return new TableRows(
        averaged(Lists.map(points, point -> point[0] < 0 ? Matrices.scaled(point, -1) : point)),
        noise);
  }

  /** The mean point of each group of rows that lie together, ascending. */
  private static List<double[]> averaged(List<double[]> rows) {
    DoubleSummaryStatistics range = rows.stream().mapToDouble(row -> row[0]).summaryStatistics();
    // Short tables lose nothing: only displacements that differ by rounding fall together.
    double width =
        (range.getMax() - range.getMin()) / (rows.size() > MOST_POINTS ? MOST_POINTS : 1e6);
    Map<Long, double[]> sums = new TreeMap<>();
    for (double[] row : rows.stream().sorted(Arrays::compare).toList()) {
      sums.merge(
          Math.round((row[0] - range.getMin()) / width),
          new double[] {row[0], row[1], 1},
          (a, b) -> Matrices.plus(a, 1, b));
    }
    return sums.values().stream().map(sum -> Matrices.scaled(sum, 1 / sum[2])).toList();
  }

  /** From the smoothest quarter of the table, where no bend or kink adds to it. */
  private static double noise(List<double[]> points) {
    double[] differences =
        Indices.map(
            points.size() - ORDER, first -> difference(points.subList(first, first + ORDER + 1)));
    int changes =
        Indices.where(differences.length - 1, i -> differences[i] * differences[i + 1] < 0).length;
    return differences.length < FEWEST_DIFFERENCES
            || changes < ALTERNATING * (differences.length - 1)
        ? 0
        : Arrays.stream(differences).map(Math::abs).sorted().toArray()[differences.length / 4]
            / QUARTILE;
  }

  /** The divided difference of some points, scaled so that noise keeps its size. */
  private static double difference(List<double[]> points) {
    double width = points.get(points.size() - 1)[0] - points.get(0)[0];
    double[] weights =
        Indices.map(
            points.size(),
            i ->
                IntStream.range(0, points.size())
                    .filter(j -> j != i)
                    .mapToDouble(j -> width / (points.get(i)[0] - points.get(j)[0]))
                    .reduce(1, (a, b) -> a * b));
    return Matrices.dot(weights, Lists.numbers(points, point -> point[1])) / Matrices.norm(weights);
  }

  /**
   * The largest force that a buoy meets within a distance of 0, with a linear spring beside the
   * table.
   */
  private double met(double distance, double stiffness) {
    return points.stream()
        .filter(point -> Math.abs(point[0]) <= Math.abs(distance))
        .mapToDouble(point -> Math.abs(point[1] + stiffness * point[0]))
        .max()
        .orElse(0);
  }

  /** Within how much a fit is as good as exact at each point. */
  double[] closeness() {
    double least = LEAST_FORCE * met(Double.POSITIVE_INFINITY, 0) + Float.MIN_NORMAL;
    return Lists.numbers(points, point -> CLOSE * Math.max(least, met(point[0], 0)));
  }

  /** By how much a fit may miss each point, given the noise. */
  double[] tolerances() {
    return Arrays.stream(closeness()).map(close -> Math.max(close, BEYOND_NOISE * noise)).toArray();
  }

  /** Whether a law is as good as exact at every point. */
  boolean areMetBy(ForceLaw law) {
    double[] tolerances = closeness();
    return IntStream.range(0, points.size())
        .allMatch(i -> Math.abs(law.at(points.get(i)[0], 0) - points.get(i)[1]) <= tolerances[i]);
  }

  /**
   * The displacements about 0 within which the rows tell the force. They do not where the fit
   * strays from the cubic through the nearest four. If they show no hump, one could hide between
   * them, so each row must also follow from its neighbours. That is judged against the force with
   * the buoyancy, since wells come of the small difference between the two.
   */
  Interval trusted(ForceLaw law, double stiffness) {
    double[] tolerances = tolerances();
    double[] pulls = Lists.numbers(points, point -> point[1] + stiffness * point[0]);
    int first = Indices.first(pulls.length, i -> pulls[i] > 0);
    boolean showsHump =
        first >= 0 && Arrays.stream(pulls, first, pulls.length).anyMatch(pull -> pull < 0);
    Interval trusted = Interval.ALL;
    for (int i = 0; i + 1 < points.size(); i++) {
      Interval gap = new Interval(points.get(i)[0], points.get(i + 1)[0]);
      double allowed = 2 * Math.max(tolerances[i], tolerances[i + 1]);
      for (double y :
          showsHump
              ? new double[] {gap.at(0.3), gap.at(0.7)}
              : new double[] {gap.lo(), gap.at(0.3), gap.at(0.7), gap.hi()}) {
        double force = law.at(y, 0);
        double whole = Math.max(met(y, stiffness), Math.abs(force + stiffness * y));
        if (Math.abs(force - foreseen(y, i)) > allowed + DOUBT * whole) {
          trusted =
              trusted.within(
                  new Interval(
                      gap.lo() < 0 ? Math.min(0, gap.hi()) : trusted.lo(),
                      gap.hi() > 0 ? Math.max(0, gap.lo()) : trusted.hi()));
        }
      }
    }
    return trusted;
  }

  /**
   * The flat bottom of a single well, where the rows cancel a linear stiffness; empty if the force
   * has no such free play.
   */
  Optional<Interval> freePlay(double stiffness) {
    double[] signs =
        Lists.numbers(
            points,
            point -> {
              double whole = point[1] + stiffness * point[0];
              return Math.abs(whole) <= ROUNDING * Math.abs(point[1]) ? 0 : Math.signum(whole);
            });
    int[] free = Indices.where(signs.length, i -> signs[i] == 0);
    return free.length >= FEWEST_IN_PLAY
            && IntStream.range(1, signs.length).allMatch(i -> signs[i] >= signs[i - 1])
        ? Optional.of(new Interval(points.get(free[0])[0], points.get(free[free.length - 1])[0]))
        : Optional.empty();
  }

  /** The cubic through the four rows nearest a place in a gap, but for any row at that place. */
  private double foreseen(double y, int gap) {
    boolean inside = y > points.get(0)[0] && y < points.get(points.size() - 1)[0];
    List<double[]> near =
        points.subList(Math.max(0, gap - 3), Math.min(points.size(), gap + 5)).stream()
            .filter(point -> point[0] != y || !inside)
            .sorted(Comparator.comparingDouble(point -> Math.abs(point[0] - y)))
            .limit(4)
            .toList();
    return PolynomialFunctionLagrangeForm.evaluate(
        Lists.numbers(near, point -> point[0]), Lists.numbers(near, point -> point[1]), y);
  }
}
