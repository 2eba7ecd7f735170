package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/** The stage that checks each attractor at a shorter step, for its kind and its period. */
final class Confirm {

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
    if (!search.limits().precise()) {
      return Lists.map(
          catalogues,
          each -> new Result(true, Lists.map(each.orbits(), PeriodicOrbit::cycle), each));
    }
    BitSet differs = new BitSet();
    List<List<Cycle>> cycles = periodic(search, catalogues, differs);
    List<Catalogue> finer = aperiodic(search.inDouble().refined(), catalogues, differs);
    return Indices.list(
        catalogues.size(),
        wave -> new Result(!differs.get(wave), cycles.get(wave), finer.get(wave)));
  }

  private static List<List<Cycle>> periodic(
      Search search, List<Catalogue> catalogues, BitSet differs) {
    Search finer = search.refined().refined();
    List<List<Cycle>> cycles = new ArrayList<>();
    List<Guess> doubtful = new ArrayList<>();
    List<Integer> labels = new ArrayList<>();

    for (int wave = 0; wave < catalogues.size(); wave++) {
      List<Cycle> own = new ArrayList<>();
      for (PeriodicOrbit orbit : catalogues.get(wave).orbits()) {
        doubtful.add(new Guess(wave, orbit.cycle().state(), orbit.cycle().period()));
        labels.add(own.size());
        own.add(orbit.cycle());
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

  /** Lets the probes of each cloud go on for half as long again. One of a mirror pair will do. */
  private static List<Catalogue> aperiodic(Search finer, List<Catalogue> known, BitSet differs) {
    Map<Probes, Candidate.Aperiodic> samples = new LinkedHashMap<>();
    for (int wave = 0; wave < known.size(); wave++) {
      for (PooledCloud cloud : known.get(wave).clouds()) {
        PooledCloud.Part first = cloud.parts().get(0);
        if (first.side() == 0) {
          List<Candidate.Image> images = first.sample().images();
          samples.put(
              new Probes(wave, images.stream().flatMap(image -> image.states().stream()).toList()),
              first.sample());
        }
      }
    }
    List<Probes> all = List.copyOf(samples.keySet());
    List<Catalogue> orbits = known.stream().map(Catalogue::onlyOrbits).toList();
    List<Catalogue> catalogues = orbits;
    for (int from = 0; from < all.size(); from += finer.limits().probedAtOnce()) {
      List<Probes> some =
          all.subList(from, Math.min(all.size(), from + finer.limits().probedAtOnce()));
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
    double[] points = Points.join(probes.lastLeg().traces());
    Cloud after = new Cloud(points);
    return after.boxesOf(points) > SPREAD_FACTOR * Math.max(1, after.boxesOf(before.points()));
  }
}
