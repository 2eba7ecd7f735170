package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.twinwell.backend.Ensemble;
import org.twinwell.model.RestoringForce;

/** What probes saw of a motion that outlasted them. */
record LastingMotion(Probes probes) {
  private static final int HALF = SearchLimits.PROBES / 2;

  /** A probe that visits less than this share of the boxes that the widest does is confined. */
  private static final double CONFINED_SHARE = 0.25;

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
      List<double[]> traces = legs().get(i).traces().subList(side * HALF, (side + 1) * HALF);
      int wanted = left;
      parts.addAll(0, traces.stream().map(trace -> Points.last(trace, wanted)).toList());
      left -= traces.get(0).length / 2;
    }
    return Points.join(parts);
  }

  List<double[]> states(int side) {
    return List.copyOf(probes.states().subList(side * HALF, (side + 1) * HALF));
  }

  /** Over all probes, those of the mirror image being reflected. */
  Ensemble.Motion motion(WaveCase wave) {
    double work = 0;
    double periods = 0;
    double yMin = Double.POSITIVE_INFINITY;
    double yMax = Double.NEGATIVE_INFINITY;
    for (Probes.Leg leg : legs()) {
      for (int k = 0; k < SearchLimits.PROBES; k++) {
        Ensemble.Motion own =
            k >= HALF && wave.isOdd() ? leg.motions().get(k).mirrored() : leg.motions().get(k);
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
  Optional<double[]> confinedState(WaveCase wave) {
    RestoringForce spring = wave.absorber().spring();
    boolean wide = Probes.banded(legs().get(0), wave.scale()) < SearchLimits.PROBES;
    Probes.Leg last = probes.lastLeg();
    Cloud grid = grid();
    int widest = mostBoxes(grid, legs().subList(0, 1));
    int whole = humps(spring, motion(wave));
    int narrowest = -1;
    int fewest = Integer.MAX_VALUE;
    for (int k = 0; k < SearchLimits.PROBES; k++) {
      int boxes = grid.boxesOf(last.traces().get(k));
      boolean stayed = humps(spring, last.motions().get(k)) < whole;
      if ((stayed
              || boxes < CONFINED_SHARE * widest
              || (wide && Recurrence.isBanded(last.traces().get(k), wave.scale())))
          && boxes < fewest) {
        narrowest = k;
        fewest = boxes;
      }
    }
    return narrowest < 0 ? Optional.empty() : Optional.of(probes.states().get(narrowest));
  }

  /** Whether probes from the confined state spread over this motion again. */
  boolean isRegainedBy(LastingMotion later, WaveCase wave) {
    RestoringForce spring = wave.absorber().spring();

    Cloud grid = grid();
    return humps(spring, later.motion(wave)) >= humps(spring, motion(wave))
        && Probes.banded(later.probes.lastLeg(), wave.scale()) < SearchLimits.PROBES
        && mostBoxes(grid, later.legs())
            >= 2 * CONFINED_SHARE * mostBoxes(grid, legs().subList(0, 1));
  }

  /** Whether any probe was seen in narrow bands. */
  boolean hasBands(StateScale scale) {
    return legs().stream().anyMatch(leg -> Probes.banded(leg, scale) > 0);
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

  private static int humps(RestoringForce spring, Ensemble.Motion motion) {
    WellSpan span = WellSpan.of(spring, motion);
    return span.last() - span.first();
  }
}
