package org.twinwell.attractor;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.twinwell.backend.CaptureRegion;
import org.twinwell.backend.Ensemble;
import org.twinwell.model.Internal;

/**
 * The attractors known under one wave. It is immutable. A label is an index into its periodic
 * orbits followed by its clouds.
 *
 * <p>{@link #admit} keeps these rules:
 *
 * <ul>
 *   <li>No attractor stands twice. Clouds that meet are one, and their measurements are pooled.
 *   <li>Where the law is odd, each attractor stands with its mirror image.
 *   <li>An aperiodic verdict stands only if it was reached beside every periodic attractor, and if
 *       no transient was seen to lie on its cloud.
 *   <li>The order of admission does not change the result, below {@link #MOST_ATTRACTORS}.
 * </ul>
 */
@Internal
public final class Catalogue implements Serializable {
  /** The most attractors under one wave. Starts that go to further ones stay undecided. */
  public static final int MOST_ATTRACTORS = 250;

  /** The label of a start that no attractor explains. */
  public static final int UNDECIDED = -1;

  /** The label of a start that ran away. */
  public static final int DIVERGED = Ensemble.DIVERGED;

  private final StateScale scale;
  private final List<PeriodicOrbit> orbits;
  private final List<CaptureRegion> regions;
  private final List<Candidate.Aperiodic> samples;
  private final List<Candidate.Transient> transients;
  private final List<PooledCloud> clouds;
  private final int longestTransient;

  private Catalogue(
      StateScale scale,
      List<PeriodicOrbit> orbits,
      List<Candidate.Aperiodic> samples,
      List<Candidate.Transient> transients,
      int longestTransient) {
    this.scale = scale;
    this.orbits = orbits;
    this.samples = samples;
    this.transients = transients;
    this.longestTransient = longestTransient;
    List<CaptureRegion> labelled = new ArrayList<>();
    orbits.forEach(orbit -> labelled.add(orbit.region().labelled(labelled.size())));
    regions = List.copyOf(labelled);
    clouds =
        samples.isEmpty()
            ? List.of()
            : PooledCloud.of(samples.stream().filter(this::stands).toList());
  }

  private Catalogue(Catalogue same, int longestTransient) {
    scale = same.scale;
    orbits = same.orbits;
    regions = same.regions;
    samples = same.samples;
    transients = same.transients;
    clouds = same.clouds;
    this.longestTransient = longestTransient;
  }

  public static Catalogue empty(StateScale scale) {
    return new Catalogue(scale, List.of(), List.of(), List.of(), 0);
  }

  private boolean stands(Candidate.Aperiodic sample) {
    return sample.rivals() >= orbits.size()
        && sample.images().stream()
            .noneMatch(
                image -> transients.stream().anyMatch(seen -> image.cloud().holds(seen.points())));
  }

  Catalogue admit(Candidate candidate) {
    List<PeriodicOrbit> newOrbits = new ArrayList<>(orbits);
    List<Candidate.Aperiodic> newSamples = new ArrayList<>(samples);
    List<Candidate.Transient> newTransients = new ArrayList<>(transients);
    if (candidate instanceof Candidate.Periodic periodic) {
      periodic.images().forEach(orbit -> place(orbit, newOrbits));
      newOrbits.sort(PeriodicOrbit.ORDER);
    } else if (candidate instanceof Candidate.Aperiodic sample) {
      if (samples.stream()
          .allMatch(known -> Candidate.Aperiodic.ORDER.compare(known, sample) != 0)) {
        newSamples.add(sample);
      }
      newSamples.sort(Candidate.Aperiodic.ORDER);
    } else {
      newTransients.add((Candidate.Transient) candidate);
    }
    Catalogue next = new Catalogue(scale, newOrbits, newSamples, newTransients, longestTransient);
    return next.size() > MOST_ATTRACTORS ? this : next;
  }

  /** Of two finds of one orbit, the first in their own order stays. */
  private void place(PeriodicOrbit orbit, List<PeriodicOrbit> list) {
    for (int i = 0; i < list.size(); i++) {
      if (list.get(i).cycle().isSameAs(orbit.cycle(), scale)) {
        if (PeriodicOrbit.ORDER.compare(orbit, list.get(i)) < 0) {
          list.set(i, orbit);
        }
        return;
      }
    }
    list.add(orbit);
  }

  /** This catalogue, having seen a start captured at this age. */
  Catalogue withCaptureAt(int age) {
    return age > longestTransient ? new Catalogue(this, age) : this;
  }

  /** Its periodic orbits alone. At another step they are still good guesses; the rest is not. */
  Catalogue onlyOrbits() {
    return new Catalogue(scale, orbits, List.of(), List.of(), 0);
  }

  /** Its transients alone. */
  Catalogue onlyTransients() {
    return new Catalogue(scale, List.of(), List.of(), transients, 0);
  }

  /** The label of a cycle, or {@link #UNDECIDED} if it is new. */
  int labelOf(Cycle cycle) {
    for (int label = 0; label < orbits.size(); label++) {
      if (orbits.get(label).cycle().isSameAs(cycle, scale)) {
        return label;
      }
    }
    return UNDECIDED;
  }

  /** The label of the cloud that a trace lies on, or {@link #UNDECIDED}. */
  int labelOf(double[] trace) {
    return firstCloud(cloud -> cloud.holds(trace));
  }

  private int firstCloud(Predicate<PooledCloud> test) {
    for (int i = 0; i < clouds.size(); i++) {
      if (test.test(clouds.get(i))) {
        return orbits.size() + i;
      }
    }
    return UNDECIDED;
  }

  /**
   * For each label of an earlier catalogue its label here; {@link #UNDECIDED} if it is reopened.
   */
  public int[] relabelling(Catalogue earlier) {
    int[] labels = new int[earlier.size()];
    int periodic = earlier.orbits.size();
    for (int i = 0; i < labels.length; i++) {
      if (i < periodic) {
        labels[i] = labelOf(earlier.orbits.get(i).cycle());
      } else {
        PooledCloud old = earlier.clouds.get(i - periodic);
        labels[i] = firstCloud(cloud -> cloud.includes(old));
      }
    }
    return labels;
  }

  /** Whether it was made from another without admitting anything. */
  @SuppressWarnings("ReferenceEquality") // Each admission makes a new list.
  public boolean hasSameEntriesAs(Catalogue other) {
    return orbits == other.orbits;
  }

  /** How many attractors it holds. */
  public int size() {
    return orbits.size() + clouds.size();
  }

  /** A full state on the attractor with a label. */
  public double[] state(int label) {
    return label < orbits.size()
        ? orbits.get(label).cycle().state()
        : clouds.get(label - orbits.size()).state();
  }

  List<PeriodicOrbit> orbits() {
    return Collections.unmodifiableList(orbits);
  }

  List<PooledCloud> clouds() {
    return clouds;
  }

  /** Each carries its orbit's label. */
  List<CaptureRegion> regions() {
    return regions;
  }

  /** The greatest age at which a start was captured. */
  int longestTransient() {
    return longestTransient;
  }
}
