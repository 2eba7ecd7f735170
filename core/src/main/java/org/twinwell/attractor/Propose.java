package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.twinwell.backend.CaptureRegion;

/** The stage that turns guesses into periodic attractors, each with its mirror twin. */
final class Propose {
  private Propose() {}

  /** A new stable cycle and where its mirror image lies. */
  private record Found(int wave, Cycle cycle, double[] image) {}

  /** The catalogues with the attractors that the guesses lead to. */
  static List<Catalogue> run(Search search, List<Catalogue> catalogues, List<Guess> guesses) {
    if (guesses.isEmpty()) {
      return new ArrayList<>(catalogues);
    }
    List<Found> found = newCycles(search, catalogues, guesses);
    List<Guess> twinGuesses = new ArrayList<>();
    for (Found each : found) {
      if (!isOwnImage(search, each)) {
        twinGuesses.add(new Guess(each.wave, each.image, each.cycle.period()));
      }
    }
    Iterator<Optional<Cycle>> twins = Newton.refine(search, twinGuesses).iterator();
    List<Cycle> cycles = new ArrayList<>();
    List<Found> owners = new ArrayList<>();
    for (Found each : found) {
      cycles.add(each.cycle);
      if (!isOwnImage(search, each)) {
        twins.next().filter(Cycle::attracts).ifPresent(cycles::add);
      }
      owners.addAll(Collections.nCopies(cycles.size() - owners.size(), each));
    }
    List<Optional<CaptureRegion>> regions =
        RegionFit.around(
            search.inDouble(), owners.stream().mapToInt(Found::wave).toArray(), cycles);
    List<Catalogue> next = new ArrayList<>(catalogues);
    int at = 0;
    for (Found each : found) {
      int end = at + 1 < owners.size() && owners.get(at + 1).equals(each) ? at + 2 : at + 1;
      // With an odd count of steps the mirror is inexact, and the twin turns out to be the orbit.
      boolean symmetric =
          search.wave(each.wave).isOdd()
              && (isOwnImage(search, each)
                  || (end - at == 2
                      && cycles.get(at + 1).isSameAs(each.cycle, search.scale(each.wave))));
      List<PeriodicOrbit> images = new ArrayList<>();
      for (; at < end; at++) {
        Cycle cycle = cycles.get(at);
        regions
            .get(at)
            .ifPresent(region -> images.add(new PeriodicOrbit(cycle, region, symmetric)));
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
      refined
          .get(i)
          .filter(cycle -> cycle.attracts() && catalogues.get(wave).labelOf(cycle) < 0)
          .ifPresent(
              cycle -> {
                cycles.add(cycle);
                states.add(new Seed(wave, cycle.state()));
              });
    }
    Map<Integer, List<Found>> byWave = new TreeMap<>();
    Iterator<Cycle> next = cycles.iterator();
    for (Seed image : search.inDouble().mirrored(states)) {
      Cycle cycle = next.next();
      StateScale scale = search.scale(image.wave());
      List<Found> earlier = byWave.computeIfAbsent(image.wave(), key -> new ArrayList<>());
      if (earlier.stream()
          .noneMatch(
              other ->
                  other.cycle.isSameAs(cycle, scale)
                      || (other.cycle.period() == cycle.period()
                          && cycle.passesThrough(other.image, scale)))) {
        earlier.add(new Found(image.wave(), cycle, image.state()));
      }
    }
    return byWave.values().stream().flatMap(List::stream).toList();
  }
}
