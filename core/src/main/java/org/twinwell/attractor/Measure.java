package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Observers;
import org.twinwell.util.Matrices;

/** The stage that gives a lasting motion its exponent, and with that its kind. */
final class Measure {
  /** The periods in which a tangent turns toward the direction that grows fastest. */
  private static final int ALIGNING = 8;

  /**
   * On a torus a tangent grows at most in proportion to time; chaos must beat this many e-folds.
   */
  private static final double CHAOTIC_GROWTH = 12;

  /** A torus's tangent stays within this many. */
  private static final double NEUTRAL_GROWTH = 6;

  /** An exponent that is reported is followed until its standard error is this share of it. */
  private static final double STANDARD_ERROR = 0.04;

  /** Probes that still differ by this standard error at the end are not on one attractor. */
  private static final double DISCORD = 0.1;

  /** The points that show whether a motion fills a curve. */
  private static final int CURVE_POINTS = 4096;

  private final Search search;
  private final LastingMotion lasting;
  private final int wave;
  private final int firstRow;
  private final int count;
  private double[] alignedSizes = {};
  private int periods;

  private Measure(Search search, LastingMotion lasting, Ensemble rows) {
    this.search = search;
    this.lasting = lasting;
    wave = lasting.probes().wave;
    firstRow = rows.size();
    count = search.limits().tangents();
    StateScale scale = search.scale(wave);
    double[] tangent = search.wave(wave).absorber().start(0.6 * scale.y(), 0.8 * scale.v());
    // Even rows follow the motion, and odd ones its mirror image.
    for (int k = 0; k < count; k++) {
      rows.setTangent(rows.add(wave, lasting.states(k % 2).get(k / 2), ALIGNING), tangent);
    }
  }

  /** For each motion its measurement, unless it is neither clearly chaotic nor a torus. */
  static List<Optional<Candidate.Aperiodic>> run(
      Search search, List<Catalogue> catalogues, List<LastingMotion> motions) {
    Ensemble rows =
        new Ensemble(search.dimension(), Observers.TANGENT, search.capturing(catalogues));
    List<Measure> all = motions.stream().map(motion -> new Measure(search, motion, rows)).toList();
    search.stepper().advance(rows);
    all.forEach(each -> each.alignedSizes = each.logSizes(rows));
    List<Measure> open = new ArrayList<>(all);
    for (int length = search.limits().tangentLength(); !open.isEmpty(); length *= 2) {
      for (Measure each : open) {
        each.extend(rows, length);
      }
      search.stepper().advance(rows);
      open.removeIf(each -> each.isDone(rows));
    }
    return all.stream().map(each -> each.verdict(rows, catalogues.get(each.wave))).toList();
  }

  private void extend(Ensemble rows, int length) {
    periods += length;
    for (int row = firstRow; row < firstRow + count; row++) {
      rows.extend(row, length);
    }
    rows.keepTrace(firstRow, CURVE_POINTS);
    rows.keepTrace(firstRow + 1, CURVE_POINTS);
  }

  /** The logarithm of each tangent's size; NaN if its probe has escaped. */
  private double[] logSizes(Ensemble rows) {
    return IntStream.range(firstRow, firstRow + count)
        .mapToDouble(
            row ->
                rows.outcome(row) != Ensemble.RUNNING
                    ? Double.NaN
                    : rows.exponent(row) * StrictMath.log(2)
                        + StrictMath.log(search.scale(wave).size(rows.tangent(row))))
        .toArray();
  }

  private double[] growths(Ensemble rows) {
    return Matrices.plus(logSizes(rows), -1, alignedSizes);
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }

  private boolean isDone(Ensemble rows) {
    double[] growths = growths(rows);
    boolean clear = !(Math.abs(mean(growths)) <= CHAOTIC_GROWTH);
    return (clear && !isRough(growths, STANDARD_ERROR)) || periods > search.limits().horizon() / 4;
  }

  /** Whether a positive exponent that is to be reported has more than a relative standard error. */
  private boolean isRough(double[] growths, double allowed) {
    double mean = mean(growths);
    double variance =
        mean(Arrays.stream(growths).map(each -> (each - mean) * (each - mean)).toArray());
    return search.limits().precise()
        && mean > CHAOTIC_GROWTH
        && Math.sqrt(variance / (count - 1)) > allowed * mean;
  }

  private Optional<Candidate.Aperiodic> verdict(Ensemble rows, Catalogue known) {
    double growth = mean(growths(rows));
    boolean chaotic = growth > CHAOTIC_GROWTH;
    if (chaotic ? isRough(growths(rows), DISCORD) : !(Math.abs(growth) < NEUTRAL_GROWTH)) {
      return Optional.empty();
    }
    List<Candidate.Image> images = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      // On a torus the probes stay together, and one long trace covers it better.
      Cloud cloud =
          chaotic
              ? new Cloud(lasting.points(side, search.limits().cloudPoints()))
              : Cloud.ofCurve(rows.takeTrace(firstRow + side));
      if (!chaotic && !cloud.isCurve()) {
        return Optional.empty();
      }
      images.add(new Candidate.Image(cloud, lasting.states(side)));
    }
    return Optional.of(
        new Candidate.Aperiodic(
            chaotic,
            lasting.hasBands(search.scale(wave)),
            search.wave(wave).isOdd(),
            images,
            (long) SearchLimits.PROBES * lasting.probes().age()
                + (long) count * (ALIGNING + periods),
            known.orbits().size(),
            lasting.motion(search.wave(wave)),
            growth / (periods * search.wave(wave).wave().period())));
  }
}
