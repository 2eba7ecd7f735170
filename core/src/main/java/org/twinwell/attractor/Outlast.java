package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * The stage that decides whether a motion is a transient.
 *
 * <p>Escape from a chaotic saddle is nearly memoryless, so many probes that each last a while are
 * as much evidence as one that lasts as long as they do in all.
 */
final class Outlast {
  /** The first leg lets the probes move apart. This suffices for the usual exponents. */
  private static final int SPREADING_LEG = 32;

  /** Later legs are long enough to show a period of 24. */
  static final int SHORTEST_LEG = 48;

  /** The probes' time is cut into so many legs, so that an escape ends the test early. */
  private static final int LEGS = 4;

  /** Probes that have moved this much further apart are not merely settling. */
  private static final double SPREAD = 100;

  /** Probes that have come this much closer together are settling. */
  private static final double CONVERGED = 0.1;

  /** From this age a motion whose probes do neither is tested as well, for it may be a torus. */
  private static final int TORUS_AGE = 512;

  private Outlast() {}

  /** A start that nothing has captured, and its age. */
  record Suspect(Seed seed, int age) {}

  /** The catalogues with the orbits and transients that were met, and the motions that lasted. */
  record Result(List<Catalogue> catalogues, List<LastingMotion> lasting) {}

  /** Tests at most one suspect under each wave. */
  static Result run(Search search, List<Catalogue> catalogues, List<Suspect> suspects) {
    Result first = test(search, catalogues, suspects);
    // A saddle can also feed a smaller chaotic attractor. Probes placed on that one stay there.
    List<LastingMotion> lasting = new ArrayList<>();
    List<Suspect> confined = new ArrayList<>();
    Map<Integer, LastingMotion> wider = new HashMap<>();
    for (LastingMotion motion : first.lasting) {
      int wave = motion.probes().wave;
      Optional<double[]> state = motion.confinedState(search.wave(wave));
      if (state.isPresent()) {
        confined.add(new Suspect(new Seed(wave, state.get()), motion.probes().age()));
        wider.put(wave, motion);
      } else {
        lasting.add(motion);
      }
    }
    Result second = test(search, first.catalogues, confined);
    List<Catalogue> next = new ArrayList<>(second.catalogues);
    for (LastingMotion motion : second.lasting) {
      int wave = motion.probes().wave;
      LastingMotion earlier = Objects.requireNonNull(wider.get(wave));
      if (earlier.isRegainedBy(motion, search.wave(wave))) {
        // It only lingered. The first probes were not chosen for that, so theirs is the fair
        // sample.
        lasting.add(earlier);
      } else {
        leftBehind(earlier, motion, search.limits().cloudPoints())
            .ifPresent(points -> next.set(wave, next.get(wave).admit(points)));
        lasting.add(motion);
      }
    }
    return new Result(next, lasting);
  }

  /** The points of a first motion that a second never reached, if they are many. */
  private static Optional<Candidate> leftBehind(
      LastingMotion first, LastingMotion second, int kept) {
    Cloud reached = new Cloud(Points.join(List.of(second.points(0, kept), second.points(1, kept))));
    double[] earlier = first.points(0, kept);
    if (reached.holds(earlier)) {
      return Optional.empty();
    }
    List<double[]> left = new ArrayList<>();
    for (int at = 0; at < earlier.length; at += 2) {
      if (!reached.contains(earlier, at)) {
        left.add(Arrays.copyOfRange(earlier, at, at + 2));
      }
    }
    return Optional.of(new Candidate.Transient(Points.join(left)));
  }

  private static Result test(Search search, List<Catalogue> known, List<Suspect> suspects) {
    if (suspects.isEmpty()) {
      return new Result(known, List.of());
    }
    int[] ages = new int[known.size()];
    suspects.forEach(suspect -> ages[suspect.seed.wave()] = suspect.age);
    List<Probes> open =
        new ArrayList<>(Probes.around(search, suspects.stream().map(Suspect::seed).toList()));
    List<Catalogue> catalogues = Probes.runLeg(search, known, open, probes -> SPREADING_LEG);
    // Weak chaos needs longer to spread, and is given more as its start grows older.
    List<Probes> slow =
        open.stream()
            .filter(
                probes ->
                    !probes.hasEscaped()
                        && ages[probes.wave] > 2 * SPREADING_LEG
                        && probes.spreading(search.scale(probes.wave)) > CONVERGED
                        && probes.spreading(search.scale(probes.wave)) <= SPREAD)
            .toList();
    catalogues = Probes.runLeg(search, catalogues, slow, probes -> ages[probes.wave] / 2);
    open.removeIf(
        probes -> !isWorthTesting(probes, search.scale(probes.wave), ages[probes.wave], known));
    open.forEach(Probes::beginMeasuring);
    List<LastingMotion> lasting = new ArrayList<>();
    while (!open.isEmpty()) {
      List<Catalogue> before = catalogues;
      ToIntFunction<Probes> required =
          probes -> search.limits().probeLength(search.wave(probes.wave), before.get(probes.wave));
      catalogues =
          Probes.runLeg(
              search,
              before,
              open,
              probes -> Math.max(SHORTEST_LEG, (required.applyAsInt(probes) + LEGS - 1) / LEGS));
      for (Iterator<Probes> each = open.iterator(); each.hasNext(); ) {
        Probes probes = each.next();
        Catalogue now = catalogues.get(probes.wave);
        if (probes.hasEscaped()) {
          catalogues.set(probes.wave, probes.transientPoints().map(now::admit).orElse(now));
          each.remove();
        } else if (now.hasSameEntriesAs(before.get(probes.wave))
            && probes.measuredPeriods() >= required.applyAsInt(probes)) {
          // A probe on a known cloud shows where the starts will go too.
          if (!probes.repeats(search.scale(probes.wave))
              && probes.lastLeg().traces().stream().allMatch(trace -> now.labelOf(trace) < 0)) {
            lasting.add(new LastingMotion(probes));
          }
          each.remove();
        } else if (probes.measuredPeriods() >= search.limits().horizon()) {
          // Each leg still offers a new orbit, so the motion gets no verdict.
          each.remove();
        }
      }
    }
    return new Result(catalogues, lasting);
  }

  private static boolean isWorthTesting(
      Probes probes, StateScale scale, int age, List<Catalogue> known) {
    if (probes.hasEscaped()
        || probes.lastLeg().traces().stream()
            .allMatch(
                trace ->
                    known.get(probes.wave).labelOf(Points.last(trace, Settle.SHORTEST_RUN)) >= 0)) {
      return false;
    }
    return probes.spreading(scale) > (age >= TORUS_AGE ? CONVERGED : SPREAD);
  }
}
