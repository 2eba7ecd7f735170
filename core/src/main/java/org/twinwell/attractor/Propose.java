package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.twinwell.backend.CaptureRegion;
import org.twinwell.util.Lists;

/** The stage that turns guesses into periodic attractors, each with its mirror twin. */
final class Propose {
  private Propose() {}

  /** A new stable cycle, where its mirror image lies, and its twin once that is found. */
  private record Found(int wave, Cycle cycle, double[] image, List<Cycle> withTwin) {
    boolean covers(Cycle other, StateScale scale) {
      return cycle.isSameAs(other, scale)
          || (cycle.period() == other.period() && other.passesThrough(image, scale));
    }
  }

  /** The catalogues with the attractors that the guesses lead to. */
  static List<Catalogue> run(Search search, List<Catalogue> catalogues, List<Guess> guesses) {
    List<Catalogue> next = new ArrayList<>(catalogues);
    if (guesses.isEmpty()) {
      return next;
    }
    List<Found> found = newCycles(search, catalogues, guesses);
    List<Found> lopsided = Lists.filter(found, each -> !isOwnImage(search, each));
    List<Guess> twinGuesses =
        Lists.map(lopsided, each -> new Guess(each.wave, each.image, each.cycle.period()));
    Iterator<Optional<Cycle>> twins = Newton.refine(search, twinGuesses).iterator();
    lopsided.forEach(each -> twins.next().filter(Cycle::attracts).ifPresent(each.withTwin::add));
    Map<Cycle, Integer> waves = new LinkedHashMap<>();
    found.forEach(each -> each.withTwin.forEach(cycle -> waves.put(cycle, each.wave)));
    Map<Cycle, CaptureRegion> regions = RegionFit.around(search.inDouble(), waves);
    for (Found each : found) {
      // With an odd count of steps the mirror is inexact, and the twin turns out to be the orbit.
      boolean ownTwin =
          each.withTwin.size() == 2
              && each.withTwin.get(1).isSameAs(each.cycle, search.scale(each.wave));
      boolean symmetric = search.wave(each.wave).isOdd() && (isOwnImage(search, each) || ownTwin);
      List<PeriodicOrbit> images = new ArrayList<>();
      for (Cycle cycle : each.withTwin) {
        CaptureRegion region = regions.get(cycle);
        if (region != null) {
          images.add(new PeriodicOrbit(cycle, region, symmetric));
        }
      }
      if (!images.isEmpty()) {
        next.set(each.wave, next.get(each.wave).admit(new Candidate.Periodic(images)));
      }
    }
    return next;
  }

  private static boolean isOwnImage(Search search, Found found) {
    return found.cycle.passesThrough(found.image, search.scale(found.wave));
  }

  /** The stable cycles that are not yet known, one of each mirror pair. */
  private static List<Found> newCycles(
      Search search, List<Catalogue> catalogues, List<Guess> guesses) {
    List<Optional<Cycle>> refined = Newton.refine(search, guesses);
    List<Cycle> cycles = new ArrayList<>();
    List<Seed> states = new ArrayList<>();
    for (int i = 0; i < guesses.size(); i++) {
      int wave = guesses.get(i).wave();
      Optional<Cycle> stable = refined.get(i).filter(Cycle::attracts);
      if (stable.isPresent() && catalogues.get(wave).labelOf(stable.get()) < 0) {
        cycles.add(stable.get());
        states.add(new Seed(wave, stable.get().state()));
      }
    }
    List<double[]> images = search.inDouble().mirrored(states);
    Map<Integer, List<Found>> byWave = new TreeMap<>();
    for (int i = 0; i < cycles.size(); i++) {
      Cycle cycle = cycles.get(i);
      int wave = states.get(i).wave();
      List<Found> earlier = byWave.computeIfAbsent(wave, key -> new ArrayList<>());
      if (earlier.stream().noneMatch(other -> other.covers(cycle, search.scale(wave)))) {
        earlier.add(new Found(wave, cycle, images.get(i), new ArrayList<>(List.of(cycle))));
      }
    }
    return byWave.values().stream().flatMap(List::stream).toList();
  }
}
