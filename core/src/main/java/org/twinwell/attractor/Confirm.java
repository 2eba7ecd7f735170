package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.twinwell.util.Lists;

/** The stage that checks each attractor at a shorter step, for its kind and its period. */
final class Confirm {

  /** Sampling alone does not change the count of a cloud's boxes by this factor. */
  private static final int SPREAD_FACTOR = 3;

  private Confirm() {}

  /** What each wave's catalogue comes to. An orbit is described by the best that is known of it. */
  static List<Findings> run(
      Search search, List<Catalogue> catalogues, IntFunction<short[]> labels) {
    BitSet differs = new BitSet();
    List<List<Cycle>> cycles =
        Lists.map(catalogues, each -> Lists.map(each.orbits(), PeriodicOrbit::cycle));
    List<Catalogue> finer = catalogues;
    if (search.limits().precise()) {
      cycles = periodic(search, cycles, differs);
      finer = aperiodic(search.inDouble().refined(), catalogues, differs);
    }
    List<Findings> all = new ArrayList<>();
    for (int i = 0; i < catalogues.size(); i++) {
      WaveCase wave = search.wave(i);
      Catalogue known = catalogues.get(i);
      List<Attractor> named =
          Naming.describe(wave, known, cycles.get(i), search.limits().reportedPoints());
      all.add(new Findings(wave, known, named, labels.apply(i), !differs.get(i), finer.get(i)));
    }
    return all;
  }

  private static List<List<Cycle>> periodic(
      Search search, List<List<Cycle>> coarse, BitSet differs) {
    List<Guess> doubtful = new ArrayList<>();
    for (int wave = 0; wave < coarse.size(); wave++) {
      for (Cycle cycle : coarse.get(wave)) {
        doubtful.add(new Guess(wave, cycle.state(), cycle.period()));
      }
    }
    Iterator<Optional<Cycle>> refined =
        Newton.refine(search.refined().refined(), doubtful).iterator();
    List<List<Cycle>> cycles = new ArrayList<>();
    for (int wave = 0; wave < coarse.size(); wave++) {
      StateScale scale = search.scale(wave);
      List<Cycle> own = new ArrayList<>();
      for (Cycle before : coarse.get(wave)) {
        // Twins that fall together at the shorter step are one symmetric orbit.
        Optional<Cycle> same =
            refined
                .next()
                .filter(cycle -> cycle.attracts() && cycle.period() == before.period())
                .filter(cycle -> own.stream().noneMatch(other -> other.isSameAs(cycle, scale)));
        differs.set(wave, differs.get(wave) || same.isEmpty());
        own.add(same.orElse(before));
      }
      cycles.add(own);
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
          List<double[]> states = Lists.concat(images.get(0).states(), images.get(1).states());
          samples.put(new Probes(finer, wave, states), first.sample());
        }
      }
    }
    List<Catalogue> orbits = Lists.map(known, Catalogue::onlyOrbits);
    List<Catalogue> catalogues = orbits;
    ToIntFunction<Probes> periods =
        probes -> Math.max(Outlast.SHORTEST_LEG, finer.limits().probeLength(probes.under) / 2);
    for (List<Probes> some : finer.limits().batches(List.copyOf(samples.keySet()))) {
      catalogues = Probes.runLeg(finer, catalogues, some, periods);
      for (Probes probes : some) {
        Candidate.Aperiodic sample = Objects.requireNonNull(samples.get(probes));
        Cloud cloud = sample.images().get(0).cloud();
        if (probes.hasEscaped()
            || probes.repeats()
            || (!sample.banded() && probes.banded(probes.lastLeg()) > 0)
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
