package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Observers;
import org.twinwell.util.Indices;

/** The stage that checks each attractor at a shorter step, for its kind and its period. */
final class Confirm {
  /** An orbit that moves by less than this share of its region's radius keeps its stability. */
  private static final double SLIGHT_SHIFT = 0.1;

  /** Sampling alone does not change the count of a cloud's boxes by this factor. */
  private static final int SPREAD_FACTOR = 3;

  private Confirm() {}

  /**
   * What the shorter step made of one wave's catalogue.
   *
   * @param agrees whether every attractor kept its kind and period
   * @param cycles for each periodic orbit, the best that is known of it
   * @param finer its periodic orbits, and what was met at half the step
   */
  record Result(boolean agrees, List<Cycle> cycles, Catalogue finer) {}

  static List<Result> run(Search search, List<Catalogue> catalogues) {
    BitSet differs = new BitSet();
    List<List<Cycle>> cycles = periodic(search, catalogues, differs);
    List<Catalogue> finer = aperiodic(search.refined(), catalogues, differs);
    return Indices.list(
        catalogues.size(),
        wave -> new Result(!differs.get(wave), cycles.get(wave), finer.get(wave)));
  }

  private static List<List<Cycle>> periodic(
      Search search, List<Catalogue> catalogues, BitSet differs) {
    boolean precise = search.limits().precise();
    Search finer = precise ? search.refined().refined() : search.refined();
    Ensemble returns = finer.ensemble(Observers.NONE);
    for (int wave = 0; wave < catalogues.size(); wave++) {
      for (PeriodicOrbit orbit : catalogues.get(wave).orbits()) {
        returns.add(wave, orbit.cycle().state(), precise ? 0 : orbit.cycle().period());
      }
    }
    search.stepper().advance(returns);
    List<List<Cycle>> cycles = new ArrayList<>();
    List<Guess> doubtful = new ArrayList<>();
    List<Integer> labels = new ArrayList<>();
    int row = 0;
    for (int wave = 0; wave < catalogues.size(); wave++) {
      List<Cycle> own = new ArrayList<>();
      for (PeriodicOrbit orbit : catalogues.get(wave).orbits()) {
        if (precise || !barelyMoves(orbit, returns, row)) {
          doubtful.add(new Guess(wave, orbit.cycle().state(), orbit.cycle().period()));
          labels.add(own.size());
        }
        own.add(orbit.cycle());
        row++;
      }
      cycles.add(own);
    }
    List<Optional<Cycle>> refined = Newton.refine(finer, doubtful);
    for (int i = 0; i < doubtful.size(); i++) {
      Guess guess = doubtful.get(i);
      List<Cycle> own = cycles.get(guess.wave());
      int label = labels.get(i);
      // Twins that fall together at the shorter step are one symmetric orbit.
      Optional<Cycle> same =
          refined
              .get(i)
              .filter(cycle -> cycle.attracts() && cycle.period() == guess.period())
              .filter(
                  cycle ->
                      own.subList(0, label).stream()
                          .noneMatch(other -> other.isSameAs(cycle, search.scale(guess.wave()))));
      same.ifPresentOrElse(cycle -> own.set(label, cycle), () -> differs.set(guess.wave()));
    }
    return cycles;
  }

  /** A return that misses by d moves the orbit by about d/(1 − |μ|). */
  private static boolean barelyMoves(PeriodicOrbit orbit, Ensemble returns, int row) {
    double allowed = SLIGHT_SHIFT * (1 - StrictMath.exp(orbit.cycle().growth()));
    return returns.outcome(row) == Ensemble.RUNNING
        && orbit.region().level(returns.state(row)) < allowed * allowed;
  }

  /** Lets the probes of each cloud go on for half as long again. One of a mirror pair will do. */
  private static List<Catalogue> aperiodic(Search finer, List<Catalogue> known, BitSet differs) {
    Map<Probes, Candidate.Aperiodic> samples = new LinkedHashMap<>();
    for (int wave = 0; wave < known.size(); wave++) {
      for (PooledCloud cloud : known.get(wave).clouds()) {
        PooledCloud.Part first = cloud.parts().get(0);
        if (first.side() == 0) {
          List<Candidate.Image> images = first.sample().images();
          samples.put(
              new Probes(
                  wave,
                  images.stream()
                      .limit(finer.limits().precise() ? 2 : 1)
                      .flatMap(image -> image.states().stream())
                      .toList()),
              first.sample());
        }
      }
    }
    List<Probes> all = List.copyOf(samples.keySet());
    List<Catalogue> orbits = known.stream().map(Catalogue::onlyOrbits).toList();
    List<Catalogue> catalogues = orbits;
    for (int from = 0; from < all.size(); from += Census.PROBED_AT_ONCE) {
      List<Probes> some = all.subList(from, Math.min(all.size(), from + Census.PROBED_AT_ONCE));
      catalogues =
          Probes.runLeg(
              finer,
              catalogues,
              some,
              probes ->
                  Math.max(
                      Outlast.SHORTEST_LEG,
                      finer.limits().probeLength(finer.wave(probes.wave)) / 2));
      for (Probes probes : some) {
        Candidate.Aperiodic sample = Objects.requireNonNull(samples.get(probes));
        Cloud cloud = sample.images().get(0).cloud();
        if (probes.hasEscaped()
            || probes.repeats(finer.scale(probes.wave))
            || (!sample.banded() && Probes.banded(probes.lastLeg(), finer.scale(probes.wave)) > 0)
            || hasSpread(probes, cloud)
            || !catalogues.get(probes.wave).hasSameEntriesAs(orbits.get(probes.wave))) {
          differs.set(probes.wave);
        }
        if (probes.hasEscaped()) {
          Candidate.Transient ended = new Candidate.Transient(cloud.points());
          catalogues.set(probes.wave, catalogues.get(probes.wave).admit(ended));
        }
      }
    }
    return catalogues;
  }

  /**
   * Whether the probes of a cloud now cover far more, as when narrow bands open into wide chaos.
   */
  private static boolean hasSpread(Probes probes, Cloud before) {
    double[] points = Points.join(probes.lastLeg().traces().subList(0, SearchLimits.PROBES / 2));
    Cloud after = new Cloud(points);
    return after.boxesOf(points) > SPREAD_FACTOR * Math.max(1, after.boxesOf(before.points()));
  }
}
