package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.twinwell.backend.Ensemble;

/**
 * What probes saw of a motion that outlasted them.
 *
 * @param twins the probes that follow its mirror image, or more of itself if it has none
 */
record LastingMotion(Probes probes, BitSet twins) {

  /** A probe that visits less than this share of the boxes that the widest does is confined. */
  private static final double CONFINED_SHARE = 0.25;

  /** A probe with less than this share of its points on the first one's cloud goes its own way. */
  private static final double SHARED = 0.5;

  /** Of probes whose second half follows the mirror image. */
  LastingMotion(Probes probes) {
    this(probes, new BitSet());
    twins.set(probes.size() / 2, probes.size());
  }

  /**
   * Takes as twins the probes whose last leg did not lie where the first one went, if they all went
   * one other way.
   */
  static Optional<LastingMotion> apart(Probes probes) {
    List<double[]> traces = probes.lastLeg().traces();
    Cloud first = new Cloud(traces.get(0));
    BitSet others = new BitSet();
    for (int k = 1; k < traces.size(); k++) {
      others.set(k, first.share(traces.get(k)) < SHARED);
    }
    Optional<LastingMotion> motion = Optional.of(new LastingMotion(probes, others));
    if (others.isEmpty()) {
      return motion;
    }
    Cloud second = new Cloud(traces.get(others.nextSetBit(0)));
    return motion.filter(
        any -> others.stream().allMatch(k -> second.share(traces.get(k)) >= SHARED));
  }

  /**
   * The motion of starts that lie on one symmetric cloud, or on two that are twins; else empty.
   *
   * @param images the mirror image of each probe's state, as a strobe point
   */
  Optional<LastingMotion> ofStarts(List<double[]> images) {
    int larger = 2 * twins.cardinality() > probes.size() ? 1 : 0;
    List<double[]> traces = probes.lastLeg().traces();
    Cloud cloud = new Cloud(Points.join(on(larger, traces)));
    if (twins.isEmpty() || cloud.holds(Points.join(on(1 - larger, traces)))) {
      return Optional.of(new LastingMotion(probes)).filter(any -> cloud.holds(Points.join(images)));
    }
    // Twins change places in the mirror.
    boolean swapped =
        cloud.share(Points.join(on(1 - larger, images))) >= SHARED
            && cloud.share(Points.join(on(larger, images))) < SHARED;
    return swapped ? Optional.of(this) : Optional.empty();
  }

  /** Of a value for each probe, those on one side of the mirror. */
  private <T> List<T> on(int side, List<T> values) {
    List<T> own = new ArrayList<>();
    for (int k = 0; k < values.size(); k++) {
      if (twins.get(k) == (side == 1)) {
        own.add(values.get(k));
      }
    }
    return own;
  }

  private List<Probes.Leg> legs() {
    return probes.measuredLegs();
  }

  /**
   * The latest points of each probe on one side of the mirror, at most so many, early legs first.
   */
  double[] points(int side, int eachProbe) {
    List<double[]> parts = new ArrayList<>();
    int left = eachProbe;
    for (int i = legs().size() - 1; i >= 0 && left > 0; i--) {
      List<double[]> traces = on(side, legs().get(i).traces());
      int wanted = left;
      parts.addAll(0, traces.stream().map(trace -> Points.last(trace, wanted)).toList());
      left -= traces.get(0).length / 2;
    }
    return Points.join(parts);
  }

  List<double[]> states(int side) {
    return on(side, probes.states());
  }

  /** Over all probes, those of the mirror image being reflected. */
  Ensemble.Motion motion() {
    double work = 0;
    double periods = 0;
    double yMin = Double.POSITIVE_INFINITY;
    double yMax = Double.NEGATIVE_INFINITY;
    for (Probes.Leg leg : legs()) {
      for (int k = 0; k < probes.size(); k++) {
        Ensemble.Motion seen = leg.motions().get(k);
        Ensemble.Motion own = twins.get(k) && probes.under.isOdd() ? seen.mirrored() : seen;
        work += own.power() * leg.periods();
        periods += leg.periods();
        yMin = Math.min(yMin, own.yMin());
        yMax = Math.max(yMax, own.yMax());
      }
    }
    return new Ensemble.Motion(work / periods, yMin, yMax);
  }

  /**
   * The state of a probe that spent its last leg in a small part of the motion, in narrow bands, or
   * in fewer wells than the whole. It may have fallen onto a smaller attractor.
   */
  Optional<double[]> confinedState() {
    boolean wide = probes.banded(legs().get(0)) < probes.size();
    Probes.Leg last = probes.lastLeg();
    Cloud grid = grid();
    int widest = mostBoxes(grid, legs().subList(0, 1));
    int whole = humps(motion());
    int narrowest = -1;
    int fewest = Integer.MAX_VALUE;
    for (int k = 0; k < probes.size(); k++) {
      double[] trace = last.traces().get(k);
      int boxes = grid.boxesOf(trace);
      boolean stayed = humps(last.motions().get(k)) < whole;
      boolean narrow = boxes < CONFINED_SHARE * widest;
      if ((stayed || narrow || (wide && Recurrence.isBanded(trace, probes.under.scale())))
          && boxes < fewest) {
        narrowest = k;
        fewest = boxes;
      }
    }
    return narrowest < 0 ? Optional.empty() : Optional.of(probes.states().get(narrowest));
  }

  /** Whether probes from the confined state spread over this motion again. */
  boolean isRegainedBy(LastingMotion later) {
    Cloud grid = grid();
    return humps(later.motion()) >= humps(motion())
        && later.probes.banded(later.probes.lastLeg()) < later.probes.size()
        && mostBoxes(grid, later.legs())
            >= 2 * CONFINED_SHARE * mostBoxes(grid, legs().subList(0, 1));
  }

  /** Whether any probe was seen in narrow bands. */
  boolean hasBands() {
    return legs().stream().anyMatch(leg -> probes.banded(leg) > 0);
  }

  private Cloud grid() {
    return new Cloud(Points.join(legs().get(0).traces()));
  }

  private static int mostBoxes(Cloud grid, List<Probes.Leg> legs) {
    return legs.stream()
        .flatMap(leg -> leg.traces().stream())
        .mapToInt(grid::boxesOf)
        .max()
        .orElse(0);
  }

  private int humps(Ensemble.Motion motion) {
    WellSpan span = WellSpan.of(probes.under.absorber().spring(), motion);
    return span.last() - span.first();
  }
}
