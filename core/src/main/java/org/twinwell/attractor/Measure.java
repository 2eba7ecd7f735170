package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Observers;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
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

  /**
   * Where the exponent is not reported, a second trajectory this near stands in for the tangent. It
   * has room for 25 e-folds.
   */
  private static final double NUDGE = 1e-11;

  private final Search search;
  private final LastingMotion lasting;
  private final int wave;
  private final int firstRow;
  private final int count;
  private final int aligning;
  private final int endRow;
  private double[] alignedSizes = {};
  private int periods;

  private Measure(Search search, LastingMotion lasting, Ensemble rows) {
    this.search = search;
    this.lasting = lasting;
    wave = lasting.probes().wave;
    firstRow = rows.size();
    // A second trajectory has no e-folds to spare for that.
    aligning = search.limits().precise() ? ALIGNING : 1;
    count = Math.min(search.limits().tangents(), lasting.probes().size());
    StateScale scale = search.scale(wave);
    double[] tangent = search.wave(wave).absorber().start(0.6 * scale.y(), 0.8 * scale.v());
    // The first row follows the motion, the second its mirror image, and the rest either.
    List<double[]> states = new ArrayList<>(Lists.concat(lasting.states(0), lasting.states(1)));
    Collections.swap(states, 1, lasting.states(0).size());
    for (int k = 0; k < count; k++) {
      int row = rows.add(wave, states.get(k), aligning);
      if (search.limits().precise()) {
        rows.setTangent(row, tangent);
      }
    }
    for (int k = 0; k < count && !search.limits().precise(); k++) {
      rows.add(wave, Matrices.plus(states.get(k), NUDGE, tangent), aligning);
    }
    endRow = rows.size();
  }

  /** For each motion its measurement, unless it is neither clearly chaotic nor a torus. */
  static List<Optional<Candidate.Aperiodic>> run(
      Search search, List<Catalogue> catalogues, List<LastingMotion> motions) {
    Observers observers = search.limits().precise() ? Observers.TANGENT : Observers.MOTION;
    Ensemble rows = new Ensemble(search.dimension(), observers, search.capturing(catalogues));

    List<Measure> all = motions.stream().map(motion -> new Measure(search, motion, rows)).toList();
    search.advance(rows);
    all.forEach(each -> each.alignedSizes = each.logSizes(rows));
    List<Measure> open = new ArrayList<>(all);
    while (!open.isEmpty()) {
      for (Measure each : open) {
        each.extend(rows, Math.max(search.limits().tangentLength(), each.periods));
      }
      search.advance(rows);
      open.removeIf(each -> each.isDone(rows));
    }
    return all.stream().map(each -> each.verdict(rows, catalogues.get(each.wave))).toList();
  }

  private void extend(Ensemble rows, int length) {
    periods += length;
    for (int row = firstRow; row < endRow; row++) {
      rows.extend(row, length);
    }
    rows.keepTrace(firstRow, CURVE_POINTS);
    rows.keepTrace(firstRow + 1, CURVE_POINTS);
  }

  /** The logarithm of each tangent's size; NaN if its probe has escaped. */
  private double[] logSizes(Ensemble rows) {
    return Indices.map(count, k -> logSize(rows, firstRow + k));
  }

  private double logSize(Ensemble rows, int row) {
    StateScale scale = search.scale(wave);
    int partner = search.limits().precise() ? row : row + count;
    if (rows.outcome(row) != Ensemble.RUNNING || rows.outcome(partner) != Ensemble.RUNNING) {
      return Double.NaN;
    }
    return partner == row
        ? rows.exponent(row) * StrictMath.log(2) + StrictMath.log(scale.length(rows.tangent(row)))
        : StrictMath.log(scale.size(Matrices.plus(rows.state(partner), -1, rows.state(row))));
  }

  private double[] growths(Ensemble rows) {
    return Matrices.plus(logSizes(rows), -1, alignedSizes);
  }

  private boolean isDone(Ensemble rows) {
    double[] growths = growths(rows);
    boolean clear = !(Math.abs(Matrices.mean(growths)) <= CHAOTIC_GROWTH);
    return (clear && !isRough(growths, STANDARD_ERROR)) || periods > search.limits().horizon() / 4;
  }

  /** Whether a positive exponent that is to be reported has more than a relative standard error. */
  private boolean isRough(double[] growths, double allowed) {
    return search.limits().precise()
        && Matrices.mean(growths) > CHAOTIC_GROWTH
        && Matrices.relativeError(growths) > allowed;
  }

  private Optional<Candidate.Aperiodic> verdict(Ensemble rows, Catalogue known) {
    double growth = Matrices.mean(growths(rows));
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
      images.add(
          new Candidate.Image(
              search.limits().precise() ? cloud : cloud.thinned(), lasting.states(side)));
    }
    return Optional.of(
        new Candidate.Aperiodic(
            chaotic,
            lasting.hasBands(),
            search.wave(wave).isOdd(),
            images,
            (long) lasting.probes().size() * lasting.probes().age()
                + (long) count * (aligning + periods),
            known.orbits().size(),
            // A torus draws its starts in slowly, so only the latest run lies on it.
            chaotic ? lasting.motion() : rows.motion(firstRow),
            growth / (periods * search.wave(wave).wave().period())));
  }
}
