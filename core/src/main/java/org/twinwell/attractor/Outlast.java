package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/**
 * The stage that decides whether a motion is a transient.
 *
 * <p>Escape from a chaotic saddle is nearly memoryless, so many probes that each last a while are
 * as much evidence as one that lasts as long as they do in all. The starts that remain serve as the
 * probes where they can, since they are spread over the motion already and have to run on anyway.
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

  /** Probes run on until the power has this standard error, so that it is good to 5%. */
  private static final double POWER_ERROR = 0.017;

  /** They run at most so many times as long for that. */
  private static final int LONGEST_FOR_POWER = 8;

  private final Search search;
  private List<Catalogue> catalogues;
  private final int[] spent;

  /** The waves whose starts were found not to share one motion. */
  private final BitSet scattered = new BitSet();

  private Outlast(Search search, List<Catalogue> known) {
    this.search = search;
    catalogues = new ArrayList<>(known);
    spent = new int[known.size()];
  }

  /**
   * What nothing has captured under one wave.
   *
   * @param seed a start to place probes around, if need be
   * @param age that start's
   * @param starts the wave's starts as probes, which are tried first; empty if they are too few
   */
  record Suspect(Seed seed, int age, Optional<Probes> starts) {
    Suspect(Seed seed, int age) {
      this(seed, age, Optional.empty());
    }
  }

  /**
   * The catalogues with the orbits and transients that were met, and the motions that lasted.
   *
   * @param spent for each wave, the periods for which its probes ran
   */
  record Result(List<Catalogue> catalogues, List<LastingMotion> lasting, int[] spent) {}

  /** Tests at most one suspect under each wave. */
  static Result run(Search search, List<Catalogue> catalogues, List<Suspect> suspects) {
    Outlast test = new Outlast(search, catalogues);
    List<LastingMotion> lasting =
        test.ofStarts(suspects.stream().flatMap(each -> each.starts.stream()).toList());
    List<Suspect> apart = new ArrayList<>();
    for (Suspect suspect : suspects) {
      if (suspect.starts.isEmpty()) {
        apart.add(suspect);
      } else if (test.scattered.get(suspect.seed.wave())) {
        Probes starts = suspect.starts.get();
        int age = suspect.age + starts.age();
        if (age >= TORUS_AGE || !starts.areSettling()) {
          apart.add(new Suspect(new Seed(starts.wave, starts.states().get(0)), age));
        }
      }
    }
    lasting.addAll(test.around(apart));
    List<LastingMotion> smallest = test.smallest(lasting);
    return new Result(test.catalogues, smallest, test.spent);
  }

  /** Starts show that a motion lasts only if they all roam over it or over its mirror image. */
  private List<LastingMotion> ofStarts(List<Probes> starts) {
    List<LastingMotion> lasted = last(starts, LastingMotion::apart);
    List<Seed> ends = new ArrayList<>();
    for (Probes probes : Lists.map(lasted, LastingMotion::probes)) {
      probes.states().forEach(state -> ends.add(new Seed(probes.wave, state)));
    }
    Iterator<double[]> images = search.mirrored(ends).iterator();
    List<LastingMotion> lasting = new ArrayList<>();
    for (LastingMotion motion : lasted) {
      motion
          .ofStarts(Indices.list(motion.probes().size(), k -> Arrays.copyOf(images.next(), 2)))
          .ifPresentOrElse(lasting::add, () -> scattered.set(motion.probes().wave));
    }
    return lasting;
  }

  /** A saddle can also feed a smaller chaotic attractor. Probes placed on that one stay there. */
  private List<LastingMotion> smallest(List<LastingMotion> first) {
    List<LastingMotion> lasting = new ArrayList<>();
    LastingMotion[] wider = new LastingMotion[catalogues.size()];
    List<Probes> alone = new ArrayList<>();
    for (LastingMotion motion : first) {
      int wave = motion.probes().wave;
      Optional<double[]> state = motion.confinedState();
      if (state.isPresent()) {
        alone.add(new Probes(search, wave, List.of(state.get())));
        wider[wave] = motion;
      } else {
        lasting.add(motion);
      }
    }
    // Most confined probes only linger, which shows when they run on alone.
    runLeg(alone, probes -> 2 * wider[probes.wave].probes().measuredPeriods());
    List<Suspect> confined = new ArrayList<>();
    alone.removeIf(Probes::hasEscaped);
    for (Probes probe : alone) {
      LastingMotion earlier = wider[probe.wave];
      if (earlier.isRegainedBy(new LastingMotion(probe))) {
        lasting.add(earlier);
      } else {
        confined.add(
            new Suspect(new Seed(probe.wave, probe.states().get(0)), earlier.probes().age()));
      }
    }
    for (LastingMotion motion : around(confined)) {
      int wave = motion.probes().wave;
      LastingMotion earlier = wider[wave];
      if (earlier.isRegainedBy(motion)) {
        // It only lingered. The first probes were not chosen for that, so theirs is the fair
        // sample.
        lasting.add(earlier);
      } else {
        leftBehind(earlier, motion, search.limits().cloudPoints())
            .ifPresent(points -> catalogues.set(wave, catalogues.get(wave).admit(points)));
        lasting.add(motion);
      }
    }
    return lasting;
  }

  /** The points of a first motion that a second never reached, if they are many. */
  private static Optional<Candidate> leftBehind(
      LastingMotion first, LastingMotion second, int kept) {
    Cloud reached = new Cloud(Points.join(List.of(second.points(0, kept), second.points(1, kept))));
    double[] earlier = first.points(0, kept);
    if (reached.holds(earlier)) {
      return Optional.empty();
    }
    List<double[]> left =
        Lists.filter(List.of(Points.pairs(earlier)), point -> !reached.contains(point, 0));
    return Optional.of(new Candidate.Transient(Points.join(left)));
  }

  /** The motions that last of probes which are placed around the suspects. */
  private List<LastingMotion> around(List<Suspect> suspects) {
    List<Catalogue> known = catalogues;
    int[] ages = new int[known.size()];
    suspects.forEach(suspect -> ages[suspect.seed.wave()] = suspect.age);
    List<Probes> open = new ArrayList<>(Probes.around(search, Lists.map(suspects, Suspect::seed)));
    runLeg(open, probes -> SPREADING_LEG);
    open.removeIf(Probes::hasEscaped);
    // Weak chaos needs longer to spread, and is given more as its start grows older.
    List<Probes> slow =
        Lists.filter(
            open,
            probes ->
                ages[probes.wave] > 2 * SPREADING_LEG
                    && probes.spreading() > CONVERGED
                    && probes.spreading() <= SPREAD);
    runLeg(slow, probes -> ages[probes.wave] / 2);
    open.removeIf(probes -> !isWorthTesting(probes, ages[probes.wave], known.get(probes.wave)));
    open.forEach(Probes::beginMeasuring);
    return last(open, probes -> Optional.of(new LastingMotion(probes)));
  }

  private void runLeg(List<Probes> all, ToIntFunction<Probes> periods) {
    all.forEach(probes -> spent[probes.wave] += periods.applyAsInt(probes));
    catalogues = Probes.runLeg(search, catalogues, all, periods);
  }

  /**
   * Runs probes until they have lasted long enough. Fewer probes must last longer in proportion.
   */
  private List<LastingMotion> last(
      List<Probes> all, Function<Probes, Optional<LastingMotion>> together) {
    List<Probes> open = new ArrayList<>(all);
    List<LastingMotion> lasting = new ArrayList<>();
    while (!open.isEmpty()) {
      List<Catalogue> before = catalogues;
      ToIntFunction<Probes> required =
          probes ->
              search.limits().probeLength(probes.under, before.get(probes.wave))
                  * SearchLimits.PROBES
                  / probes.size();
      runLeg(
          open, probes -> Math.max(SHORTEST_LEG, (required.applyAsInt(probes) + LEGS - 1) / LEGS));
      List<Probes> ran = List.copyOf(open);
      open.clear();
      for (Probes probes : ran) {
        Catalogue now = catalogues.get(probes.wave);
        boolean nothingNew = now.hasSameEntriesAs(before.get(probes.wave));
        Optional<LastingMotion> motion =
            probes.hasEscaped() ? Optional.empty() : together.apply(probes);
        if (probes.hasEscaped()) {
          catalogues.set(probes.wave, probes.transientPoints().map(now::admit).orElse(now));
        } else if (motion.isEmpty()) {
          scattered.set(probes.wave, nothingNew);
        } else if (nothingNew && hasLasted(probes, required.applyAsInt(probes))) {
          // A probe on a known cloud shows where the starts will go too.
          if (!probes.repeats()
              && probes.lastLeg().traces().stream().allMatch(trace -> now.labelOf(trace) < 0)) {
            lasting.add(motion.get());
          }
        } else if (probes.measuredPeriods() < search.limits().horizon()) {
          // At the horizon each leg still offers a new orbit, so the motion gets no verdict.
          open.add(probes);
        }
      }
    }
    return lasting;
  }

  private static boolean hasLasted(Probes probes, int required) {
    int periods = probes.measuredPeriods();
    return periods >= required
        && !(probes.powerError() > POWER_ERROR && periods < LONGEST_FOR_POWER * required);
  }

  private static boolean isWorthTesting(Probes probes, int age, Catalogue known) {
    return !probes.hasEscaped()
        && probes.lastLeg().traces().stream()
            .anyMatch(trace -> known.labelOf(Points.last(trace, Settle.SHORTEST_RUN)) < 0)
        && probes.spreading() > (age >= TORUS_AGE ? CONVERGED : SPREAD);
  }
}
