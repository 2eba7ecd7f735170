package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.twinwell.util.Indices;

/** Passes each attractor that is found under a wave to the waves beside it, once. */
final class Neighbours {
  /** An orbit this near a neighbour's, in units of the state's scale, is taken to continue it. */
  private static final double CONTINUED = 0.05;

  private final int[][] beside;
  private final Catalogue[] passedOn;

  /** An attractor, by its label in a catalogue, for a wave to try. */
  record Offer(int wave, Catalogue from, int label) {}

  Neighbours(List<Catalogue> known) {
    beside = new int[known.size()][0];
    passedOn = known.toArray(Catalogue[]::new);
  }

  void set(int wave, int[] others) {
    beside[wave] = others;
  }

  boolean has(int wave) {
    return beside[wave].length > 0;
  }

  /** What has been found since the last call. */
  List<Offer> offers(List<Catalogue> catalogues) {
    List<Offer> offers = new ArrayList<>();
    for (int wave = 0; wave < passedOn.length; wave++) {
      Catalogue own = catalogues.get(wave);
      if (!has(wave) || own.hasSameEntriesAs(passedOn[wave])) {
        continue;
      }
      BitSet old = new BitSet();
      Arrays.stream(own.relabelling(passedOn[wave])).filter(label -> label >= 0).forEach(old::set);
      for (int label : Indices.where(own.size(), each -> !old.get(each))) {
        for (int neighbour : beside[wave]) {
          offers.add(new Offer(neighbour, own, label));
        }
      }
      passedOn[wave] = own;
    }
    return offers;
  }

  /**
   * The offered orbits as guesses for Newton's method, where a wave has none like them. One of a
   * mirror pair is enough.
   */
  static List<Guess> predictions(Search search, List<Catalogue> catalogues, List<Offer> offers) {
    Map<Integer, List<Guess>> byWave = new TreeMap<>();
    for (Offer offer : offers) {
      if (offer.label >= offer.from.orbits().size()) {
        continue;
      }
      PeriodicOrbit orbit = offer.from.orbits().get(offer.label);
      Cycle cycle = orbit.cycle();
      StateScale scale = search.scale(offer.wave);
      List<Guess> own = byWave.computeIfAbsent(offer.wave, key -> new ArrayList<>());
      boolean wanted =
          orbit.symmetric()
              || !search.wave(offer.wave).isOdd()
              || cycle.motion().yMin() + cycle.motion().yMax() > 0;
      for (Guess guess : own) {
        wanted = wanted && !continues(cycle, guess.period(), guess.state(), scale);
      }
      for (PeriodicOrbit known : catalogues.get(offer.wave).orbits()) {
        wanted = wanted && !continues(cycle, known.cycle().period(), known.cycle().state(), scale);
      }
      if (wanted) {
        own.add(new Guess(offer.wave, cycle.state(), cycle.period()));
      }
    }
    return byWave.values().stream().flatMap(List::stream).toList();
  }

  private static boolean continues(Cycle cycle, int period, double[] state, StateScale scale) {
    return period == cycle.period() && cycle.passesNear(state, scale, CONTINUED);
  }
}
